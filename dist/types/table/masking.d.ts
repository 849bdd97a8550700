/** @import { Rows } from '../columns/column.js' */
/** @import { FilteredSegment } from '../segments/filtered-segment.js' */
/** @import { Segment } from '../segments/segment.js' */
/** @import { Clause } from './filter.js' */
/** @import { ReadableStore } from './store.js' */
/** @import { View } from './views.js' */
/**
 * A new mask of a view's rows in a range. It starts from the parent's, if that is at hand.
 * @param {View} view
 * @param {Segment} segment
 * @param {Rows} rows
 * @param {ReadableStore} store
 * @returns {Mask}
 */
export function maskOf({ parent, clause }: View, segment: Segment, rows: Rows, store: ReadableStore): Mask;
import type { View } from './views.js';
import type { Segment } from '../segments/segment.js';
import type { Rows } from '../columns/column.js';
import type { ReadableStore } from './store.js';
import { Mask } from '../columns/mask.js';
