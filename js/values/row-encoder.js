import { checkLength, show } from '../base/arguments.js';
import { kindOf } from '../base/kinds.js';
import { encodeNumbers } from './encode-numbers.js';
import { bigIntKeys, EncodedColumn } from './encoded-column.js';
import { complaint } from './reading.js';
import { TextList } from './text-list.js';

/** @import { Placed } from '../wasm/workshop.js' */
/** @import { Reading } from './reading.js' */

/** @typedef {Map<unknown, number>} Arrivals */
/** @typedef {Uint32Array | Float64Array} Cells */

// The most entries that a Map takes in V8.
const MAX_MAPPED_VALUES = 2 ** 24;

const NO_CELLS = new Float64Array(0);

// These take rows for as long as they are of one type, and return the row at which they stop. Each
// is a loop of its own so that an engine can specialize it.

/** @type {(values: unknown[], row: number, end: number, cells: Cells) => number} */
function takeNumbers(values, row, end, cells) {
  for (; row < end; row++) {
    const value = values[row];
    if (typeof value !== 'number') break;
    cells[row] = value;
  }
  return row;
}

/** @type {typeof takeNumbers} */
function takeDates(values, row, end, cells) {
  for (; row < end; row++) {
    const value = values[row];
    if (!(value instanceof Date) || Number.isNaN((cells[row] = value.getTime()))) break;
  }
  return row;
}

/** @type {(strings: number, rows: number) => boolean} Objects slow down at millions of keys. */
const mostlyRepeat = (strings, rows) => strings < 2 ** 20 && rows > 4 * (strings + 1024);

/**
 * An object finds a string by its identity, in a third of the time that a Map takes to compare it.
 * But a new string costs it far more, so it only serves once most rows are repeats.
 * @param {unknown[]} values
 * @param {number} row
 * @param {number} end
 * @param {Cells} ids
 * @param {Arrivals} known
 * @param {Record<string, number | undefined>} repeated What `known` has answered so far.
 */
function takeRepeated(values, row, end, ids, known, repeated) {
  for (; row < end; row++) {
    const value = values[row];
    const id = typeof value === 'string' ? (repeated[value] ??= known.get(value)) : undefined;
    if (id === undefined) break;
    ids[row] = id;
  }
  return row;
}

/**
 * Encodes a column that arrives one JavaScript value at a time. Between its first value and
 * `finish`, nothing else may allocate in the workshop.
 */
export class RowEncoder {
  #reading;
  #capacity;
  #length = 0;
  /** @type {import('../base/kinds.js').Kind} */
  #kind = 'none';
  /** @type {Uint8Array | undefined} */
  #nulls;
  /**
   * Strings and bigints are numbered in order of arrival, and sorted at the end.
   * @type {Arrivals | undefined}
   */
  #arrivals;
  /** @type {Record<string, number | undefined>} */
  #repeated = Object.create(null);
  /** Each row's arrival, or else its number, boolean or Date as a double. */
  #placed;
  /** @type {Cells} A view of that. */
  #cells = NO_CELLS;

  /**
   * @param {Reading} reading
   * @param {number} expectedLength
   */
  constructor(reading, expectedLength) {
    this.#reading = reading;
    this.#capacity = expectedLength;
    this.#placed = reading.workshop.allocate(0);
  }

