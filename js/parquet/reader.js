// Answers a request on Parquet files: plans it, fetches what it needs, and then runs the same code as
// a table in memory does.
import { answer, answerWith, checkLength, describe, select, sumOf } from '../internal.js';
import { Holdings } from './holdings.js';
import {
  columnsOfQuery,
  columnsOfSelect,
  cutsOf,
  dependsOnTimes,
  meeting,
  rangesToTry,
} from './needs.js';
import { shortcutFor } from './summary/shortcut.js';

/** @import { Compressors } from 'hyparquet' */
/** @import { Request } from '../query/request.js' */
/** @import { Page, Select } from '../query/rows.js' */
/** @import { ReadableScope } from '../table/scope.js' */
/** @import { Call } from './call.js' */
/** @import { RowGroup } from './row-group.js' */
/** @import { ParquetStore } from './store.js' */
/** @import { Summary } from './summary/format.js' */

/**
 * @typedef {object} Needs
 * @property {RowGroup[]} groups
 * @property {string[]} columns
 * @property {(group: RowGroup) => boolean} needsTimes
 */

// The scan counts rows in 32 bits.
const REQUEST_LIMIT = { rows: 2 ** 31, holder: 'one request' };

// A stage's share of the progress that is left, if more stages may follow, and if none will.
const [SOME, THE_REST] = [0.5, 1];

export class Reader {
  /** @type {Summary | undefined} */
  summary;

  /**
   * @param {ParquetStore} store
   * @param {number} maxBytes
   * @param {Compressors} [compressors]
   */
  constructor(store, maxBytes, compressors) {
    this.store = store;
    this.holdings = new Holdings(store, maxBytes, compressors);
  }

  /**
   * @param {Request} request
   * @param {Call} call
   */
  async query(request, call) {
    if (this.store.timeline.skipUntimed || dependsOnTimes(request)) await this.#learnSpans(call);
    const [groups, cuts] = [meeting(this.store.rowGroups, request.blocks), cutsOf(request)];
    /** @type {Needs} */
    const needs = {
      groups,
      columns: columnsOfQuery(request),
      needsTimes: ({ span, skipsRows }) =>
        skipsRows || (span !== undefined && cuts(span.firstKey, span.lastKey)),
    };
    const shortcut = this.summary && shortcutFor(request, groups, this.summary);
    if (shortcut) {
      const rows = await this.withRows(
        { ...needs, groups: shortcut.rest },
        call,
        call.stage(SOME),
        (scope) => answerWith(scope, request, shortcut.list),
      );
      if (shortcut.proves(rows)) return rows;
    }
    return this.withRows(needs, call, call.stage(THE_REST), (scope) => answer(scope, request));
  }

  /**
   * @param {Select} request
   * @param {Call} call
   * @returns {Promise<Page>}
   */
  async select(request, call) {
    await this.#learnSpans(call);
    const groups = meeting(this.store.rowGroups, request.blocks);
    const columns = columnsOfSelect(request, this.store.orderBy);
    const ranges = rangesToTry(groups, request);
    for (let i = 0; ; i++) {
      const [blocks, isLast] = [[{ range: ranges[i] }], i === ranges.length - 1];
      const needs = { groups: meeting(groups, blocks), columns, needsTimes: () => true };
      const page = await this.withRows(needs, call, call.stage(isLast ? THE_REST : SOME), (scope) =>
        select(scope, { ...request, blocks }),
      );
      if (isLast || page.length === request.limit) return page;
    }
  }

  /** @param {Call} call */
  async describe(call) {
    await this.#learnSpans(call);
    return this.withRows(
      { groups: [], columns: [], needsTimes: () => false },
      call,
      () => {},
      describe,
    );
  }

  /**
   * Lends a scope of some row groups, once they hold what is needed.
   * @template T
   * @param {Needs} needs
   * @param {Call} call
   * @param {(fraction: number) => void} onProgress
   * @param {(scope: ReadableScope) => T} use
   */
  withRows({ groups, columns, needsTimes }, call, onProgress, use) {
    checkLength(
      'The range',
      sumOf(groups, ({ layout }) => layout.rows),
      REQUEST_LIMIT,
    );
    const chunks = groups.flatMap((group) => [
      ...(needsTimes(group) ? [group.times] : []),
      ...columns.map((name) => group.chunk(name)),
    ]);
    return this.holdings.lend(chunks, call, onProgress, () => this.store.withScope(groups, use));
  }

  free() {
    this.holdings.clear();
    this.store.free();
  }

  /**
   * Reads the times of the row groups that have no statistics. What they tell is kept for good.
   * @param {Call} call
   */
  async #learnSpans(call) {
    const unknown = this.store.rowGroups.filter(({ span }) => !span).map(({ times }) => times);
    const report = call.stage(SOME);
    let done = 0;
    for (const lot of this.holdings.lotsOf(unknown)) {
      const onProgress = (/** @type {number} */ share) =>
        report((done + share * lot.length) / unknown.length);
      await this.holdings.lend(lot, call, onProgress, () => {});
      done += lot.length;
    }
  }
}
