import { checkLength, show } from '../base/arguments.js';
import { kindOf } from '../base/kinds.js';
import { encodeNumbers } from './encode-numbers.js';
import { bigIntKeys, EncodedColumn, renumber } from './encoded-column.js';
import { complaint } from './reading.js';
import { TextList } from './text-list.js';

/** @import { Reading } from './reading.js' */

// The most entries that a Map takes in V8.
const MAX_MAPPED_VALUES = 2 ** 24;

/**
 * @template {Uint8Array | Uint32Array | Float64Array} Cells
 * @param {Cells} cells
 * @param {number} length
 * @returns {Cells}
 */
function lengthened(cells, length) {
  const longer = new /** @type {new (length: number) => Cells} */ (cells.constructor)(length);
  longer.set(cells);
  return longer;
}

/** Encodes a column that arrives one JavaScript value at a time. */
export class RowEncoder {
  #reading;
  #capacity;
  #length = 0;
  /** @type {import('../base/kinds.js').Kind} */
  #kind = 'none';
  /** @type {Uint8Array | undefined} */
  #nulls;
  // Numbers, booleans and Dates are gathered here, to be numbered together.
  #numbers = new Float64Array(0);
  // Strings and bigints are numbered in order of arrival, and sorted at the end.
  /** @type {Map<unknown, number> | undefined} */
  #arrivals;
  #ids = new Uint32Array(0);

  /**
   * @param {Reading} reading
   * @param {number} expectedLength
   */
  constructor(reading, expectedLength) {
    this.#reading = reading;
    this.#capacity = expectedLength;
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
      this.#ids[at] = this.#arrivals.get(value) ?? this.#arrive(this.#arrivals, value);
    else
      this.#numbers[at] =
        typeof value === 'object' ? /** @type {Date} */ (value).getTime() : Number(value);
  }

  finish() {
    const nulls = this.#nulls?.subarray(0, this.#length);
    if (!this.#arrivals) {
      const numbers = this.#kind === 'none' ? new Uint8Array(this.#length) : this.#numbers;
      return encodeNumbers(this.#kind, numbers.subarray(0, this.#length), nulls);
    }
    const arrivals = this.#arrivals;
    const isText = this.#kind === 'string';
    /** @type {any[]} */
    const sorted = [...arrivals.keys()];
    sorted.sort(isText ? undefined : (a, b) => (a < b ? -1 : 1));
    const places = new Uint32Array(sorted.length);
    sorted.forEach((value, id) => (places[/** @type {number} */ (arrivals.get(value))] = id));
    const ids = this.#ids.subarray(0, this.#length);
    renumber(ids, places);
    const keys = isText ? TextList.from(sorted) : bigIntKeys(sorted);
    return EncodedColumn.from(this.#kind, { ids, keys }, nulls);
  }

  #grow() {
    const { name, limit } = this.#reading;
    checkLength(name, this.#length, limit);
    const capacity = (this.#capacity = Math.min(2 * this.#capacity + 64, limit.rows));
    this.#nulls &&= lengthened(this.#nulls, capacity);
    if (this.#arrivals) this.#ids = lengthened(this.#ids, capacity);
    else if (this.#kind !== 'none') this.#numbers = lengthened(this.#numbers, capacity);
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
    if (kind === 'string' || kind === 'bigint') {
      this.#arrivals = new Map();
      this.#ids = new Uint32Array(this.#capacity);
    } else {
      this.#numbers = new Float64Array(this.#capacity);
    }
    return value;
  }

  /**
   * @param {Map<unknown, number>} arrivals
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
 * @param {Uint32Array} codes Overwritten with the ids.
 * @param {number} codeCount
 * @param {(row: number, code: number) => unknown} valueOf Asked once for each code that occurs.
 * @param {Reading} reading
 */
export function encodeByCodes(codes, codeCount, valueOf, reading) {
  const encoder = new RowEncoder(reading, 0);
  const arrivals = new Int32Array(codeCount).fill(-1);
  for (let row = 0, arrived = 0; row < codes.length; row++) {
    const code = codes[row];
    if (arrivals[code] < 0) {
      arrivals[code] = arrived++;
      encoder.add(valueOf(row, code), row);
    }
    codes[row] = arrivals[code];
  }
  const { ids, dictionary } = encoder.finish();
  renumber(codes, ids);
  return new EncodedColumn(codes, dictionary);
}
