// Reads Arrow vectors from their buffers.
//
// Rows are numbered by their raw bits. Where a library turns those into something else (times,
// half floats, dictionary codes) it is asked once per different value, so that the index holds
// what iterating the vector would give.
import { holdsBigInts, isTypedArray, kindOf } from '../base/kinds.js';
import { encodeTexts } from './arrow-text.js';
import {
  bitAt,
  cellAt,
  eachChunk,
  floatBitsOf,
  nullsOf,
  TYPE,
  unitOf,
  valueTypeOf,
} from './arrow-vector.js';
import { MAX_PLACES, numberOfDecimal } from './decimals.js';
import { encodeNumbers } from './encode-numbers.js';
import { EncodedColumn } from './encoded-column.js';
import { PLAIN } from './precision.js';
import { complaint } from './reading.js';
import { encodeByCodes, RowEncoder } from './row-encoder.js';

/** @import { Chunk, Vector } from './arrow-vector.js' */
/** @import { Reading } from './reading.js' */

/** @typedef {(vector: Vector, index: number, reading: Reading, row: number) => unknown} LookUp */

const FIXED_WIDTH = [TYPE.int, TYPE.float, TYPE.date, TYPE.time, TYPE.timestamp, TYPE.duration];

/**
 * Each code is looked up once for a run of chunks that share a dictionary, or add to it as a
 * stream's deltas do. One table serves all runs, so memory follows the largest dictionary.
 * @param {Vector} vector
 * @param {Reading} reading
 * @param {LookUp} lookUp
 */
function encodeDictionary(vector, reading, lookUp) {
  const encoder = new RowEncoder(reading, 0);
  const nulls = nullsOf(vector);
  const placed = reading.workshop.allocate(vector.length);
  const largest = vector.data.reduce((most, c) => Math.max(most, c.dictionary?.length ?? 0), 0);
  // Each code's place among the values looked up, and then that of null. Older runs' are stale.
  const arrivals = new Int32Array(largest + 1).fill(-1);
  let [arrived, runStart] = [0, 0];
  /** @type {Vector | undefined} */
  let last;
  eachChunk(vector, ({ length, values, dictionary = vector }, start) => {
    if (!last?.data.every((chunk, i) => chunk === dictionary.data[i])) runStart = arrived;
    last = dictionary;
    const size = dictionary.length;
    const own = values.subarray(0, length);
    let codes = placed.words;
    codes.set(holdsBigInts(own) ? Array.from(own, Number) : own, start);
    for (let row = start; row < start + length; row++) {
      let code = codes[row];
      if (nulls?.[row]) code = largest;
      else if (code >= size) {
        throw new RangeError(
          complaint(reading, `has a code at row ${row} that its dictionary lacks`),
        );
      }
      if (arrivals[code] < runStart) {
        arrivals[code] = arrived++;
        encoder.add(code === largest ? null : lookUp(dictionary, code, reading, row), row);
        // The encoder may have grown the heap.
        if (codes.length === 0) codes = placed.words;
      }
      codes[row] = arrivals[code];
    }
  });
  const ids = encoder.finish();
  return new EncodedColumn(placed.lookUp(ids.placed), ids.dictionary);
}

/**
 * Looks up the first row of each run.
 * @param {Vector} vector
 * @param {Reading} reading
 * @param {LookUp} lookUp
 */
function encodeRuns(vector, reading, lookUp) {
  const encoder = new RowEncoder(reading, 0);
  const runs = new Uint32Array(vector.length);
  let runCount = 0;
  eachChunk(vector, (chunk, start) => {
    const { length, children: [ends] = [] } = chunk;
    /** @type {Vector} */
    const part = { ...vector, length, data: [chunk], get: (index) => chunk.at?.(index) };
    for (let run = 0, from = 0, to; from < length; run++, from = to) {
      const row = start + from;
      to = Math.min(Number(ends.values[run]), length);
      if (!(to > from)) throw new RangeError(complaint(reading, `has no valid run at row ${row}`));
      encoder.add(lookUp(part, from, reading, row), row);
      runs.fill(runCount++, row, start + to);
    }
  });
  const { placed, dictionary } = encoder.finish();
  return new EncodedColumn(reading.workshop.place(runs).lookUp(placed), dictionary);
}

/**
 * Encodes a vector that stores a value once for many rows. Undefined for any other.
 * @param {Vector} vector
 * @param {Reading} reading
 * @param {LookUp} lookUp
 */
