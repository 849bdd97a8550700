/**
 * The sum of one column's rows in several segments, or of their absolute values.
 * @param {Indexed<Column>[]} parts
 * @param {boolean} [isMagnitude]
 */
export function totalOf(parts: Indexed<Column>[], isMagnitude?: boolean): Sum;
/** @import { Column } from '../columns/column.js' */
/** @import { Sum } from '../columns/unit.js' */
/** @import { SumEntry, Value } from '../types.js' */
/** @import { Heap } from '../wasm/heap.js' */
/** @import { Indexed, Measure } from './measure.js' */
/**
 * The exact sum. Segments' sums are added in a unit that holds them all, and rounded once.
 * @type {Measure<SumEntry<Value, Sum>>}
 */
export const SUM: Measure<SumEntry<Value, Sum>>;
import type { Column } from '../columns/column.js';
import type { Indexed } from './measure.js';
import type { Sum } from '../columns/unit.js';
import type { Value } from '../types.js';
import type { SumEntry } from '../types.js';
import type { Measure } from './measure.js';
