/**
 * The milliseconds of a Date, of ISO 8601 text or of a date library's object.
 * @param {unknown} value
 * @returns {number | undefined} NaN for an invalid date, and undefined for any other value.
 */
export function instantOf(value: unknown): number | undefined;
/**
 * Exactly, so the result is a fraction for a time between two seconds.
 * @param {number} milliseconds A whole number.
 * @param {number} unit
 */
export function inUnit(milliseconds: number, unit: number): number | bigint;
export namespace UNIT {
    let none: number;
    let second: number;
    let millisecond: number;
    let microsecond: number;
    let nanosecond: number;
}
export function ticksPerMillisecond(unit: number): bigint;
