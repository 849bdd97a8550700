import { Mask } from '../columns/mask.js';
import { FilteredSegment } from '../segments/filtered-segment.js';
import { sharedHeap } from '../wasm/placement.js';
import { Scope } from './scope.js';

/** @import { Segment } from '../segments/segment.js' */
/** @import { Condition } from './filter.js' */
/** @import { Store } from './store.js' */

/** The rows of a table that meet some conditions. A view of a view has the conditions of both. */
export class View extends Scope {
  #holding;
  #isFreed = false;

  /**
   * @param {Store} store
   * @param {Condition[]} conditions
   */
  constructor(store, conditions) {
    super(store);
    this.conditions = conditions;
    this.#holding = store.views.admit(this, store.byteLength);
  }

  /**
   * Filters the rows now, so that a condition that throws does so here.
   * @param {Store} store
   * @param {Condition[]} conditions
   */
  static open(store, conditions) {
    const view = new View(store, conditions);
    try {
      view.segments();
      return view;
    } catch (error) {
      view.free();
      throw error;
    }
  }

  get isFreed() {
    return this.#isFreed || this.store.isFreed;
  }

  use() {
    this.#holding.usedAt = this.store.views.viewsMade;
    return this.store.changes + this.#holding.changes;
  }

  get length() {
    return this.isFreed ? 0 : this.sequence.length;
  }

  get byteLength() {
    return this.#holding.size;
  }

  segments() {
    return this.store.segments.map(
      (segment) => this.#holding.segments.get(segment) ?? this.#filter(segment),
    );
  }

  heldSegments() {
    return this.#holding.segments.values();
  }

  /**
   * Works on a copy of the view, so that this one is not left holding every column.
   * @template T
   * @param {string[]} names
   * @param {(whole: import('./store.js').Whole) => T} use
   */
  withWhole(names, use) {
    const copy = new View(this.store, this.conditions);
    try {
      return copy.withRewritten(names, use);
    } finally {
      copy.free();
    }
  }

  optimize() {
    const segments = this.segments();
    const names = [...new Set(segments.flatMap(({ held }) => [...held.keys()]))];
    for (const segment of segments) {
      if (names.every((name) => segment.columns.get(name)?.core.hasBlock)) continue;
      segment.rebuild(names, this.store.optionsForWhole(segment.length, names));
    }
    this.#holding.isPinned = true;
  }

  free() {
    this.#isFreed = true;
    this.store.views.release(this.#holding);
  }

  /** @param {Segment} segment */
  #filter(segment) {
    const { store } = this;
    const [first] = segment.columns.values();
    const mask = new Mask(segment.length, first?.core.heap ?? sharedHeap());
    try {
      for (const { name, test, isNested, runs } of this.conditions) {
        const column = segment.column(store.resolve(name));
        const { dictionary } = column;
        let kept = runs.get(segment);
        if (!kept) {
          // A view of a view asks a function only about the values of the rows that it has.
          const candidates = () =>
            isNested ? mask.idsOf(column) : new Array(column.idCount).keys();
          const { changes } = store;
          kept = Uint32Array.from(test(dictionary, candidates));
          if (store.changes !== changes) throw new Error('A filter must not change its table.');
          runs.set(segment, kept);
        }
        mask.narrow(column, kept);
      }
    } catch (error) {
      mask.free();
      throw error;
    }
    const filtered = new FilteredSegment(segment, mask, this.#holding.noteChange);
    store.views.keep(this.#holding, segment, filtered);
    return filtered;
  }
}
