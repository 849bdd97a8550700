/**
 * Throws for a time that a Date cannot hold.
 * @param {number | bigint} time
 * @param {number} unit
 * @param {string} name What errors call the column.
 * @param {() => number} findRow
 */
export function checkFitsDate(time: number | bigint, unit: number, name: string, findRow: () => number): void;
/**
 * A double stands for the roundest time that it could have been rounded from. Otherwise
 * 1714521600.123 seconds, which is really a little less, would fall in the millisecond before.
 * @param {number | bigint} time Finite.
 * @param {number} unit
 */
export function nanosecondsFrom(time: number | bigint, unit: number): bigint;
/**
 * The times as milliseconds, or as ticks if some lie between two of those.
 * @param {EncodedColumn} column Taken over. Every row has a time.
 * @param {number} unit That of the column's keys.
 * @param {TimeUnit} timeUnit
 * @param {string} name What errors call the column.
 * @param {(id: number) => number} rowOf
 */
export function asInstants(column: EncodedColumn, unit: number, timeUnit: TimeUnit, name: string, rowOf: (id: number) => number): {
    times: EncodedColumn;
    scale: TimeScale;
};
/**
 * What `asInstants` gave as a column of Dates, in which the times of one millisecond are one value.
 * @param {EncodedColumn} times Taken over.
 * @param {TimeScale} scale
 */
export function asDates(times: EncodedColumn, { coding, tickUnit }: TimeScale): EncodedColumn;
/** @import { TimeUnit } from '../types.js' */
/** In the order of their numbers, which start at 1. */
export const TIME_UNITS: readonly ["seconds", "milliseconds", "microseconds", "nanoseconds"];
export function unitNamed(timeUnit: TimeUnit | undefined): number;
import { EncodedColumn } from '../values/encoded-column.js';
import type { TimeUnit } from '../types.js';
import { TimeScale } from '../points/time-scale.js';
