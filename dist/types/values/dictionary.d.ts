/**
 * The different values of a column. A value's id is its place in value order: by `<`, then NaN,
 * then null. All but null are kept as keys: a Date as its time, a boolean as 0 or 1, and a bigint
 * that is too wide for 64 bits as its digits.
 */
export class Dictionary {
    /** @param {Uint8Array} bytes */
    static load(bytes: Uint8Array): Dictionary;
    /**
     * @param {Kind} kind
     * @param {Keys} keys
     * @param {boolean} hasNull
     */
    constructor(kind: Kind, keys: Keys, hasNull: boolean, precision?: import("./precision.js").Precision);
    precision: import("./precision.js").Precision;
    kind: "string" | "number" | "bigint" | "boolean" | "none" | "date";
    keys: Keys;
    hasNull: boolean;
    nullId: number;
    serialize(): Uint8Array<ArrayBuffer>;
    get size(): number;
    /** How many ids stand for values that have an order: all but NaN and null. */
    get orderedSize(): number;
    get byteLength(): number;
    /**
     * Values by id, as far as they are at hand: a loop reads this first, and `valueAt` for the gaps.
     * @returns {ArrayLike<Value | undefined>}
     */
    get ready(): ArrayLike<Value | undefined>;
    /**
     * @param {number} id
     * @returns {Value}
     */
    valueAt(id: number): Value;
    /**
     * The same without keeping a decoded string, for a pass over many values.
     * @param {number} id
     */
    peek(id: number): Value;
    /**
     * @param {number} id Not that of null.
     * @returns {number | bigint | string}
     */
    keyAt(id: number): number | bigint | string;
    /**
     * A caller's value as something to compare with the keys, whether or not the column has it.
     * @param {unknown} value Not null.
     * @returns {number | bigint | string | undefined} Undefined for a value of another kind.
     */
    keyOf(value: unknown): number | bigint | string | undefined;
    /**
     * The same for the end of a range of values, which may also be ±Infinity.
     * @param {unknown} bound
     */
    boundOf(bound: unknown): string | number | bigint | undefined;
    /**
     * @param {unknown} value
     * @returns {number} -1 for any value that the column lacks.
     */
    idOf(value: unknown): number;
    /**
     * How many values lie under a key, which is not NaN. ±Infinity bounds any kind.
     * @param {Key} key
     */
    idsUnder(key: Key): number;
    /**
     * The same with the key's own value, if the column has it.
     * @param {Key} key
     */
    idsUpTo(key: Key): number;
    /** Forgets the strings that it has decoded. */
    release(): void;
    /** The values but null, of a column of bigints. */
    bigInts(): bigint[];
    #private;
}
export type Keys = Int32Array | Float64Array | BigInt64Array | BigUint64Array | TextList;
export type Key = number | bigint | string;
import type { Value } from '../types.js';
import type { Kind } from '../base/kinds.js';
import { TextList } from './text-list.js';
