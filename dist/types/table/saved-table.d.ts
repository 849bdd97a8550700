/**
 * What its segments take in memory, which for a whole table is its saved size.
 * @param {Store} store
 */
export function tableSize(store: Store): number;
/**
 * @param {Store} store
 * @param {Whole} whole Its rows, or a view's.
 */
export function saveTable(store: Store, { segment, scale }: Whole): Uint8Array<ArrayBuffer>;
/** @param {unknown} bytes */
export function loadTable(bytes: unknown): {
    schema: Schema;
    scale: TimeScale;
    segment: Segment;
    arrivals: number;
};
import type { Store } from './store.js';
import type { Whole } from './store.js';
import type { Schema } from './store.js';
import { TimeScale } from '../points/time-scale.js';
import { Segment } from '../segments/segment.js';
