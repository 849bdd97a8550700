// Chooses how a question about some rows is answered. In order of preference:
//
// 1. by one segment's index, if the rows are all in that segment;
// 2. by combining the answers of each segment's index, where the question allows that;
// 3. by the scan, which answers anything.
import { sumOf } from '../base/sum.js';
import { SCANS_BEFORE_GATHERING } from '../base/tuning.js';
import { rowsOf, Scan } from './scan.js';

/** @import { Rows } from '../columns/column.js' */
/** @import { Indexed } from '../measures/ranking.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { AnySegment, Part, Sequence } from '../segments/sequence.js' */
/** @import { Owners } from './scan.js' */

/**
 * What a question is about, such as one column's counts or the sums for a pair of columns.
 * @template I The index of it in one segment.
 * @template [S=I] What the scan offers in place of an index.
 * @typedef {object} Subject
 * @property {Name[]} names The columns that a scan reads.
 * @property {(segment: AnySegment, start: number, end: number) => (I & { offset: number }) | undefined} index
 *   One that has at least those rows, if it is at hand or worth building. Its own rows start at
 *   the segment's row `offset`.
 * @property {<T>(scan: Scan, firstRows: number, use: (scanned: S) => T) => T} scan
 */

export class Planner {
  #owners;
  /** @type {Map<Name, number>} */
  #scans = new Map();

  /**
   * @param {Sequence} sequence
   * @param {Owners} owners
   */
  constructor(sequence, owners) {
    this.sequence = sequence;
    this.#owners = owners;
  }

  /**
   * @template I, S, T
   * @param {Subject<I, S>} subject
   * @param {Rows[]} ranges One, or two to compare.
   * @param {(index: I | S, ...ranges: Rows[]) => T} ask
   * @param {(parts: Indexed<I>[]) => T | undefined} [combine] May give up.
   * @returns {T}
   */
  answer(subject, ranges, ask, combine) {
    const partsByRange = ranges.map(([start, end]) => this.sequence.split(start, end));
    const parts = partsByRange.length === 1 ? partsByRange[0] : partsByRange.flat();
    if (parts.some(({ segment }) => segment !== parts[0].segment)) {
      const indexed = combine && indexedParts(subject, parts);
      const combined = indexed && combine(indexed);
      if (combined !== undefined) return combined;
    } else if (parts.length > 0) {
      const start = Math.min(parts[0].start, parts[parts.length - 1].start);
      const end = Math.max(parts[0].end, parts[parts.length - 1].end);
      const index = subject.index(parts[0].segment, start, end);
      if (index) return ask(index, ...partsByRange.map(([part]) => rowsIn(index, part)));
    }
    this.#gatherIfRepeated(subject.names, parts);
    const firstRows = sumOf(partsByRange[0], rowsOf);
    return this.scan(parts, (scan) =>
      subject.scan(scan, firstRows, (scanned) =>
        ask(scanned, [0, firstRows], [firstRows, scan.length]),
      ),
    );
  }

  /**
   * @template T
   * @param {Part[]} parts
   * @param {(scan: Scan) => T} work
   */
  scan(parts, work) {
    return Scan.run(this.sequence.orEmpty(parts), this.#owners, work);
  }

  /**
   * A brush repays the gathering of a view's columns, which a question after each append does not.
   * An append replaces the planner, so only the brush reaches this count.
   * @param {Name[]} names
   * @param {Part[]} parts
   */
  #gatherIfRepeated(names, parts) {
    for (const name of names) {
      const scans = this.#scans.get(name) ?? 0;
      this.#scans.set(name, scans + 1);
      if (scans >= SCANS_BEFORE_GATHERING) for (const { segment } of parts) segment.column(name);
    }
  }
}

/**
 * @param {{ offset: number }} index
 * @param {Part} [part]
 * @returns {Rows}
 */
const rowsIn = ({ offset }, part) => (part ? [part.start - offset, part.end - offset] : [0, 0]);

/**
 * @template I, S
 * @param {Subject<I, S>} subject
 * @param {Part[]} parts
 * @returns {Indexed<I>[] | undefined} Undefined unless every part has an index.
 */
export function indexedParts(subject, parts) {
  const indexed = [];
  for (const { segment, start, end } of parts) {
    const index = subject.index(segment, start, end);
    if (!index) return undefined;
    indexed.push({ index, start: start - index.offset, end: end - index.offset });
  }
  return indexed;
}
