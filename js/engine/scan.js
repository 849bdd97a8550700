// The general method: reads the selected rows of any number of segments into a workshop, where C
// works on them as plain arrays.
import { sumOf } from '../base/sum.js';
import {
  MARKED_VALUES_PER_SCANNED_ID,
  ROWS_PER_TALLIED_VALUE,
  VALUES_PER_SCANNED_ID,
} from '../base/tuning.js';
import { Column } from '../columns/column.js';
import { concatenate } from '../values/encode-numbers.js';
import { EncodedColumn } from '../values/encoded-column.js';
import { Core } from '../wasm/core.js';
import { checked } from '../wasm/heap.js';
import { Workshop } from '../wasm/workshop.js';
import { numberJointly, numberOccurring } from './numbering.js';

/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { Placed } from '../wasm/workshop.js' */
/** @import { Piece } from './numbering.js' */

/**
 * Who keeps a joint numbering: the table, unless it takes in a view's own dictionaries.
 * @typedef {{ table: object, view?: object }} Owners
 */

/** @param {{ start: number, end: number }} part */
export const rowsOf = ({ start, end }) => end - start;

/**
 * A view's column that kept the whole dictionary shares the whole column's place in a numbering.
 * @param {Column} column
 * @param {Column} whole
 */
const sourceOf = (column, whole) => (column.dictionary === whole.dictionary ? whole : column);

/**
 * A column's ids in some parts, end to end.
 * @param {Part[]} parts
 * @param {Name} name
 * @param {Workshop} workshop
 */
function readPieces(parts, name, workshop) {
  const all = workshop.allocate(sumOf(parts, rowsOf));
  let at = 0;
  const pieces = parts.map(({ segment, start, end }) => {
    const [whole, held] = [segment.whole.column(name), segment.held(name)];
    const ids = all.slice(at, (at += end - start));
    const isHeld = held?.length === segment.length;
    if (isHeld) held.read(start, ids.words);
    else whole.read(start, ids.words, segment.mask);
    return { ids, source: isHeld ? sourceOf(held, whole) : whole };
  });
  return { all, pieces };
}

/**
 * The keys of the times in some parts, end to end, for the caller to release.
 * @param {Part[]} parts
 * @param {Workshop} workshop
 */
export function readKeys(parts, workshop) {
  const keys = workshop.allocate(sumOf(parts, rowsOf), 8);
  let at = 0;
  for (const { segment, start, end } of parts)
    segment.whole.points.read(start, keys.keys.subarray(at, (at += end - start)), segment.mask);
  return keys;
}

/**
 * The rows of some parts as indexing would number them, for the caller to release.
 * @param {Part[]} parts
 * @param {Name} name
 * @param {Workshop} workshop
 */
export function readColumn(parts, name, workshop) {
  const { all, pieces } = readPieces(parts, name, workshop);
  return new EncodedColumn(all, numberOccurring(pieces, workshop));
}

/** The rows of some parts, in the order of those. All that it allocates goes when it ends. */
export class Scan {
  #owners;
  /** @type {Map<Name, EncodedColumn>} */
  #columns = new Map();
  /** @type {Placed[]} */
  #owned = [];

  /**
   * @param {Part[]} parts
   * @param {Owners} owners
   * @param {Workshop} workshop
   */
  constructor(parts, owners, workshop) {
    this.parts = parts;
    this.#owners = owners;
    this.workshop = workshop;
    this.length = sumOf(parts, rowsOf);
  }

