/**
 * @param {Kind} kind
 * @param {(NumberArray | BigIntArray)[] | Placed} cells Arrays of one type, or doubles to take over.
 * @param {Workshop} workshop
 * @param {Uint8Array} [nulls] 1 for each null row; given only if there is one.
 */
export function encodeNumbers(kind: Kind, cells: (NumberArray | BigIntArray)[] | Placed, workshop: Workshop, nulls?: Uint8Array): EncodedColumn;
export function hashSeed(): number;
import type { Kind } from '../base/kinds.js';
import type { NumberArray } from '../base/kinds.js';
import type { BigIntArray } from '../base/kinds.js';
import { Placed } from '../wasm/workshop.js';
import type { Workshop } from '../wasm/workshop.js';
import { EncodedColumn } from './encoded-column.js';