function encodeShared(vector, reading, lookUp) {
  const { typeId } = vector.type;
  if (typeId === TYPE.dictionary) return encodeDictionary(vector, reading, lookUp);
  return typeId === TYPE.runEndEncoded ? encodeRuns(vector, reading, lookUp) : undefined;
}

/**
 * @param {Vector} vector
 * @param {Reading} reading
 */
function encodeBooleans(vector, { workshop }) {
  const cells = new Uint8Array(vector.length);
  eachChunk(vector, ({ length, values, offset = 0 }, start) => {
    for (let i = 0; i < length; i++)
      cells[start + i] = bitAt(/** @type {Uint8Array} */ (values), offset + i);
  });
  return encodeNumbers('boolean', [cells], workshop, nullsOf(vector));
}

/**
 * Where a library gives the least and the greatest of some 64-bit integers as they are stored, be
 * it as bigints, numbers or Dates, it gives all so, and need not be asked for the others.
 * @param {EncodedColumn} stored
 * @param {Vector} vector
 */
function asGiven(stored, vector) {
  const { ids, dictionary } = stored;
  /** @type {ReturnType<typeof kindOf>} */
  let kind;
  for (const id of [0, dictionary.nullId - 1]) {
    const key = dictionary.keyAt(id);
    let value;
    try {
      value = vector.get(ids.indexOf(id));
    } catch {
      // Asking for each in turn will name the first row at fault.
      return undefined;
    }
    kind = kindOf(value);
    const isSame = Number.isSafeInteger(Number(key)) && kind && Number(value) === Number(key);
    if (!isSame && value !== key) return undefined;
  }
  if (kind === 'bigint') return stored;
  const halves = new Int32Array(/** @type {BigInt64Array} */ (dictionary.keys).buffer);
  const numbers = new Float64Array(halves.buffer);
  for (let id = 0; id < numbers.length; id++)
    numbers[id] = halves[2 * id + 1] * 2 ** 32 + (halves[2 * id] >>> 0);
  return stored.withNumbers(numbers, kind);
}

/**
 * @param {Vector} vector
 * @param {Chunk} sample
 * @param {Reading} reading
 */
function encodeFixedWidth(vector, { values }, reading) {
  /** @type {Chunk['values'][]} */
  const parts = [];
  eachChunk(vector, (chunk) => parts.push(chunk.values.subarray(0, chunk.length)));
  const storedKind = holdsBigInts(values) ? 'bigint' : 'number';
  const raw = encodeNumbers(storedKind, parts, reading.workshop, nullsOf(vector));
  const { typeId } = vector.type;
  const { kind, size } = raw.dictionary;
  const isFinal =
    kind === 'none' ||
    (typeId === TYPE.float && values.BYTES_PER_ELEMENT > 2) ||
    (typeId === TYPE.int && kind === 'number');
  if (isFinal) return raw;
  const given = kind === 'bigint' && asGiven(raw, vector);
  return given || encodeByCodes(raw.placed, size, (row) => cellAt(vector, row, reading), reading);
}

/**
 * The 32-bit words in a cell of timestamps or decimals.
 * @param {Vector} vector
 */
function wordsPerCell(vector) {
  const { typeId, bitWidth = 128 } = valueTypeOf(vector);
  return typeId === TYPE.decimal ? bitWidth / 32 : 2;
}

/** @param {Chunk} chunk */
const wordsOf = ({ values }) =>
  new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);

/**
 * @param {Int32Array} words
 * @param {number} width
 * @param {number} index
 */
function integerIn(words, width, index) {
  let bits = 0n;
  for (let i = width - 1; i >= 0; i--)
    bits = (bits << 32n) | BigInt(words[index * width + i] >>> 0);
  return BigInt.asIntN(32 * width, bits);
}

/**
 * @param {Chunk} ends Where each run ends.
 * @param {number} index
 */
function runAt({ values, length }, index) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Where a cell's bytes are, behind any dictionary or runs.
 * @param {readonly Chunk[]} chunks
 * @param {number} index
 * @returns {[chunk: Chunk, index: number]}
 */
function locate(chunks, index) {
  let at = 0;
  while (index >= chunks[at].length) index -= chunks[at++].length;
  const { dictionary, values, children: [ends, runValues] = [] } = chunks[at];
  if (dictionary) return locate(dictionary.data, Number(values[index]));
  return runValues ? locate([runValues], runAt(ends, index)) : [chunks[at], index];
}

/**
 * The integer that a cell stores.
 * @type {LookUp}
 */
function integerAt(vector, index, reading, row) {
  if (cellAt(vector, index, reading, row) === null) return null;
  const [chunk, place] = locate(vector.data, index);
  return integerIn(wordsOf(chunk), wordsPerCell(vector), place);
}

