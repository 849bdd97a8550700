import { derivedSize } from '../base/cache.js';
import { Link } from '../base/link.js';
import { LARGE_SEGMENT_ROWS } from '../base/tuning.js';
import { Column } from '../columns/column.js';
import { MergedColumn } from '../engine/merged-column.js';
import { mergedScores, ScoredPair } from '../engine/merged-scores.js';
import { Planner } from '../engine/planner.js';
import { Rewrite } from '../engine/rewrite.js';
import { Sequence } from '../segments/sequence.js';
import { Workshop } from '../wasm/workshop.js';
import { View } from './views.js';

/** @import { ScoresByValue } from '../engine/merged-scores.js' */
/** @import { Measure } from '../measures/measure.js' */
/** @import { ColumnTest } from './filter.js' */
/** @import { Store } from './store.js' */

/** @typedef {Column | MergedColumn} Series */

/**
 * The rows that a table or a view has now, and what answers for them: a segment's own index while
 * there is one whole segment, and otherwise the planner.
 */
export class Scope {
  #isFreed = false;
  #planner = new Link('FrequencyTable', this, () => {
    const { store, view } = this;
    const segments = view ? store.views.segmentsOf(view) : store.segments;
    return new Planner(new Sequence(segments), { table: store, view });
  });
  /** @type {Set<string>} The columns that have been asked about. */
  #asked = new Set();

  /**
   * @param {Store} store
   * @param {View} [view]
   */
  constructor(store, view) {
    this.store = store;
    this.view = view;
  }

  get isFreed() {
    return this.#isFreed || this.store.isFreed;
  }

  use() {
    const { store, view } = this;
    if (!view) return store.changes;
    view.usedAt = store.views.made;
    return store.changes + view.changes;
  }

  /** Throws once freed. */
  get planner() {
    return this.#planner.current;
  }

  get sequence() {
    return this.#planner.current.sequence;
  }

  get length() {
    if (!this.view) return this.store.length;
    return this.isFreed ? 0 : this.sequence.length;
  }

  get byteLength() {
    return this.view ? derivedSize(this.view) : this.store.byteLength + derivedSize(this.store);
  }

  /**
   * Filters the rows now, so that a test that throws does so here.
   * @param {ColumnTest[]} tests
   */
  where(tests) {
    const view = new View(tests, this.view);
    const scope = new Scope(this.store, view);
    this.use();
    this.store.views.admit(view, scope);
    try {
      scope.#planner.check();
      return scope;
    } catch (error) {
      scope.free();
      throw error;
    }
  }

  /**
   * @param {string} columnName
   * @returns {Series}
   */
  series(columnName) {
    const { planner } = this;
    const { only } = planner.sequence;
    const name = this.store.resolve(columnName);
    this.#asked.add(columnName);
    return only?.hasAtHand(name) ? only.column(name) : new MergedColumn(planner, name);
  }

  /**
   * @template E
   * @param {Measure<E>} measure
   * @param {[column: string, other: string]} names
   */
  pair(measure, ...names) {
    const scansFirst = this.view !== undefined && this.store.length >= LARGE_SEGMENT_ROWS;
    return new ScoredPair(measure, names, this.store, scansFirst);
  }

  /**
   * @template E
   * @param {ScoredPair<E>} pair
   * @returns {ScoresByValue<E>}
   */
  scores(pair) {
    const { planner } = this;
    const { only } = planner.sequence;
    for (const name of pair.columnNames) this.#asked.add(name);
    return (only && pair.index(only)) ?? mergedScores(planner, pair);
  }

  /** A view builds the table's layout for the columns that it has been asked about. */
  optimize() {
    const { store, view } = this;
    if (!view) return store.optimize();
    const names = [...this.#asked].map((name) => store.resolve(name));
    for (const segment of store.views.segmentsOf(view)) {
      const rewrite = new Rewrite(new Sequence([segment], () => 0));
      const options = store.optionsForWhole(segment.length, names);
      Workshop.run(segment.length, (workshop) => {
        for (const name of names.filter((name) => !segment.held(name)?.core.hasBlock)) {
          const { placed, dictionary } = rewrite.column(name, workshop);
          segment.hold(name, Column.build(placed, dictionary, workshop, options));
        }
      });
    }
    view.isPinned = true;
  }

  free() {
    this.#isFreed = true;
    if (!this.view) return this.store.free();
    this.store.views.release(this.view);
    this.view.changes++;
  }
}