  /**
   * @template T
   * @param {Part[]} parts
   * @param {Owners} owners
   * @param {(scan: Scan) => T} work
   */
  static run(parts, owners, work) {
    return Workshop.runScan((workshop) => {
      const scan = new Scan(parts, owners, workshop);
      const result = work(scan);
      for (const placed of scan.#owned) placed.release();
      return result;
    });
  }

  /**
   * A scan of other rows, which ends with this one.
   * @param {Part[]} parts
   */
  beside(parts) {
    const scan = new Scan(parts, this.#owners, this.workshop);
    scan.#owned = this.#owned;
    return scan;
  }

  /** @param {Placed} placed To be released when the scan ends. */
  own(placed) {
    this.#owned.push(placed);
    return placed;
  }

  /** @param {number} length */
  zeros(length) {
    const placed = this.own(this.workshop.allocate(length));
    placed.words.fill(0);
    return placed;
  }

  /**
   * Each row's id, with a dictionary that may have other values too.
   * @param {Name} name
   * @param {boolean} [maySpread] Whether those others cost the caller at most a bit each.
   */
  column(name, maySpread) {
    let column = this.#columns.get(name);
    if (column) return column;
    const { all, pieces } = readPieces(this.parts, name, this.workshop);
    column = new EncodedColumn(this.own(all), this.#number(pieces, name, maySpread));
    this.#columns.set(name, column);
    return column;
  }

  /**
   * Lends a column that knows only how often each value occurs, in the first rows and in the rest.
   * @template T
   * @param {Name} name
   * @param {number} firstRows Where a part ends.
   * @param {(column: Column) => T} use
   */
  withCounts(name, firstRows, use) {
    const { heap } = this.workshop;
    const tallies = this.parts.map((part) => this.#tally(part, name));
    const dictionary = this.#number(tallies, name);
    const counts = this.zeros(dictionary.size * (firstRows < this.length ? 2 : 1));
    let row = 0;
    tallies.forEach(({ ids, weights }, i) => {
      const { address } = counts.slice(row < firstRows ? 0 : dictionary.size);
      heap.exports.countGroups(ids.address, weights?.address ?? 0, ids.length, address);
      row += rowsOf(this.parts[i]);
    });
    checked(heap.exports.openCounts(counts.address, dictionary.size, firstRows, row - firstRows));
    const column = Column.ofCounts(new Core(heap, 'Index', 0, 0), dictionary);
    try {
      return use(column);
    } finally {
      column.free();
    }
  }

  /**
   * How many different values some lists have between them.
   * @param {Name} name
   * @param {(part: number) => Uint32Array} idsOf Some ids in each part's own column.
   */
  countDifferent(name, idsOf) {
    const pieces = this.parts.map(({ segment }, i) => ({
      source: sourceOf(segment.column(name), segment.whole.column(name)),
      ids: this.own(this.workshop.place(idsOf(i))),
    }));
    const { size } = this.#number(pieces, name);
    const all = this.own(this.workshop.allocate(sumOf(pieces, ({ ids }) => ids.length)));
    concatenate(
      pieces.map(({ ids }) => ids.words),
      all.words,
    );
    return all.renumber(size).length;
  }

  /**
   * A part's values with their counts, from its index; or just its rows, if those are few.
   * @param {Part} part
   * @param {Name} name
   * @returns {Piece & { weights?: Placed }}
   */
  #tally(part, name) {
    const { segment, start, end } = part;
    const whole = segment.whole.column(name);
    if (end - start < ROWS_PER_TALLIED_VALUE * (segment.held(name) ?? whole).idCount) {
      const { all, pieces } = readPieces([part], name, this.workshop);
      this.own(all);
      return pieces[0];
    }
    const column = segment.excerpt(name, start, end);
    const tally = column.tally(start - column.offset, end - column.offset);
    const [ids, weights] = tally.map((numbers) => this.own(this.workshop.place(numbers)));
    return { ids, weights, source: sourceOf(column, whole) };
  }

  /**
   * @param {Piece[]} pieces
   * @param {Name} name
   * @param {boolean} [maySpread]
   */
  #number(pieces, name, maySpread) {
    const [{ source }] = pieces;
    const perId = maySpread ? MARKED_VALUES_PER_SCANNED_ID : VALUES_PER_SCANNED_ID;
    const isNumbered =
      pieces.every((piece) => piece.source === source) &&
      source.idCount <= perId * sumOf(pieces, ({ ids }) => ids.length);
    if (isNumbered) return source.dictionary;
    const { table, view = table } = this.#owners;
    const areWhole = pieces.every(
      (piece, i) => piece.source === this.parts[i].segment.whole.column(name),
    );
    return numberJointly(pieces, this.workshop, areWhole ? table : view, name);
  }
}