/**
 * Numbers timestamps or decimals by the integers that they store, as bigints.
 * @param {Vector} vector
 * @param {Reading} reading
 */
export function encodeStoredIntegers(vector, reading) {
  const shared = encodeShared(vector, reading, integerAt);
  if (shared) return shared;
  const width = wordsPerCell(vector);
  const cells = new BigInt64Array(vector.length);
  const halves = new Int32Array(cells.buffer);
  let allFit = true;
  eachChunk(vector, (chunk, start) => {
    const words = wordsOf(chunk);
    for (let row = start, at = 0; row < start + chunk.length; row++, at += width) {
      const high = width > 1 ? words[at + 1] : words[at] >> 31;
      halves[2 * row] = words[at];
      halves[2 * row + 1] = high;
      for (let i = 2; i < width; i++) allFit &&= words[at + i] === high >> 31;
    }
  });
  const nulls = nullsOf(vector);
  if (allFit) return encodeNumbers('bigint', [cells], reading.workshop, nulls);
  const encoder = new RowEncoder(reading, vector.length);
  eachChunk(vector, (chunk, start) => {
    const words = wordsOf(chunk);
    for (let row = start; row < start + chunk.length; row++)
      encoder.add(nulls?.[row] ? null : integerIn(words, width, row - start), row);
  });
  return encoder.finish();
}

/**
 * @param {Vector} vector
 * @param {Reading} reading
 */
function encodeDecimals(vector, reading) {
  const { scale: places = 0 } = valueTypeOf(vector);
  const stored = encodeStoredIntegers(vector, reading);
  const { ids, dictionary } = stored;
  if (dictionary.kind === 'none') return stored;
  /** @param {number} id */
  const digitsOf = (id) => /** @type {bigint} */ (dictionary.keyAt(id));
  // Flechette can be asked for the bare digits, which any value but zero gives away.
  const telling = digitsOf(0) === 0n ? dictionary.nullId - 1 : 0;
  const given = cellAt(vector, ids.indexOf(telling), reading);
  if (typeof given === 'bigint') return stored;
  const shift = given !== 0 && given === Number(digitsOf(telling)) ? 0 : places;
  /** @param {number} id */
  const isSafe = (id) => Number.isSafeInteger(numberOfDecimal(digitsOf(id), shift));
  if (shift <= 0 && ![0, dictionary.nullId - 1].every(isSafe)) {
    const wholes = dictionary.bigInts().map((digits) => digits * 10n ** BigInt(-shift));
    return Object.assign(stored.withBigInts(wholes), { outgrewNumbers: true });
  }
  const numbers = new Float64Array(dictionary.nullId);
  for (let id = 0; id < numbers.length; id++) {
    numbers[id] = numberOfDecimal(digitsOf(id), shift);
    if (numbers[id] === numbers[id - 1]) {
      const rows = `rows ${ids.indexOf(id - 1)} and ${ids.indexOf(id)}`;
      const fault = `has different decimals at ${rows}, which would both be the number ${numbers[id]}`;
      throw new RangeError(complaint(reading, `${fault}. Cast it to text, or round it`));
    }
  }
  const decimals = stored.withNumbers(numbers);
  if (shift > 0 && shift <= MAX_PLACES) decimals.dictionary.precision = { ...PLAIN, places: shift };
  return decimals;
}

/**
 * @param {Vector} vector
 * @param {Reading} reading
 * @returns {EncodedColumn | undefined} Undefined for a type that has to be iterated.
 */
export function encodeArrow(vector, reading) {
  const { typeId } = vector.type;
  const sample = vector.data.find((chunk) => chunk.length > 0);
  if (!sample || !(isTypedArray(sample.values) || typeId === TYPE.runEndEncoded)) return undefined;
  if (valueTypeOf(vector).typeId === TYPE.decimal) return encodeDecimals(vector, reading);
  if (typeId === TYPE.bool) return encodeBooleans(vector, reading);
  if (typeId === TYPE.utf8 || typeId === TYPE.largeUtf8) return encodeTexts(vector, reading);
  const isFixedWidth = (sample.stride ?? 1) === 1 && FIXED_WIDTH.includes(typeId);
  const column = isFixedWidth
    ? encodeFixedWidth(vector, sample, reading)
    : encodeShared(vector, reading, cellAt);
  if (column)
    column.dictionary.precision = {
      ...PLAIN,
      unit: unitOf(vector),
      floatBits: floatBitsOf(vector),
    };
  return column;
}
