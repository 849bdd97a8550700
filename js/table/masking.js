// Works out which rows of a segment a view keeps.
import { find } from '../base/cache.js';
import { Mask } from '../columns/mask.js';
import { sharedHeap } from '../wasm/placement.js';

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
export function maskOf({ parent, clause }, segment, rows, store) {
  /**
   * @param {Mask} mask
   * @param {Clause} clause
   */
  function narrow(mask, clause) {
    if ('all' in clause) {
      for (const inner of clause.all) narrow(mask, inner);
    } else if ('not' in clause) {
      const passing = mask.copy();
      try {
        narrow(passing, clause.not);
        mask.subtract(passing);
      } finally {
        passing.free();
      }
    } else {
      const column = segment.column(store.resolve(clause.name));
      // A function sees only the values that a parent keeps, or those of a short range.
      const isNarrow = parent !== undefined || rows[1] - rows[0] < column.idCount;
      const candidates = () => (isNarrow ? mask.idsOf(column) : new Array(column.idCount).keys());
      const { changes } = store;
      const runs = Uint32Array.from(clause.test(column.dictionary, candidates));
      if (store.changes !== changes) throw new Error('A filter must not change its table.');
      mask.narrow(column, runs);
    }
  }

  /** @type {FilteredSegment | undefined} */
  const known = parent && find(parent, segment);
  const [first] = segment.columns.values();
  const mask = known?.covers(...rows)
    ? known.mask.copy()
    : parent
      ? maskOf(parent, segment, rows, store)
      : Mask.full(segment.length, first?.core.heap ?? sharedHeap());
  try {
    if (rows[1] - rows[0] < segment.length) mask.keepRows(...rows);
    narrow(mask, clause);
    return mask;
  } catch (error) {
    mask.free();
    throw error;
  }
}
