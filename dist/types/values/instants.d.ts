/**
 * The milliseconds of a Date, of ISO 8601 text or of a date library's object.
 * @param {unknown} value
 * @returns {number | undefined} NaN for an invalid date, and undefined for any other value.
 */
export function instantOf(value: unknown): number | undefined;
/**
 * Makes a Date of ISO 8601 text, on a zone's clock unless it names its own. Anything else is left.
 * @template T
 * @param {T} value
 * @param {Zone} [zone]
 */
export function inZone<T>(value: T, zone?: Zone): Date | T;
/**
 * Ticks as milliseconds, rounded as the Arrow libraries do.
 * @param {bigint} ticks
 * @param {number} unit A millisecond or finer.
 */
export function millisecondsOf(ticks: bigint, unit: number): number;
/**
 * A whole millisecond is exact. A fraction may have been rounded from any of several ticks, and
 * stands for the first, so that a row's own time finds it.
 * @param {number} milliseconds Finite.
 * @param {number} unit A millisecond or finer.
 */
export function firstTickAt(milliseconds: number, unit: number): bigint;
/**
 * The nanoseconds that a number of milliseconds was rounded from: a whole microsecond, if one fits.
 * @param {number} milliseconds Finite.
 */
export function nanosecondsAt(milliseconds: number): bigint;
/**
 * The instant that a value names, if any.
 * @param {unknown} value
 * @param {number} unit That of the Arrow times that it is one of. Without one, a number names none.
 */
export function nanosecondsOf(value: unknown, unit: number): bigint | undefined;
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
export function nanosecondsIn(unit: number): bigint;
import type { Zone } from './zone.js';
