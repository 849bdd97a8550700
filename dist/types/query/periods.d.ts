/**
 * @param {string} field
 * @param {unknown} every
 * @param {TimeScale} scale
 * @param {Zone} zone
 */
export function everyPeriods(field: string, every: unknown, scale: TimeScale, zone: Zone): Periods;
/**
 * @param {string} field
 * @param {unknown} name
 * @param {TimeScale} scale
 * @param {Zone} zone
 * @returns {Periods & { all: number[] }}
 */
export function partPeriods(field: string, name: unknown, scale: TimeScale, zone: Zone): Periods & {
    all: number[];
};
import type { TimeScale } from '../points/time-scale.js';
import type { Zone } from '../values/zone.js';
import type { Periods } from '../engine/axes.js';
