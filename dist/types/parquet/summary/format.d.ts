/** @param {Summary} summary */
export function saveSummary({ orderBy, timeUnit, scale, sums, columns, files }: Summary): Uint8Array<ArrayBuffer>;
/**
 * @param {unknown} bytes
 * @returns {Summary}
 */
export function loadSummary(bytes: unknown): Summary;
/** @import { Sum } from '../../columns/unit.js' */
/** @import { Integer } from '../../points/points.js' */
/** @import { TimeUnit } from '../../types.js' */
/** @import { Version } from '../sources.js' */
/**
 * A summary keeps several tallies of the same rows: first their number, and then each sum. Wherever
 * there is an array of `tallies`, it has a list for each, in the unit that the row group gives it.
 * @typedef {Sum[][]} Tallies
 */
/**
 * @typedef {object} TallyType
 * @property {Unit} unit
 * @property {boolean} isUsable False for a column with a value that cannot be summed.
 * @property {boolean} isFull Whether every row has a number in the column.
 */
/**
 * The rows of each quarter of an hour that has any, with the keys of its first and last times.
 * @typedef {{ firstKeys: Integer[], lastKeys: Integer[], tallies: Tallies }} Slices
 */
/**
 * Some values' tallies in a row group, by their ids in the summary's dictionary. No other value has a
 * tally there that is over its bound, and no bound is under 0.
 * @typedef {{ ids: number[], tallies: Tallies, bounds: Sum[] }} ValueList
 */
/** @typedef {{ types: TallyType[], slices: Slices, lists: ValueList[] }} GroupSummary */
/**
 * @typedef {object} Summary
 * @property {string | undefined} orderBy
 * @property {TimeUnit | undefined} timeUnit
 * @property {TimeScale} scale
 * @property {string[]} sums
 * @property {{ name: string, dictionary: Dictionary }[]} columns With the values that it lists.
 * @property {{ fingerprint: bigint, version?: Version, groups: GroupSummary[] }[]} files Without
 *   empty row groups.
 */
/** @type {TallyType} */
export const ROW_TALLY: TallyType;
export function rowsIn([rows]: Tallies): number;
/**
 * A summary keeps several tallies of the same rows: first their number, and then each sum. Wherever
 * there is an array of `tallies`, it has a list for each, in the unit that the row group gives it.
 */
export type Tallies = Sum[][];
export type TallyType = {
    unit: Unit;
    /**
     * False for a column with a value that cannot be summed.
     */
    isUsable: boolean;
    /**
     * Whether every row has a number in the column.
     */
    isFull: boolean;
};
/**
 * The rows of each quarter of an hour that has any, with the keys of its first and last times.
 */
export type Slices = {
    firstKeys: Integer[];
    lastKeys: Integer[];
    tallies: Tallies;
};
/**
 * Some values' tallies in a row group, by their ids in the summary's dictionary. No other value has a
 * tally there that is over its bound, and no bound is under 0.
 */
export type ValueList = {
    ids: number[];
    tallies: Tallies;
    bounds: Sum[];
};
export type GroupSummary = {
    types: TallyType[];
    slices: Slices;
    lists: ValueList[];
};
export type Summary = {
    orderBy: string | undefined;
    timeUnit: TimeUnit | undefined;
    scale: TimeScale;
    sums: string[];
    /**
     * With the values that it lists.
     */
    columns: {
        name: string;
        dictionary: Dictionary;
    }[];
    /**
     * Without
     * empty row groups.
     */
    files: {
        fingerprint: bigint;
        version?: Version;
        groups: GroupSummary[];
    }[];
};
import type { Sum } from '../../columns/unit.js';
import { Unit } from '../../internal.js';
import type { Integer } from '../../points/points.js';
import type { TimeUnit } from '../../types.js';
import { TimeScale } from '../../internal.js';
import { Dictionary } from '../../internal.js';
import type { Version } from '../sources.js';
