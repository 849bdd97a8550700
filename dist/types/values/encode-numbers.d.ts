/**
 * @param {(NumberArray | BigIntArray)[]} parts
 * @param {any} cells A typed array that takes their values.
 */
export function concatenate(parts: (NumberArray | BigIntArray)[], cells: any): void;
/**
 * Numbers 32-bit integers where they are, if they lie close enough together for a table.
 * @param {Placed} integers
 * @param {boolean} isSigned
 */
export function numberCloseIntegers({ heap, address, length }: Placed, isSigned: boolean): Int32Array<ArrayBuffer> | undefined;
/**
 * @param {Kind} kind
 * @param {(NumberArray | BigIntArray)[] | Placed} cells Arrays of one type, or doubles to take over.
 * @param {Workshop} workshop
 * @param {Uint8Array} [nulls] 1 for each null row; given only if there is one.
 */
export function encodeNumbers(kind: Kind, cells: (NumberArray | BigIntArray)[] | Placed, workshop: Workshop, nulls?: Uint8Array): EncodedColumn;
export function hashSeed(): number;
import type { NumberArray } from '../base/kinds.js';
import type { BigIntArray } from '../base/kinds.js';
import { Placed } from '../wasm/workshop.js';
import type { Kind } from '../base/kinds.js';
import type { Workshop } from '../wasm/workshop.js';
import { EncodedColumn } from './encoded-column.js';
