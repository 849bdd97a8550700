// What a table's views hold. All of it can be made again from their filters, so idle views give it
// up: a page that makes a view on every click and frees none levels off.
import { derivedSize, discard, find, keep } from '../base/cache.js';
import { KEPT_VIEWS, MOST_VIEWS, SPARE_VIEW_BYTES } from '../base/tuning.js';
import { FilteredSegment } from '../segments/filtered-segment.js';
import { registryFor } from '../wasm/finalization.js';
import { maskOf } from './masking.js';

/** @import { Rows } from '../columns/column.js' */
/** @import { Segment } from '../segments/segment.js' */
/** @import { Clause, Filter } from './filter.js' */
/** @import { ReadableStore } from './store.js' */

/**
 * A filter, which owns its masks in the cache. It has no way back to the public object, which can
 * therefore be collected.
 */
export class View {
  /** How many views had been made when it was last used. */
  usedAt = 0;
  /** Counts the times that something of it was replaced. */
  changes = 0;
  /** Set by `optimize` and `prepare`, whose work is too dear to throw away. */
  isPinned = false;
  /** How many calls are using it. The caller's functions may make other views meanwhile. */
  users = 0;
  /** @type {Map<string, View>} Those that requests have made of it, by their filters' keys. */
  requested = new Map();

  /**
   * @param {Clause} clause
   * @param {View} [parent] The view that it narrows.
   * @param {string} [key] Given if a request made it.
   */
  constructor(clause, parent, key) {
    this.clause = clause;
    this.parent = parent;
    this.key = key;
  }

  /** @returns {View[]} It, and all that requests have made of it. */
  get family() {
    return [this, ...[...this.requested.values()].flatMap(({ family }) => family)];
  }
}

export class Views {
  #store;
  /** @type {Set<View>} Those that hold anything. */
  holding = new Set();
  /** @type {View['requested']} Those that requests have made of the table. */
  #requested = new Map();
  #dropped = registryFor((/** @type {View} */ view) => this.release(view));
  made = 0;

  /** @param {ReadableStore} store */
  constructor(store) {
    this.#store = store;
  }

  /**
   * Makes room for a new view.
   * @param {View} view
   * @param {object} [user] Once this is collected, the view is released.
   */
  admit(view, user) {
    const idle = [...this.holding].filter(({ isPinned, users }) => !isPinned && users === 0);
    const mostBytes = this.#store.byteLength + SPARE_VIEW_BYTES;
    let bytes = 0;
    idle.reverse().sort((a, b) => b.usedAt - a.usedAt);
    for (const [place, other] of idle.length > KEPT_VIEWS ? idle.entries() : []) {
      bytes += derivedSize([other]);
      if (place >= KEPT_VIEWS && (place >= MOST_VIEWS || bytes > mostBytes)) this.#empty(other);
    }
    view.usedAt = ++this.made;
    if (user) this.#dropped?.register(user, view);
  }

  /**
   * The view that requests share for a filter.
   * @param {Filter} filter
   * @param {View} [parent]
   */
  requested({ clause, key }, parent) {
    const siblings = parent?.requested ?? this.#requested;
    let view = siblings.get(key);
    if (!view) {
      this.admit((view = new View(clause, parent, key)));
      siblings.set(key, view);
    }
    view.usedAt = this.made;
    this.holding.add(view);
    return view;
  }

  /**
   * A view's rows in each of the table's segments.
   * @param {View} view
   */
  segmentsOf(view) {
    return this.#store.segments.map((segment) => this.filtered(view, segment, [0, segment.length]));
  }

  /**
   * A view's rows in a segment, of which at least some range has been filtered. A request filters
   * just its range at first. If that moves, as a brush does, it takes as much again on each side.
   * @param {View} view
   * @param {Segment} segment
   * @param {Rows} rows
   * @returns {FilteredSegment}
   */
  filtered(view, segment, [start, end]) {
    /** @type {FilteredSegment | undefined} */
    const known = find(view, segment);
    if (known?.covers(start, end)) return known;
    const margin = view.key === undefined ? Infinity : known ? end - start : 0;
    /** @type {Rows} */
    const rows = [Math.max(start - margin, 0), Math.min(end + margin, segment.length)];
    this.holding.add(view);
    view.users++;
    try {
      const mask = maskOf(view, segment, rows, this.#store);
      const made = keep(
        view,
        segment,
        new FilteredSegment(segment, mask, rows, () => view.changes++),
      );
      if (this.holding.has(view)) return made;
      discard(view);
      throw new Error('This FrequencyTable has been freed.');
    } finally {
      view.users--;
    }
  }

  /**
   * Frees what a view holds, with what requests have made of it.
   * @param {View} view
   */
  release(view) {
    for (const member of view.family) this.#empty(member);
  }

  releaseAll() {
    for (const view of this.holding) this.#empty(view);
    this.#requested.clear();
  }

  /** @param {View} view */
  #empty(view) {
    this.holding.delete(view);
    view.isPinned = false;
    discard(view);
    if (view.key === undefined) return;
    (view.parent?.requested ?? this.#requested).delete(view.key);
    for (const child of view.requested.values()) this.#empty(child);
  }
}
