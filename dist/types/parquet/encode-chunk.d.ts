/**
 * @param {Values} values
 * @param {Workshop} workshop
 * @param {{ order?: Uint32Array, precision?: Precision }} [options] The order lists the rows to take.
 */
export function encodeChunk(values: Values, workshop: Workshop, { order, precision }?: {
    order?: Uint32Array;
    precision?: Precision;
}): EncodedColumn;
export function withOccurring(ids: Placed, dictionary: Dictionary): EncodedColumn;
/**
 * A chunk whose pools have been converted.
 */
export type Values = {
    kind: Kind;
    pools: Cells[];
    codes: Uint32Array;
};
import type { Workshop } from '../wasm/workshop.js';
import type { Precision } from '../values/precision.js';
import { EncodedColumn } from '../internal.js';
import type { Placed } from '../wasm/workshop.js';
import { Dictionary } from '../internal.js';
import type { Kind } from '../base/kinds.js';
import type { Cells } from './column-types.js';
