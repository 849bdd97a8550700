/**
 * @param {string} field
 * @param {string} every Such as 'day' or '15 minutes'.
 * @param {Zone} zone
 * @returns {Buckets}
 */
export function calendarBuckets(field: string, every: string, zone: Zone): Buckets;
/**
 * What the clock shows of a part at a time, and a later time before which that does not change.
 * @param {(typeof PARTS)[string]} part
 * @param {number} time
 * @param {Zone} zone
 */
export function partAt({ step, of }: (typeof PARTS)[string], time: number, zone: Zone): {
    value: number;
    end: number;
};
/** @type {Record<string, { first: number, count: number, step: number, of(date: Date): number }>} */
export const PARTS: Record<string, {
    first: number;
    count: number;
    step: number;
    of(date: Date): number;
}>;
/**
 * Buckets that follow each other without a gap.
 */
export type Buckets<T = number> = {
    /**
     * The start of the bucket that holds a time.
     */
    startAt: (time: T) => T;
    /**
     * The start of the next.
     */
    after: (start: T) => T;
    /**
     * Roughly.
     */
    width: number;
};
import type { Zone } from '../values/zone.js';
