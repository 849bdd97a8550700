// The vectors of apache-arrow and of Flechette, known by their shape alone.
import { UNIT } from './instants.js';
import { complaint } from './reading.js';

/** @import { BigIntArray, NumberArray } from '../base/kinds.js' */
/** @import { Wording } from './reading.js' */

/**
 * @typedef {object} Chunk
 * @property {number} length
 * @property {number} nullCount
 * @property {NumberArray | BigIntArray} values
 * @property {Uint8Array} [nullBitmap] apache-arrow's name for the validity bits
 * @property {Uint8Array} [validity] Flechette's
 * @property {number} [offset] Where a slice starts in its bitmaps; other buffers are sliced already
 * @property {Int32Array | BigInt64Array} [valueOffsets] apache-arrow's name for where strings start
 * @property {Int32Array | BigInt64Array} [offsets] Flechette's
 * @property {number} [stride]
 * @property {Vector} [dictionary]
 * @property {Chunk[]} [children] Of runs: where each ends, and the value of each
 * @property {(index: number) => unknown} [at] Flechette's value for a cell
 */

/**
 * @typedef {object} Type
 * @property {number} typeId
 * @property {number} [unit]
 * @property {number} [scale]
 * @property {number} [bitWidth]
 * @property {number} [precision] Of floats: 0 for half, 1 for single and 2 for double
 * @property {Type} [dictionary]
 * @property {{ type: Type }[]} [children]
 */

/**
 * @typedef {Iterable<unknown> & {
 *   length: number,
 *   type: Type,
 *   data: readonly Chunk[],
 *   get: (row: number) => unknown,
 * }} Vector
 */

/** Type ids of the Arrow format. */
export const TYPE = {
  dictionary: -1,
  int: 2,
  float: 3,
  utf8: 5,
  bool: 6,
  decimal: 7,
  date: 8,
  time: 9,
  timestamp: 10,
  duration: 18,
  largeUtf8: 20,
  runEndEncoded: 22,
};

/**
 * @param {any} value
 * @returns {value is Vector}
 */
export function isArrowVector(value) {
  return (
    Array.isArray(value?.data) &&
    typeof value.type?.typeId === 'number' &&
    typeof value.get === 'function'
  );
}

/**
 * The type of the values, under any dictionary or runs.
 * @param {{ type: Type }} vector
 * @returns {Type}
 */
export function valueTypeOf({ type }) {
  if (type.dictionary) return valueTypeOf({ type: type.dictionary });
  return type.typeId === TYPE.runEndEncoded && type.children ? valueTypeOf(type.children[1]) : type;
}

/**
 * The unit of a vector of instants. Dates count as milliseconds, which is how libraries give them.
 * @param {Vector} vector
 */
export function unitOf(vector) {
  const { typeId, unit = 0 } = valueTypeOf(vector);
  if (typeId === TYPE.timestamp) return unit + 1;
  return typeId === TYPE.date ? UNIT.millisecond : UNIT.none;
}

/**
 * The width of floats that are narrower than a double, or 0.
 * @param {Vector} vector
 */
export function floatBitsOf(vector) {
  const { typeId, precision = 2 } = valueTypeOf(vector);
  return typeId === TYPE.float && precision < 2 ? 16 << precision : 0;
}

/**
 * @param {ArrayLike<number>} bitmap
 * @param {number} index
 */
export const bitAt = (bitmap, index) => (bitmap[index >> 3] >> (index & 7)) & 1;

/**
 * Calls `visit` with each chunk that has rows, and the row at which it starts.
 * @param {Vector} vector
 * @param {(chunk: Chunk, start: number) => void} visit
 */
export function eachChunk(vector, visit) {
  let start = 0;
  for (const chunk of vector.data) {
    if (chunk.length > 0) visit(chunk, start);
    start += chunk.length;
  }
}

/**
 * 1 for each null row, or undefined if there is none.
 * @param {Vector} vector
 */
export function nullsOf(vector) {
  /** @type {Uint8Array | undefined} */
  let nulls;
  eachChunk(
    vector,
    ({ length, nullCount, nullBitmap, validity = nullBitmap, offset = 0 }, start) => {
      if (nullCount === 0 || !validity?.length) return;
      for (let i = 0; i < length; i++) {
        if (!bitAt(validity, offset + i)) (nulls ??= new Uint8Array(vector.length))[start + i] = 1;
      }
    },
  );
  return nulls;
}

/**
 * @param {Wording} reading
 * @param {number} row
 * @param {any} cause What the library threw.
 */
function unreadable(reading, row, cause) {
  const reason = String(cause?.message ?? cause).replace(/\.$/, '');
  const message = complaint(reading, `has a value at row ${row} that Arrow cannot read: ${reason}`);
  return new (cause?.name === 'TypeError' ? TypeError : RangeError)(message, { cause });
}

/**
 * The library's value for a cell.
 * @param {Vector} vector
 * @param {number} index
 * @param {Wording} reading
 * @param {number} row What errors call its place, which differs in a dictionary.
 */
export function cellAt(vector, index, reading, row = index) {
  try {
    return vector.get(index);
  } catch (cause) {
    throw unreadable(reading, row, cause);
  }
}

/**
 * The library's values for all cells.
 * @param {Vector} vector
 * @param {Wording} reading
 * @returns {IterableIterator<unknown>}
 */
export function cellsOf(vector, reading) {
  const cells = vector[Symbol.iterator]();
  let row = -1;
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      row++;
      try {
        return cells.next();
      } catch (cause) {
        throw unreadable(reading, row, cause);
      }
    },
  };
}
