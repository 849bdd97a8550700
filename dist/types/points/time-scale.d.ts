export function floorMilliseconds(ticks: bigint, per: bigint): number;
export class TimeScale {
    /**
     * @param {Kind} kind What callers see.
     * @param {Coding} coding
     * @param {Precision} precision
     */
    static ofKind(kind: Kind, coding: Coding, precision: Precision): TimeScale;
    /**
     * @param {Dictionary} times
     * @param {Kind} kind What callers see, where the dictionary holds ticks in its place.
     */
    static of(times: Dictionary, kind: Kind): TimeScale;
    /**
     * For rows whose time is their arrival number.
     * @param {number} rows
     */
    static ofArrivals(rows: number): TimeScale;
    /** @param {Uint8Array} bytes */
    static load(bytes: Uint8Array): TimeScale;
    /**
     * @param {TimeKind} kind
     * @param {Coding} coding
     * @param {Precision} precision As in a Dictionary. Its unit is that of callers' bigints.
     * @param {number} [tickUnit] That of the keys, which finer rows may have made finer.
     */
    constructor(kind: TimeKind, coding: Coding, precision: Precision, tickUnit?: number);
    kind: "number" | "bigint" | "none" | "date" | "instant";
    coding: Coding;
    precision: Precision;
    tickUnit: number;
    serialize(): Uint8Array<ArrayBuffer>;
    /**
     * The type of a column that holds these times as callers see them.
     * @returns {import('../values/conform.js').ColumnType}
     */
    get columnType(): import("../values/conform.js").ColumnType;
    /** What the keys come back as. */
    get keyKind(): "number" | "bigint";
    /**
     * Writes the keys of rows.
     * @param {BigInt64Array} keys
     * @param {EncodedColumn} column
     * @param {Uint32Array} [order] The rows, if not in turn.
     */
    fillKeys(keys: BigInt64Array, { ids, dictionary }: EncodedColumn, order?: Uint32Array): void;
    /**
     * A scale that holds this one's times and those of new rows. Throws if they are of another kind.
     * @param {TimeScale} added From `readTimes`, which was given this scale.
     * @param {string} name What errors call the column.
     */
    widenedFor(added: TimeScale, name: string): TimeScale;
    /**
     * The scale that some of this one's times would have got by themselves.
     * @param {BigInt64Array} keys
     */
    narrowestFor(keys: BigInt64Array): TimeScale;
    /**
     * Whether another scale gives each time the same key, of the same kind.
     * @param {TimeScale} other
     */
    hasKeysOf(other: TimeScale): boolean;
    /**
     * Rewrites the keys of another scale as this one's, which must hold their times.
     * @param {BigInt64Array} keys
     * @param {TimeScale} from
     */
    adopt(keys: BigInt64Array, from: TimeScale): void;
    /**
     * Checks a caller's time or bound, and returns where it falls among the keys.
     * @param {string} name What errors call it.
     * @param {Bound} bound
     * @returns {number | bigint}
     */
    keyOf(name: string, bound: Bound): number | bigint;
    /**
     * @param {Key} key
     * @returns {Key}
     */
    timeOf(key: Key): Key;
    /**
     * The whole millisecond that a key falls in, where times are instants.
     * @param {number | bigint} key
     */
    millisecondsOf(key: number | bigint): number;
    /**
     * The times of some keys as numbers, which for Dates are whole milliseconds.
     * @param {BigInt64Array} keys
     */
    numbersOf(keys: BigInt64Array): Float64Array<ArrayBuffer>;
    /** @param {number | bigint} key */
    numberOf(key: number | bigint): number;
    #private;
}
export type TimeKind = (typeof TIME_KINDS)[number];
/**
 * What a key is: the time itself, the bits of its double, or ticks finer than a millisecond.
 */
export type Coding = "plain" | "float" | "ticks";
import type { Precision } from '../values/precision.js';
import type { EncodedColumn } from '../values/encoded-column.js';
import type { Bound } from '../types.js';
import type { Key } from '../types.js';
import type { Kind } from '../base/kinds.js';
import type { Dictionary } from '../values/dictionary.js';
/** @import { Bound, Key } from '../types.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Precision } from '../values/precision.js' */
/** @import { Kind } from '../base/kinds.js' */
/**
 * In the order that saved tables number them. An 'instant' is a number of milliseconds that Arrow
 * typed as a time, so Dates can bound it too.
 */
declare const TIME_KINDS: readonly ["none", "number", "bigint", "date", "instant"];
export {};
