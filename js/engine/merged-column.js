import { sumOf } from '../base/sum.js';
import { ROWS_PER_LOOKUP } from '../base/tuning.js';
import { combineCounts, leastOf, scoredByCount } from '../measures/count.js';
import { totalOf } from '../measures/sum.js';
import { compareValues } from '../values/order.js';
import { checked } from '../wasm/heap.js';
import { Groups, placesReaching } from './groups.js';
import { indexedParts } from './planner.js';
import { bestListed, byValue, listsShare, topAcross } from '../measures/ranking.js';
import { readKeys, rowsOf } from './scan.js';

/** @import { Column, Rows } from '../columns/column.js' */
/** @import { Indexed } from '../measures/ranking.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { DistinctEntry, Value } from '../types.js' */
/** @import { Planner, Subject } from './planner.js' */

/** A column of a view, or across segments. It answers as a Column does, through the planner. */
export class MergedColumn {
  #planner;
  #sequence;
  #name;
  /** @type {Subject<Column>} */
  #subject;
  /** @type {Column['summary']} */
  summary;
  /** @type {Column['unsummable'] | undefined} */
  #unsummable;

  /**
   * @param {Planner} planner
   * @param {Name} name
   */
  constructor(planner, name) {
    this.#planner = planner;
    this.#sequence = planner.sequence;
    this.#name = name;
    this.#subject = {
      names: [name],
      index: (segment, start, end) => segment.excerpt(name, start, end),
      scan: (scan, firstRows, use) => scan.withCounts(name, firstRows, use),
    };
    this.length = planner.sequence.length;
  }

  /** Those of every segment. */
  get columns() {
    return this.#sequence.segments.map((segment) => segment.column(this.#name));
  }

  /** Of a view's segments, only those that have been asked hold any of it. */
  get byteLength() {
    return sumOf(this.#sequence.segments, (segment) => segment.held(this.#name)?.byteLength ?? 0);
  }

  summarize() {
    return (this.summary ??= this.#ask(0, this.length, (column, rows) =>
      column.summarize(...rows),
    ));
  }

  /** @type {Column['count']} */
  count(start, end, value) {
    return sumOf(this.#indexed(start, end), (part) =>
      part.index.count(part.start, part.end, value),
    );
  }

  /** @type {Column['countsUnder']} */
  countsUnder(start, end, keys, isPrepared) {
    const totals = keys.map(() => 0);
    for (const part of this.#indexed(start, end)) {
      const counts = part.index.countsUnder(part.start, part.end, keys, isPrepared);
      counts.forEach((count, i) => (totals[i] += count));
    }
    return totals;
  }

  /** @type {Column['sum']} */
  sum(start, end, isMagnitude) {
    return totalOf(this.#indexed(start, end), isMagnitude);
  }

  /** @type {Column['unsummable']} */
  get unsummable() {
    const { segments } = this.#sequence;
    return (this.#unsummable ??= segments.flatMap(
      ({ whole }) => whole.column(this.#name).unsummable,
    ));
  }

  /** @type {Column['at']} */
  at(row) {
    const { segment, start } = this.#sequence.locate(row);
    return segment.valueAt(this.#name, start);
  }

  /** @type {Column['select']} */
  select(value, k) {
    let [low, high] = [0, this.length];
    for (let left = k; low < high;) {
      const middle = (low + high) >>> 1;
      const count = this.count(low, middle + 1, value);
      if (count > left) high = middle;
      else [low, left] = [middle + 1, left - count];
    }
    return low < this.length ? low : undefined;
  }

  /** @type {Column['topK']} */
  topK(start, end, k) {
    return this.#ask(
      start,
      end,
      (column, rows) => column.topK(...rows, k),
      (parts) => {
        const { rankers, entry } = combineCounts(parts);
        return topAcross(rankers, k)?.map(entry);
      },
    );
  }

  /** @type {Column['majorities']} */
  majorities(start, end, least) {
    const share = least / (end - start);
    return this.#ask(
      start,
      end,
      (column, rows) => column.majorities(...rows, least),
      (parts) => {
        if (!listsShare(parts, share)) return undefined;
        const { rankers, entry } = combineCounts(parts);
        const lists = rankers.map((ranker) => ranker.reaching(share));
        return bestListed(rankers, lists, Infinity, least).map(entry);
      },
    );
  }

  /** @type {Column['explain']} */
  explain(start, end, least) {
    const share = least / (end - start);
    return this.#ask(
      start,
      end,
      (column, rows) => column.explain(...rows, least),
      (parts) => {
        if (!listsShare(parts, share)) return undefined;
        const { rankers, entry } = combineCounts(parts);
        const own = parts.map((part) =>
          part.index.explain(part.start, part.end, leastOf(share, rowsOf(part))),
        );
        const lists = own.map(({ candidates }) => ({
          entries: candidates.map(scoredByCount),
          bound: 0,
        }));
        const rows = parts.map(rowsOf);
        const { method } = own[rows.indexOf(Math.max(...rows))];
        return { method, candidates: bestListed(rankers, lists).map(entry) };
      },
    );
  }

  /** @type {Column['distinct']} */
  distinct(start, end, limit) {
    const { spans, isInterleaved } = this.#sequence;
    const parts = this.#sequence.split(start, end);
    const listed = sumOf(parts, (part) =>
      Math.min(limit, rowsOf(part), part.segment.whole.column(this.#name).idCount),
    );
    // Where segments overlap, each has a say in the number of a row.
    const lookups = listed * (isInterleaved ? spans.length : 1);
    return (parts.length > 1 || isInterleaved) && lookups * ROWS_PER_LOOKUP > end - start
      ? this.#scanDistinct(parts, start, limit)
      : this.#combineDistinct(parts, limit);
  }

  /** @type {Column['minority']} */
  minority(start, end, least) {
    return this.#ask(start, end, (column, rows) => column.minority(...rows, least));
  }

  /** @type {Column['countDistinct']} */
  countDistinct(start, end, isPrepared) {
    return this.#ask(start, end, (column, rows) => column.countDistinct(...rows, isPrepared));
  }

  /** @type {Column['quantiles']} */
  quantiles(start, end, shares, isPrepared) {
    return this.#ask(start, end, (column, rows) => column.quantiles(...rows, shares, isPrepared));
  }

  /** @type {Column['changes']} */
  changes(before, after, k, byShare) {
    return this.#planner.answer(this.#subject, [before, after], (column, first, second) =>
      column.changes(first, second, k, byShare),
    );
  }

  /** @type {Column['prepare']} */
  prepare(query) {
    return sumOf(this.columns, (column) => column.prepare(query));
  }

  /**
   * @template T
   * @param {number} start
   * @param {number} end
   * @param {(column: Column, rows: Rows) => T} ask
   * @param {(parts: Indexed<Column>[]) => T | undefined} [combine]
   */
  #ask(start, end, ask, combine) {
    return this.#planner.answer(this.#subject, [[start, end]], ask, combine);
  }

  /**
   * For what adds up. Every segment has an index of counts.
   * @param {number} start
   * @param {number} end
   */
  #indexed(start, end) {
    return indexedParts(this.#subject, this.#sequence.split(start, end)) ?? [];
  }

  /**
   * @param {Part[]} parts
   * @param {number} start
   * @param {number} limit
   */
  #scanDistinct(parts, start, limit) {
    return this.#planner.scan(parts, (scan) => {
      const { placed, dictionary } = scan.column(this.#name);
      const groups = Groups.of(scan, placed, dictionary.size);
      const keys = this.#sequence.isInterleaved
        ? scan.own(readKeys(parts, scan.workshop)).address
        : 0;
      const firsts = scan.zeros(dictionary.size);
      checked(
        placed.heap.exports.firstRows(
          placed.address,
          keys,
          scan.length,
          firsts.length,
          firsts.address,
        ),
      );
      const { words } = firsts;
      return Array.from(placesReaching(groups.counts, 1).subarray(0, limit), (id) => ({
        value: dictionary.valueAt(id),
        count: groups.counts[id],
        first: start + words[id],
      }));
    });
  }

  /**
   * @param {Part[]} parts
   * @param {number} limit
   */
  #combineDistinct(parts, limit) {
    const indexed = indexedParts(this.#subject, parts) ?? [];
    const rowsIn = parts.map(({ segment }) => this.#sequence.rowsOf(segment));
    const lists = indexed.map(({ index, start, end }) => index.distinct(start, end, limit));
    const entries = byValue(lists)
      .slice(0, limit)
      .map(({ value, listed }) => {
        const entry = { value, count: 0, first: Infinity };
        indexed.forEach((part, i) => {
          const own = listed[i] ?? (lists[i].length < limit ? undefined : describe(part, value));
          if (!own) return;
          entry.count += own.count;
          entry.first = Math.min(entry.first, rowsIn[i](part.index.offset + own.first));
        });
        return entry;
      });
    return entries.sort((a, b) => compareValues(a.value, b.value));
  }
}

/**
 * A value's count and first row in a part that did not list it.
 * @param {Indexed<Column>} part
 * @param {Value} value
 * @returns {DistinctEntry<Value> | undefined}
 */
function describe({ index, start, end }, value) {
  const count = index.count(start, end, value);
  const first = count > 0 ? index.select(value, index.count(0, start, value)) : undefined;
  return first === undefined ? undefined : { value, count, first };
}
