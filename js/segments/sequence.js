// The one place that knows how the rows of several segments interleave. Rows go by time, and then by
// the order in which their segments arrived, so late rows need only be a segment like any other.

/** @import { Integer } from '../points/points.js' */
/** @import { FilteredSegment } from './filtered-segment.js' */
/** @import { Segment } from './segment.js' */

/** @typedef {Segment | FilteredSegment} AnySegment */

/**
 * Some rows of one segment.
 * @typedef {{ segment: AnySegment, start: number, end: number }} Part
 */

/**
 * All that a segment has left, and where its first and last rows stand in the whole.
 * @typedef {Part & Extremes & { firstRow: number, lastRow: number }} Span
 */

/** @typedef {{ firstKey: Integer, lastKey: Integer }} Extremes The keys of some rows' first and last times. */

/** @param {Integer} key */
export const nextKey = (key) => (typeof key === 'bigint' ? key + 1n : key + 1);

/**
 * @param {Extremes[]} all
 * @returns {Extremes | undefined} Undefined if there are no rows.
 */
export function extremesOf(all) {
  if (all.length === 0) return undefined;
  return {
    firstKey: all.map(({ firstKey }) => firstKey).reduce((a, b) => (a < b ? a : b)),
    lastKey: all.map(({ lastKey }) => lastKey).reduce((a, b) => (a > b ? a : b)),
  };
}

/**
 * Where in a span's segment the rows from a key on start.
 * @param {Span} span
 * @param {Integer} key
 */
function positionOf({ segment, start, end, firstKey, lastKey }, key) {
  if (key <= firstKey) return start;
  return key > lastKey ? end : segment.rows(key, key)[0];
}

/** The rows of a table or a view, at one moment. */
export class Sequence {
  /** @type {Span[]} */
  spans = [];
  length = 0;
  /**
   * The segment that is all of it, as most tables' is.
   * @type {AnySegment | undefined}
   */
  only;
  /** @type {{ start: number, end: number, parts: Part[] } | undefined} */
  #lastSplit;

  /**
   * @param {AnySegment[]} segments In order of arrival; at least one.
   * @param {(segment: AnySegment) => number} [startOf] How many of a segment's rows to leave out.
   */
  constructor(segments, startOf = (segment) => segment.dropped) {
    this.segments = segments;
    for (const segment of segments) {
      const [start, end] = [startOf(segment), segment.length];
      if (start === end) continue;
      const [firstKey, lastKey] = [segment.keyAt(start), segment.keyAt(end - 1)];
      const firstRow = this.length;
      this.length += end - start;
      this.spans.push({
        segment,
        start,
        end,
        firstKey,
        lastKey,
        firstRow,
        lastRow: this.length - 1,
      });
    }
    if (segments.length === 1 && segments[0].length === this.length) [this.only] = segments;
    const { spans } = this;
    this.isInterleaved = spans.some((span, i) => i > 0 && span.firstKey < spans[i - 1].lastKey);
    for (const span of this.isInterleaved ? spans : []) {
      span.firstRow = this.#rowByKey(span, span.start, span.firstKey);
      span.lastRow = this.#rowByKey(span, span.end - 1, span.lastKey);
    }
  }

  /**
   * The rows whose keys lie in [low, high).
   * @param {Integer} low
   * @param {Integer} high
   * @returns {[start: number, end: number]}
   */
  rows(low, high) {
    if (this.only) return this.only.rows(low, high);
    let [start, end] = [0, 0];
    for (const span of this.spans) {
      start += positionOf(span, low) - span.start;
      end += positionOf(span, high) - span.start;
    }
    return [start, end];
  }

  /**
   * Each segment's share of a range, where it has any.
   * @param {number} start
   * @param {number} end
   * @returns {Part[]}
   */
  split(start, end) {
    // A dashboard asks each of its columns about the same range.
    const last = this.#lastSplit;
    if (last?.start === start && last.end === end) return last.parts;
    const [starts, ends] = [this.#cut(start), this.#cut(end)];
    const parts = this.spans
      .map(({ segment }, i) => ({ segment, start: starts[i], end: ends[i] }))
      .filter((part) => part.start < part.end);
    this.#lastSplit = { start, end, parts };
    return parts;
  }

  /**
   * The same parts, or an empty one in place of none, since a scan needs a column to read.
   * @param {Part[]} parts
   */
  orEmpty(parts) {
    return parts.length > 0 ? parts : [{ segment: this.segments[0], start: 0, end: 0 }];
  }

  /**
   * The segment that holds a row, whose place there is `start`.
   * @param {number} row
   * @returns {Part}
   */
  locate(row) {
    return this.only
      ? { segment: this.only, start: row, end: row + 1 }
      : this.split(row, row + 1)[0];
  }

  /**
   * The inverse, for the rows of one segment.
   * @param {AnySegment} segment
   * @returns {(position: number) => number}
   */
  rowsOf(segment) {
    const span = /** @type {Span} */ (this.spans.find((other) => other.segment === segment));
    const isUnbroken = span.lastRow - span.firstRow === span.end - 1 - span.start;
    return isUnbroken
      ? (position) => span.firstRow + position - span.start
      : (position) => this.#rowByKey(span, position, segment.keyAt(position));
  }

  /**
   * How far each span has got when a row of one of them comes up.
   * @param {Span} own
   * @param {number} position
   * @param {Integer} key That row's.
   */
  #positionsAt(own, position, key) {
    let bound = nextKey(key);
    return this.spans.map((span) => {
      if (span !== own) return positionOf(span, bound);
      // Later segments' rows of the same time come after it.
      bound = key;
      return position;
    });
  }

  /** @param {number[]} positions */
  #rowsBefore(positions) {
    return positions.reduce((rows, position, i) => rows + position - this.spans[i].start, 0);
  }

  /**
   * @param {Span} span
   * @param {number} position
   * @param {Integer} key
   */
  #rowByKey(span, position, key) {
    return this.#rowsBefore(this.#positionsAt(span, position, key));
  }

  /**
   * Each span's position at a row of the whole. If several spans overlap at that row, this
   * binary-searches the one with the most candidate positions, until only one is left open.
   * @param {number} row
   */
  #cut(row) {
    const { spans } = this;
    const lows = spans.map((span) => (row > span.lastRow ? span.end : span.start));
    const highs = spans.map((span) => (row > span.firstRow ? span.end : span.start));
    for (;;) {
      let [widest, inDoubt] = [0, 0];
      for (let i = 0; i < spans.length; i++) {
        if (lows[i] < highs[i]) inDoubt++;
        if (highs[i] - lows[i] > highs[widest] - lows[widest]) widest = i;
      }
      if (inDoubt === 1) lows[widest] += row - this.#rowsBefore(lows);
      if (inDoubt <= 1) return lows;
      const [span, middle] = [spans[widest], (lows[widest] + highs[widest]) >>> 1];
      const positions = this.#positionsAt(span, middle, span.segment.keyAt(middle));
      const isBefore = this.#rowsBefore(positions) < row;
      if (isBefore) positions[widest]++;
      positions.forEach((position, i) => {
        (isBefore ? lows : highs)[i] = Math.max(lows[i], Math.min(position, highs[i]));
      });
    }
  }
}
