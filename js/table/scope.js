import { Link } from '../base/link.js';
import { sumOf } from '../base/sum.js';
import { ColumnSums } from '../columns/column-sums.js';
import { ColumnUniques } from '../columns/column-uniques.js';
import { saveColumn } from '../columns/saved-column.js';
import { JointNumbering } from '../segments/joint-numbering.js';
import { MergedColumn } from '../segments/merged-column.js';
import { MergedSums } from '../segments/merged-sums.js';
import { MergedUniques } from '../segments/merged-uniques.js';
import { Sequence } from '../segments/sequence.js';
import { saveTable } from './saved-table.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { AnySegment } from '../segments/sequence.js' */
/** @import { Store, Whole } from './store.js' */

/** @typedef {Column | MergedColumn} Series */

/**
 * The rows that a table has now, and what answers for them: a segment's own structures while there
 * is one whole segment, and otherwise the layer that merges them. A View narrows the segments.
 */
export class Scope {
  /** @type {Map<Name, JointNumbering>} */
  #numberings = new Map();
  #sequence = new Link('FrequencyTable', this, () => {
    for (const numbering of this.#numberings.values()) numbering.prune();
    return new Sequence(this.segments());
  });
  /** @type {import('./filter.js').Condition[]} */
  conditions = [];

  /** @param {Store} store */
  constructor(store) {
    this.store = store;
  }

  get isFreed() {
    return this.store.isFreed;
  }

  use() {
    return this.store.changes;
  }

  /** Throws once freed. */
  get sequence() {
    return this.#sequence.current;
  }

  get length() {
    return this.store.length;
  }

  get byteLength() {
    return this.store.byteLength;
  }

  /** @returns {AnySegment[]} */
  segments() {
    return this.store.segments;
  }

  /**
   * Those whose columns hold anything now.
   * @returns {Iterable<AnySegment>}
   */
  heldSegments() {
    return this.store.segments;
  }

  /**
   * @param {string} columnName
   * @returns {Series}
   */
  series(columnName) {
    const { sequence, store } = this;
    const name = store.resolve(columnName);
    return sequence.only?.hasAtHand(name)
      ? sequence.only.column(name)
      : new MergedColumn(sequence, name, store.sampleOf(columnName), this.#numberingOf(name));
  }

  /**
   * @param {string} columnName
   * @param {string} measureName
   */
  sums(columnName, measureName) {
    const { sequence } = this;
    const sumsOf = this.#deriver(ColumnSums, columnName, measureName);
    const isBigInt = this.store.sampleOf(measureName).kind === 'bigint';
    return sequence.only ? sumsOf(sequence.only) : new MergedSums(sequence, sumsOf, isBigInt);
  }

  /**
   * @param {string} columnName
   * @param {string} idName
   */
  uniques(columnName, idName) {
    const { sequence } = this;
    const uniquesOf = this.#deriver(ColumnUniques, columnName, idName);
    if (sequence.only) return uniquesOf(sequence.only);
    const name = this.store.resolve(idName);
    return new MergedUniques(sequence, uniquesOf, name, this.#numberingOf(name));
  }

  /**
   * What has been derived so far for a pair of columns, to measure or to free.
   * @param {typeof ColumnSums | typeof ColumnUniques} Pairing
   * @param {string} columnName
   * @param {string} otherName
   */
  derivedFor(Pairing, columnName, otherName) {
    const key = pairKey(Pairing, otherName);
    const segments = () => (this.isFreed ? [] : [...this.heldSegments()]);
    return {
      size: () =>
        sumOf(segments(), ({ columns }) => {
          const own = columns.get(columnName)?.derived.sizeOf(key) ?? 0;
          const hasMeasure = own > 0 && Pairing === ColumnSums;
          return own + ((hasMeasure && columns.get(otherName)?.derived.sizeOf('measure')) || 0);
        }),
      free: () => segments().forEach(({ columns }) => columns.get(columnName)?.derived.drop(key)),
    };
  }

  save() {
    return this.withWhole(this.store.names, (whole) => saveTable(this.store, whole));
  }

  /** @param {string} name */
  saveColumn(name) {
    return this.withWhole([name], ({ segment }) =>
      saveColumn(segment.column(this.store.resolve(name))),
    );
  }

  /**
   * Lends one segment of all the rows, just as `from` would build it.
   * @template T
   * @param {string[]} names The columns that it needs.
   * @param {(whole: Whole) => T} use
   */
  withWhole(names, use) {
    const { isWhole, segments, scale } = this.store;
    return isWhole ? use({ segment: segments[0], scale }) : this.withRewritten(names, use);
  }

  /**
   * @template T
   * @param {string[]} names
   * @param {(whole: Whole) => T} use
   */
  withRewritten(names, use) {
    const { store } = this;
    const whole = store.rewrite(
      this.sequence,
      names.map((name) => store.resolve(name)),
    );
    try {
      return use(whole);
    } finally {
      whole.segment.free();
    }
  }

  optimize() {
    this.store.optimize();
  }

  free() {
    this.store.free();
  }

  /**
   * @template {ColumnSums | ColumnUniques} T
   * @param {new (column: Column, other: Column) => T} Pairing
   * @param {string} columnName
   * @param {string} otherName
   * @returns {(segment: AnySegment) => T}
   */
  #deriver(Pairing, columnName, otherName) {
    const [name, other] = [this.store.resolve(columnName), this.store.resolve(otherName)];
    const key = pairKey(Pairing, otherName);
    return (segment) => {
      const column = segment.column(name);
      return column.derived.get(key, () => new Pairing(column, segment.column(other)));
    };
  }

  /** @param {Name} name */
  #numberingOf(name) {
    let numbering = this.#numberings.get(name);
    if (!numbering) this.#numberings.set(name, (numbering = new JointNumbering()));
    return numbering;
  }
}

/**
 * @param {unknown} Pairing
 * @param {string} otherName
 */
const pairKey = (Pairing, otherName) =>
  `${Pairing === ColumnSums ? 'sums' : 'uniques'} ${otherName}`;
