/** @import { Dictionary, Key } from '../values/dictionary.js' */
/** @import { Column, Rows } from './column.js' */
/**
 * @param {unknown} share
 * @param {string} name
 */
export function checkQuantileShare(share: unknown, name: string): number;
/** @param {unknown} p A share, or a list of them. */
export function readShares(p: unknown): number[];
/**
 * @param {unknown} edges
 * @param {Dictionary} sample
 * @param {string} label
 * @param {string} [field] What errors call the edges.
 */
export function readEdges(edges: unknown, sample: Dictionary, label: string, field?: string): Key[];
/**
 * @param {string} name
 * @param {unknown} range
 * @param {number} length
 * @returns {asserts range is Rows}
 */
export function checkRows(name: string, range: unknown, length: number): asserts range is Rows;
/**
 * @param {Dictionary} sample
 * @param {string} label
 */
export function checkMeasure(sample: Dictionary, label: string): void;
/**
 * @param {Pick<Column, 'unsummable' | 'select' | 'count'>} measure
 * @param {number} start
 * @param {number} end
 * @param {string} label
 */
export function checkSummable(measure: Pick<Column, "unsummable" | "select" | "count">, start: number, end: number, label: string): void;
export function asSumOf({ kind }: {
    kind: string;
}, sum: number | bigint): number | bigint;
/** @type {(label: string, value: number | bigint, place: string) => RangeError} */
export const unsummableError: (label: string, value: number | bigint, place: string) => RangeError;
import type { Dictionary } from '../values/dictionary.js';
import type { Key } from '../values/dictionary.js';
import type { Rows } from './column.js';
import type { Column } from './column.js';
