/**
 * @param {Kind} kind
 * @param {NumberArray | BigIntArray} cells Left as they are, but for the null rows.
 * @param {Uint8Array} [nulls] 1 for each null row; given only if there is one.
 */
export function encodeNumbers(kind: Kind, cells: NumberArray | BigIntArray, nulls?: Uint8Array): EncodedColumn;
import type { Kind } from '../base/kinds.js';
import type { NumberArray } from '../base/kinds.js';
import type { BigIntArray } from '../base/kinds.js';
import { EncodedColumn } from './encoded-column.js';
