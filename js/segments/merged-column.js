// A column across segments. It answers as a Column does, in one of three ways:
//
// - counts and sums add up;
// - frequent values come from the segments' own, which bound each other (ranking.js);
// - the rest is asked of the segments' counts, added under one numbering (joint-numbering.js).
import { sumOf } from '../base/sum.js';
import { Unit } from '../columns/unit.js';
import { compareValues } from '../values/order.js';
import { bestListed, byValue, topAcross } from './ranking.js';

/** @import { Column, Rows } from '../columns/column.js' */
/** @import { Entry, Value } from '../types.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { ColumnPart, JointNumbering } from './joint-numbering.js' */
/** @import { Name } from './segment.js' */
/** @import { Sequence } from './sequence.js' */

// Past this many listed entries, adding up every count is quicker.
const MOST_LISTED = 4096;

/** @param {{ count: number }} entry */
const countOf = (entry) => entry.count;

/** @param {{ start: number, end: number }} part */
const rowsOf = ({ start, end }) => end - start;

/** @type {(part: ColumnPart, k: number) => Entry<Value>[]} */
const topOf = ({ column, start, end }, k) => column.topK(start, end, k);

/**
 * @param {ColumnPart[]} parts
 * @returns {import('./ranking.js').Scoring<Entry<Value>>}
 */
const byCount = (parts) => ({
  zero: 0,
  scoreOf: countOf,
  total(value, listed) {
    let count = 0;
    parts.forEach(({ column, start, end }, i) => {
      count += listed[i]?.count ?? column.count(start, end, value);
    });
    return { value, count };
  },
});

export class MergedColumn {
  #sequence;
  #name;
  #numbering;
  /** @type {{ cardinality: number, entropy: number } | undefined} */
  summary;

  /**
   * @param {Sequence} sequence
   * @param {Name} name
   * @param {Dictionary} sample Tells the kind of the values.
   * @param {JointNumbering} numbering
   */
  constructor(sequence, name, sample, numbering) {
    this.#sequence = sequence;
    this.#name = name;
    this.#numbering = numbering;
    this.sample = sample;
    this.length = sequence.length;
  }

  /** Those of every segment. */
  get columns() {
    return this.#sequence.segments.map((segment) => segment.column(this.#name));
  }

  /** Of a view's segments, only those that have been asked hold any of it. */
  get byteLength() {
    return sumOf(this.#sequence.segments, ({ held }) => held.get(this.#name)?.byteLength ?? 0);
  }

  summarize() {
    return (this.summary ??= this.#askAll(0, this.length, (column, rows) =>
      column.summarize(...rows),
    ));
  }

  /** @type {Column['count']} */
  count(start, end, value) {
    return sumOf(this.#parts(start, end), (part) => part.column.count(part.start, part.end, value));
  }

  /** @type {Column['countsUnder']} */
  countsUnder(start, end, keys, isPrepared) {
    const totals = keys.map(() => 0);
    for (const part of this.#parts(start, end)) {
      const counts = part.column.countsUnder(part.start, part.end, keys, isPrepared);
      counts.forEach((count, i) => (totals[i] += count));
    }
    return totals;
  }

  /** @type {Column['sum']} */
  sum(start, end, isMagnitude) {
    const parts = this.#parts(start, end);
    const measures = parts.map(({ column }) => column.measure(!isMagnitude));
    const unit = Unit.common(
      measures.map((measure) => measure.unit),
      this.sample.kind === 'bigint',
    );
    let units = 0n;
    measures.forEach((measure, i) => {
      units += measure.total(parts[i].start, parts[i].end, isMagnitude) * unit.per(measure.unit);
    });
    return unit.sumOf(units);
  }

  /** @type {Column['unsummableIn']} */
  unsummableIn(start, end) {
    for (const part of this.#parts(start, end)) {
      const value = part.column.unsummableIn(part.start, part.end);
      if (value !== undefined) return value;
    }
    return undefined;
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
    const parts = this.#parts(start, end);
    if (parts.length === 1) return topOf(parts[0], k);
    return (
      topAcross(parts, topOf, k, byCount(parts), MOST_LISTED) ??
      this.#askAll(start, end, (column, rows) => column.topK(...rows, k))
    );
  }

  /** @type {Column['majorities']} */
  majorities(start, end, least) {
    if (!this.#listsMajorities(start, end, least)) {
      return this.#askAll(start, end, (column, rows) => column.majorities(...rows, least));
    }
    const parts = this.#parts(start, end);
    const lists = parts.map((part) => {
      const share = shareOf(least, part, end - start);
      return { entries: part.column.majorities(part.start, part.end, share), bound: share - 1 };
    });
    return bestListed(lists, Infinity, least, byCount(parts));
  }

  /** @type {Column['explain']} */
  explain(start, end, least) {
    if (!this.#listsMajorities(start, end, least)) {
      return this.#askAll(start, end, (column, rows) => column.explain(...rows, least));
    }
    const parts = this.#parts(start, end);
    const explained = parts.map((part) =>
      part.column.explain(part.start, part.end, shareOf(least, part, end - start)),
    );
    const lists = explained.map(({ candidates }) => ({ entries: candidates, bound: 0 }));
    const rows = parts.map(rowsOf);
    const { method } = explained[rows.indexOf(Math.max(...rows))];
    return { method, candidates: bestListed(lists, Infinity, 0, byCount(parts)) };
  }

  /** @type {Column['distinct']} */
  distinct(start, end, limit) {
    const parts = this.#parts(start, end);
    const rowsIn = parts.map(({ segment }) => this.#sequence.rowsOf(segment));
    const lists = parts.map((part) => part.column.distinct(part.start, part.end, limit));
    const entries = byValue(lists)
      .slice(0, limit)
      .map(({ value, listed }) => {
        const entry = { value, count: 0, first: Infinity };
        parts.forEach((part, i) => {
          const own = listed[i] ?? (lists[i].length < limit ? undefined : describe(part, value));
          if (!own) return;
          entry.count += own.count;
          entry.first = Math.min(entry.first, rowsIn[i](part.offset + own.first));
        });
        return entry;
      });
    return entries.sort((a, b) => compareValues(a.value, b.value));
  }

  /** @type {Column['minority']} */
  minority(start, end, least) {
    return this.#askAll(start, end, (column, rows) => column.minority(...rows, least));
  }

  /** @type {Column['countDistinct']} */
  countDistinct(start, end, isPrepared) {
    return this.#askAll(start, end, (column, rows, isOwn) =>
      column.countDistinct(...rows, isPrepared && isOwn),
    );
  }

  /** @type {Column['quantiles']} */
  quantiles(start, end, shares, isPrepared) {
    return this.#askAll(start, end, (column, rows, isOwn) =>
      column.quantiles(...rows, shares, isPrepared && isOwn),
    );
  }

