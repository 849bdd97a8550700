import { derivedSize } from '../base/cache.js';
import { Link } from '../base/link.js';
import { LARGE_SEGMENT_ROWS } from '../base/tuning.js';
import { MergedColumn } from '../engine/merged-column.js';
import { mergedScores, ScoredPair } from '../engine/merged-scores.js';
import { Planner } from '../engine/planner.js';
import { extremesOf, Sequence } from '../segments/sequence.js';
import { View } from './views.js';

/** @import { Column } from '../columns/column.js' */
/** @import { ScoresByValue } from '../engine/merged-scores.js' */
/** @import { Ranking } from '../measures/score-index.js' */
/** @import { Clause } from './filter.js' */
/** @import { ReadableStore, Store } from './store.js' */

/** @typedef {Column | MergedColumn} Series */

/**
 * As much of a scope as a request reads.
 * @typedef {Pick<Scope, 'view' | 'use' | 'length' | 'extremes' | 'sequence' | 'series'>
 *   & { store: ReadableStore }} ReadableScope
 */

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

  get extremes() {
    return extremesOf(this.sequence.spans);
  }

  get byteLength() {
    return this.view
      ? derivedSize(this.view.family)
      : this.store.byteLength + derivedSize([this.store]);
  }

  /**
   * Filters the rows now, so that a test that throws does so here.
   * @param {Clause} clause
   */
  where(clause) {
    const view = new View(clause, this.view);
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
   * @param {Ranking<E>} ranking
   * @param {[column: string, other: string]} names
   */
  pair(ranking, ...names) {
    const scansFirst = this.view !== undefined && this.store.length >= LARGE_SEGMENT_ROWS;
    return new ScoredPair(ranking, names, this.store, scansFirst);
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
    const names = store.names.filter((name) => this.#asked.has(name));
    for (const segment of store.views.segmentsOf(view)) store.indexInFull(segment, names);
    view.isPinned = true;
  }

  /** Frees all that has been derived for it. */
  release() {
    if (!this.view) return this.store.release();
    this.store.views.release(this.view);
    this.view.changes++;
  }

  free() {
    this.#isFreed = true;
    if (this.view) this.release();
    else this.store.free();
  }
}
