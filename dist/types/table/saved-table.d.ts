/**
 * What its segments take in memory, which for a whole table is its saved size.
 * @param {Store} store
 */
export function tableSize(store: Store): number;
/** @param {Scope} scope */
export function saveTable(scope: Scope): Uint8Array<ArrayBuffer>;
/** @param {unknown} bytes */
export function loadTable(bytes: unknown): {
    schema: Schema;
    scale: TimeScale;
    segment: Segment;
    arrivals: number;
};
/** @type {(scope: Scope, name: string) => Bytes} */
export const saveColumnOf: (scope: Scope, name: string) => Bytes;
export type Saving = {
    times: () => {
        scale: TimeScale;
        points: Bytes;
    };
    column: (name: string, allocate?: typeof passingBytes) => Bytes;
};
import type { Store } from './store.js';
import type { Scope } from './scope.js';
import type { Schema } from './store.js';
import { TimeScale } from '../points/time-scale.js';
import { Segment } from '../segments/segment.js';
import type { Bytes } from '../types.js';
import { passingBytes } from '../saving/envelope.js';
