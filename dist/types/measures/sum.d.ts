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
/** @import { Measure } from './measure.js' */
/** @import { Indexed } from './ranking.js' */
/** @import { Ranking } from './score-index.js' */
/**
 * The exact sum.
 * @type {Measure}
 */
export const SUM: Measure;
/**
 * Segments' sums are added in a unit that holds them all, and rounded once.
 * @type {Ranking<SumEntry<Value, Sum>>}
 */
export const BY_SUM: Ranking<SumEntry<Value, Sum>>;
import type { Column } from '../columns/column.js';
import type { Indexed } from './ranking.js';
import type { Sum } from '../columns/unit.js';
import type { Measure } from './measure.js';
import type { Value } from '../types.js';
import type { SumEntry } from '../types.js';
import type { Ranking } from './score-index.js';
