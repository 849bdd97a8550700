// Reads the vectors of apache-arrow and of Flechette from their buffers, by their shape alone.
//
// Rows are numbered by their raw bits. Where a library turns those into something else (times,
// half floats, dictionary codes) it is asked once per different value, so that the index holds
// just what iterating the vector would give.
import { encodeNumbers } from './encode-numbers.js';
import { EncodedColumn, renumber } from './encoded-column.js';
import { holdsBigInts, isTypedArray, kindOf } from './kinds.js';
import { RowEncoder } from './row-encoder.js';

/** @import { RowLimit } from '../arguments.js' */
/** @import { BigIntArray, NumberArray } from './kinds.js' */

/**
 * @typedef {object} Chunk
 * @property {number} length
 * @property {number} nullCount
 * @property {NumberArray | BigIntArray} values
 * @property {Uint8Array} [nullBitmap] apache-arrow's name for the validity bits
 * @property {Uint8Array} [validity] Flechette's
 * @property {number} [offset] Where a slice starts in its bitmaps; other buffers are sliced already
 * @property {number} [stride]
 * @property {Vector} [dictionary]
 */

/**
 * @typedef {object} Vector
 * @property {number} length
 * @property {{ typeId: number, dictionary?: { typeId: number } }} type
 * @property {readonly Chunk[]} data
 * @property {(row: number) => unknown} get
 */

// Type ids of the Arrow format.
const TYPE = {
  dictionary: -1,
  int: 2,
  float: 3,
  bool: 6,
  date: 8,
  time: 9,
  timestamp: 10,
  duration: 18,
};
const FIXED_WIDTH = [TYPE.int, TYPE.float, TYPE.date, TYPE.time, TYPE.timestamp, TYPE.duration];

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
 * Whether this is a vector of instants, which both libraries give as milliseconds by default.
 * @param {unknown} value
 */
export function holdsInstants(value) {
  if (!isArrowVector(value)) return false;
  return [TYPE.date, TYPE.timestamp].includes((value.type.dictionary ?? value.type).typeId);
}

/**
 * @param {ArrayLike<number>} bitmap
 * @param {number} index
 */
const bitAt = (bitmap, index) => (bitmap[index >> 3] >> (index & 7)) & 1;

/**
 * Calls `visit` with each chunk that has rows, and the row at which it starts.
 * @param {Vector} vector
 * @param {(chunk: Chunk, start: number) => void} visit
 */
function eachChunk(vector, visit) {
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
function nullsOf(vector) {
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
 * Encodes rows whose codes are equal only where their values are.
 * @param {Uint32Array} codes Overwritten with the ids.
 * @param {number} codeCount
 * @param {(row: number, code: number) => unknown} valueOf
 * @param {RowEncoder} encoder
 */
function encodeByCodes(codes, codeCount, valueOf, encoder) {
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

/**
 * Chunks may have dictionaries of their own, so each dictionary gets a span of codes. One that
 * only adds to the last, as a stream's deltas do, continues its span. 0 is null.
 * @param {Vector} vector
 * @param {string} name
 * @param {RowEncoder} encoder
 */
function encodeDictionary(vector, name, encoder) {
  const nulls = nullsOf(vector);
  const codes = new Uint32Array(vector.length);
  /** @type {{ end: number, dictionary: Vector, first: number }[]} */
  const spans = [];
  let codeCount = 1;
  eachChunk(vector, ({ length, values, dictionary = vector }, start) => {
    const last = spans.at(-1);
    const continues = last?.dictionary.data.every((chunk, i) => chunk === dictionary.data[i]);
    const first = last && continues ? last.first : codeCount;
    const size = dictionary.length;
    codeCount = first + size;
    spans.push({ end: start + length, dictionary, first });
    const own = values.subarray(0, length);
    codes.set(holdsBigInts(own) ? Array.from(own, Number) : own, start);
    for (let row = start; row < start + length; row++) {
      if (nulls?.[row]) codes[row] = 0;
      else if (codes[row] < size) codes[row] += first;
      else throw new RangeError(`${name} has a code at row ${row} that its dictionary lacks.`);
    }
  });
  let span = 0;
  /** @type {(row: number, code: number) => unknown} */
  const valueOf = (row, code) => {
    while (spans[span].end <= row) span++;
    return code === 0 ? null : spans[span].dictionary.get(code - spans[span].first);
  };
  return encodeByCodes(codes, codeCount, valueOf, encoder);
}

/** @param {Vector} vector */
function encodeBooleans(vector) {
  const cells = new Uint8Array(vector.length);
  eachChunk(vector, ({ length, values, offset = 0 }, start) => {
    for (let i = 0; i < length; i++)
      cells[start + i] = bitAt(/** @type {Uint8Array} */ (values), offset + i);
  });
  return encodeNumbers('boolean', cells, nullsOf(vector));
}

/**
 * @param {Vector} vector
 * @param {Chunk} sample
 * @param {RowEncoder} encoder
 */
function encodeFixedWidth(vector, sample, encoder) {
  const Cells = /** @type {new (length: number) => NumberArray} */ (sample.values.constructor);
  const cells = new Cells(vector.length);
  eachChunk(vector, ({ length, values }, start) => {
    cells.set(/** @type {NumberArray} */ (values.subarray(0, length)), start);
  });
  const nulls = nullsOf(vector);
  const raw = encodeNumbers(holdsBigInts(cells) ? 'bigint' : 'number', cells, nulls);
  const { typeId } = vector.type;
  const { kind, size } = raw.dictionary;
  const isFinal =
    kind === 'none' ||
    (typeId === TYPE.float && cells.BYTES_PER_ELEMENT > 2) ||
    (typeId === TYPE.int &&
      (kind === 'number' || kindOf(vector.get(nulls?.indexOf(0) ?? 0)) === kind));
  return isFinal ? raw : encodeByCodes(raw.ids, size, (row) => vector.get(row), encoder);
}

/**
 * @param {Vector} vector
 * @param {string} name
 * @param {RowLimit} limit
 * @returns {EncodedColumn | undefined} Undefined for a type that has to be iterated.
 */
export function encodeArrow(vector, name, limit) {
  const { typeId } = vector.type;
  const encoder = new RowEncoder(name, limit, 0);
  const sample = vector.data.find((chunk) => chunk.length > 0);
  if (!sample || !isTypedArray(sample.values) || (sample.stride ?? 1) !== 1) return undefined;
  if (typeId === TYPE.dictionary) return encodeDictionary(vector, name, encoder);
  if (typeId === TYPE.bool) return encodeBooleans(vector);
  return FIXED_WIDTH.includes(typeId) ? encodeFixedWidth(vector, sample, encoder) : undefined;
}