  /**
   * @param {unknown} value
   * @param {number} row What errors call its place.
   */
  add(value, row) {
    const at = this.#length++;
    if (at === this.#capacity) this.#grow();
    if (value !== null && value !== undefined && kindOf(value) !== this.#kind) {
      value = this.#admit(value, row);
    }
    if (value === null || value === undefined) {
      (this.#nulls ??= new Uint8Array(this.#capacity))[at] = 1;
      return;
    }
    if (this.#arrivals)
      this.#cells[at] = this.#arrivals.get(value) ?? this.#arrive(this.#arrivals, value);
    else
      this.#cells[at] =
        typeof value === 'object' ? /** @type {Date} */ (value).getTime() : Number(value);
  }

  /**
   * Adds the next rows of an array that is the whole column, and whose length was expected.
   * @param {unknown[]} values
   * @param {number} start
   * @param {number} end
   */
  addRows(values, start, end) {
    for (let row = start; row < end; row++) {
      const cells = this.#cells;
      const known = this.#arrivals;
      if (this.#kind === 'number') row = takeNumbers(values, row, end, cells);
      else if (this.#kind === 'date') row = takeDates(values, row, end, cells);
      else if (known && this.#kind === 'string' && mostlyRepeat(known.size, row))
        row = takeRepeated(values, row, end, cells, known, this.#repeated);
      this.#length = row;
      if (row < end) this.add(values[row], row);
    }
  }

  finish() {
    const { workshop } = this.#reading;
    const nulls = this.#nulls?.subarray(0, this.#length);
    if (this.#kind === 'none') this.#resize(this.#length);
    this.#placed.length = this.#length;
    const [placed, arrivals] = [this.#placed, this.#arrivals];
    if (!arrivals) return encodeNumbers(this.#kind, placed, workshop, nulls);
    const isText = this.#kind === 'string';
    /** @type {any[]} */
    const sorted = [...arrivals.keys()];
    sorted.sort(isText ? undefined : (a, b) => (a < b ? -1 : 1));
    const places = workshop.allocate(sorted.length);
    const { words } = places;
    sorted.forEach((value, id) => (words[/** @type {number} */ (arrivals.get(value))] = id));
    placed.setWhere(nulls, 0);
    const keys = isText ? TextList.from(sorted) : bigIntKeys(sorted);
    return EncodedColumn.from(this.#kind, placed.lookUp(places), keys, nulls);
  }

  #grow() {
    const { name, limit } = this.#reading;
    checkLength(name, this.#length, limit);
    const capacity = (this.#capacity = Math.min(2 * this.#capacity + 64, limit.rows));
    const nulls = this.#nulls;
    if (nulls) (this.#nulls = new Uint8Array(capacity)).set(nulls);
    if (this.#kind !== 'none') this.#resize(capacity);
  }

  /** @param {number} length */
  #resize(length) {
    const old = this.#placed;
    this.#placed = this.#reading.workshop.copy(old, length, this.#arrivals ? 4 : 8);
    this.#cells = this.#arrivals ? this.#placed.words : this.#placed.reals;
    old.release();
  }

  /**
   * The first value settles the column's kind; any other that gets here must convert to it.
   * @param {unknown} given
   * @param {number} row
   */
  #admit(given, row) {
    const { convert } = this.#reading;
    const value = convert ? convert(given, row) : given;
    const kind = kindOf(value);
    if (value === null || kind === this.#kind) return value;
    if (!kind || this.#kind !== 'none') {
      const allowed = kind
        ? `earlier rows hold ${this.#kind}s, and a column holds one kind of value`
        : 'a column holds numbers, bigints, strings, booleans or valid Dates';
      throw new TypeError(
        complaint(this.#reading, `has ${show(given)} at row ${row}, but ${allowed}`),
      );
    }
    this.#kind = kind;
    if (kind === 'string' || kind === 'bigint') this.#arrivals = new Map();
    this.#resize(this.#capacity);
    return value;
  }

  /**
   * @param {Arrivals} arrivals
   * @param {unknown} value
   */
  #arrive(arrivals, value) {
    if (arrivals.size === MAX_MAPPED_VALUES) {
      const limit = `${MAX_MAPPED_VALUES} different ${this.#kind}s`;
      throw new RangeError(complaint(this.#reading, `has more than the limit of ${limit}`));
    }
    arrivals.set(value, arrivals.size);
    return arrivals.size - 1;
  }
}

/**
 * Encodes rows whose codes are equal only where their values are.
 * @param {Placed} codes Overwritten with the ids.
 * @param {number} codeCount
 * @param {(row: number, code: number) => unknown} valueOf Asked once for each code that occurs.
 * @param {Reading} reading
 */
export function encodeByCodes(codes, codeCount, valueOf, reading) {
  const encoder = new RowEncoder(reading, 0);
  const arrivals = new Int32Array(codeCount).fill(-1);
  for (let row = 0, arrived = 0, { words } = codes; row < words.length; row++) {
    const code = words[row];
    if (arrivals[code] < 0) {
      arrivals[code] = arrived++;
      encoder.add(valueOf(row, code), row);
      // The encoder may have grown the heap.
      if (words.length === 0) words = codes.words;
    }
    words[row] = arrivals[code];
  }
  const { placed, dictionary } = encoder.finish();
  return new EncodedColumn(codes.lookUp(placed), dictionary);
}
