// What a table's views hold. All of it can be made again from their filters, so idle views give it
// up: a page that makes a view on every click and frees none levels off.
import { derivedSize, discard, find, keep } from '../base/cache.js';
import { KEPT_VIEWS, MOST_VIEWS, SPARE_VIEW_BYTES } from '../base/tuning.js';
import { Mask } from '../columns/mask.js';
import { FilteredSegment } from '../segments/filtered-segment.js';
import { registryFor } from '../wasm/finalization.js';
import { sharedHeap } from '../wasm/placement.js';

/** @import { Segment } from '../segments/segment.js' */
/** @import { ColumnTest } from './filter.js' */
/** @import { Store } from './store.js' */

/**
 * A filter, which owns its masks in the cache. It has no way back to the public object, which can
 * therefore be collected.
 */
export class View {
  /** How many views had been made when it was last used. */
  usedAt = 0;
  /** Counts the times that something of it was replaced. */
  changes = 0;
  /** Set by `optimize`, whose work is too dear to throw away. */
  isPinned = false;
  /** Whether it is being filtered, during which the caller's functions run. */
  isBusy = false;

  /**
   * @param {ColumnTest[]} tests
   * @param {View} [parent] The view that it narrows.
   */
  constructor(tests, parent) {
    this.tests = tests;
    this.parent = parent;
  }
}

export class Views {
  #store;
  /** @type {Set<View>} Those that hold anything. */
  #holding = new Set();
  #dropped = registryFor((/** @type {View} */ view) => this.release(view));
  made = 0;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
  }

  /**
   * Makes room for a new view.
   * @param {View} view
   * @param {object} user Once this is collected, the view is released.
   */
  admit(view, user) {
    const idle = [...this.#holding].filter(({ isPinned, isBusy }) => !isPinned && !isBusy);
    const mostBytes = this.#store.byteLength + SPARE_VIEW_BYTES;
    let bytes = 0;
    idle.reverse().sort((a, b) => b.usedAt - a.usedAt);
    for (const [place, other] of idle.length > KEPT_VIEWS ? idle.entries() : []) {
      bytes += derivedSize(other);
      if (place >= KEPT_VIEWS && (place >= MOST_VIEWS || bytes > mostBytes)) this.release(other);
    }
    view.usedAt = ++this.made;
    this.#dropped?.register(user, view);
  }

  /**
   * A view's rows in each of the table's segments.
   * @param {View} view
   */
  segmentsOf(view) {
    const wasBusy = view.isBusy;
    view.isBusy = true;
    this.#holding.add(view);
    try {
      return this.#store.segments.map(
        (segment) => filtered(view, segment) ?? keep(view, segment, this.#filter(view, segment)),
      );
    } finally {
      view.isBusy = wasBusy;
    }
  }

  /** @param {View} view */
  release(view) {
    this.#holding.delete(view);
    discard(view);
  }

  /**
   * @param {View} view
   * @param {Segment} segment
   */
  #filter(view, segment) {
    const mask = this.#maskOf(view, segment);
    return new FilteredSegment(segment, mask, () => view.changes++);
  }

  /**
   * A new mask, which starts from the parent's if that is at hand.
   * @param {View | undefined} view
   * @param {Segment} segment
   * @returns {Mask}
   */
  #maskOf(view, segment) {
    const [first] = segment.columns.values();
    if (!view) return Mask.full(segment.length, first?.core.heap ?? sharedHeap());
    const { parent, tests } = view;
    const mask =
      (parent && filtered(parent, segment))?.mask.copy() ?? this.#maskOf(parent, segment);
    try {
      for (const test of tests) this.#narrow(mask, segment, test, parent !== undefined);
      return mask;
    } catch (error) {
      mask.free();
      throw error;
    }
  }

  /**
   * @param {Mask} mask
   * @param {Segment} segment
   * @param {ColumnTest} columnTest
   * @param {boolean} isNested
   */
  #narrow(mask, segment, { name, test }, isNested) {
    const store = this.#store;
    const column = segment.column(store.resolve(name));
    // A view of a view asks a function only about the values of the rows that it has.
    const candidates = () => (isNested ? mask.idsOf(column) : new Array(column.idCount).keys());
    const { changes } = store;
    const runs = Uint32Array.from(test(column.dictionary, candidates));
    if (store.changes !== changes) throw new Error('A filter must not change its table.');
    mask.narrow(column, runs);
  }
}

/** @type {(view: View, segment: Segment) => FilteredSegment | undefined} */
const filtered = (view, segment) => find(view, segment);