  /** @type {Column['changes']} */
  changes(before, after, k, byShare) {
    return this.#ask([before, after], (column, ranges) =>
      column.changes(ranges[0], ranges[1], k, byShare),
    );
  }

  /** @type {Column['prepare']} */
  prepare(query) {
    return sumOf(this.columns, (column) => column.prepare(query));
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #parts(start, end) {
    return this.#sequence.split(start, end).map(({ segment, start, end }) => {
      const { column, offset } = segment.excerpt(this.#name, start, end);
      return { segment, column, offset, start: start - offset, end: end - offset };
    });
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} least
   */
  #listsMajorities(start, end, least) {
    const { length } = this.#sequence.split(start, end);
    return length > 1 && (length * (end - start)) / least <= 4 * MOST_LISTED;
  }

  /**
   * @template T
   * @param {number} start
   * @param {number} end
   * @param {(column: Column, rows: Rows, isOwn: boolean) => T} ask
   */
  #askAll(start, end, ask) {
    return this.#ask([[start, end]], (column, [rows], isOwn) => ask(column, rows, isOwn));
  }

  /**
   * Asks one column about some ranges: a segment's own if that holds them all, or else a stand-in.
   * @template T
   * @param {Rows[]} ranges
   * @param {(column: Column, ranges: Rows[], isOwn: boolean) => T} ask
   * @returns {T}
   */
  #ask(ranges, ask) {
    // A second range may replace the excerpts that served the first.
    if (ranges.length > 1) for (const [start, end] of ranges) this.#parts(start, end);
    const partsOfRanges = ranges.map(([start, end]) => this.#parts(start, end));
    const columns = new Set(partsOfRanges.flat().map((part) => part.column));
    if (columns.size > 1) {
      return this.#numbering.ask(partsOfRanges, (column, ...joint) => ask(column, joint, false));
    }
    const [column = this.#sequence.segments[0].column(this.#name)] = columns;
    const own = partsOfRanges.map(
      ([part]) => /** @type {Rows} */ (part ? [part.start, part.end] : [0, 0]),
    );
    return ask(column, own, columns.size > 0);
  }
}

/**
 * A value that reaches a count in all reaches its share of that in some part.
 * @param {number} least
 * @param {ColumnPart} part
 * @param {number} rows
 */
const shareOf = (least, part, rows) => Math.max(1, Math.floor((least / rows) * rowsOf(part)));

/**
 * A value's count and first row in a part that did not list it.
 * @param {ColumnPart} part
 * @param {Value} value
 */
function describe({ column, start, end }, value) {
  const count = column.count(start, end, value);
  if (count === 0) return undefined;
  return {
    count,
    first: /** @type {number} */ (column.select(value, column.count(0, start, value))),
  };
}
