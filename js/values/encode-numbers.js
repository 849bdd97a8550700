// Numbers the values of a typed array, without a Map and without sorting the rows.
import { holdsBigInts } from '../base/kinds.js';
import { checked } from '../wasm/heap.js';
import { Workshop } from '../wasm/workshop.js';
import { allInt32, EncodedColumn, narrowed, renumber } from './encoded-column.js';
import { WordTable } from './word-table.js';

/** @import { Numbering } from './encoded-column.js' */
/** @import { BigIntArray, Kind, NumberArray } from '../base/kinds.js' */

const NAN_HIGH_HALF = 0x7ff80000;

/**
 * Times mostly come in order, where each change is a new value.
 * @param {Float64Array} floats
 * @returns {Numbering | undefined}
 */
function numberInOrder(floats) {
  let size = 1;
  for (let row = 1; row < floats.length; row++) {
    if (!(floats[row] >= floats[row - 1])) return;
    if (floats[row] > floats[row - 1]) size++;
  }
  const [ids, keys] = [new Uint32Array(floats.length), new Float64Array(size)];
  for (let row = 0, id = 0; row < floats.length; row++) {
    if (row > 0 && floats[row] > floats[row - 1]) id++;
    ids[row] = id;
    keys[id] = floats[row];
  }
  return { ids, keys };
}

/**
 * Gives NaN and zero one bit pattern each.
 * @param {Float64Array} floats
 */
function canonicalize(floats) {
  const halves = new Int32Array(floats.buffer);
  for (let row = 0; row < floats.length; row++) {
    if (floats[row] === 0) {
      floats[row] = 0;
    } else if (Number.isNaN(floats[row])) {
      halves[2 * row] = 0;
      halves[2 * row + 1] = NAN_HIGH_HALF;
    }
  }
  return floats;
}

/**
 * @template {Float64Array | BigIntArray} Words
 * @param {Words} words
 * @param {(buffer: ArrayBuffer) => Words} sorted The keys whose bits a buffer holds, in order.
 * @returns {Numbering}
 */
function numberByHashing(words, sorted) {
  const halves = new Int32Array(words.buffer, words.byteOffset, 2 * words.length);
  const table = new WordTable();
  const ids = new Uint32Array(words.length);
  for (let row = 0; row < ids.length; row++) {
    ids[row] = table.numberOf(halves[2 * row], halves[2 * row + 1]);
  }
  const keys = sorted(table.halves.slice(0, 2 * table.size).buffer);
  const keyHalves = new Int32Array(keys.buffer);
  const places = new Uint32Array(keys.length);
  for (let id = 0; id < keys.length; id++) {
    places[table.numberOf(keyHalves[2 * id], keyHalves[2 * id + 1])] = id;
  }
  renumber(ids, places);
  return { ids, keys };
}

/**
 * Numbers 32-bit integers by a table with a place for each, if they lie close enough together.
 * @param {NumberArray} integers
 * @param {boolean} isSigned
 * @returns {Numbering | undefined}
 */
function numberCloseIntegers(integers, isSigned) {
  return Workshop.run(integers.length, (workshop) => {
    const { heap } = workshop;
    const ids = workshop.allocate(integers.length);
    heap.words.set(integers, ids.address / 4);
    checked(heap.exports.numberIntegers(ids.address, ids.length, isSigned));
    const [address, size] = [heap.reply(0), heap.reply(1)];
    const keys = heap.words.slice(address / 4, (address + size) / 4);
    const numbering = address === 0 ? undefined : { ids: ids.words.slice(), keys };
    heap.exports.release(address);
    ids.release();
    return numbering;
  });
}

/**
 * Each loop here sees one type of array, whatever came in: converting first is far cheaper than a
 * loop that has met several.
 * @param {NumberArray} numbers
 * @returns {Numbering}
 */
function numberNumbers(numbers) {
  const type = numbers[Symbol.toStringTag];
  const floats = type.startsWith('Float') ? new Float64Array(numbers) : undefined;
  if (!floats || allInt32(floats)) {
    const byTable = numberCloseIntegers(numbers, type !== 'Uint32Array');
    if (byTable) return byTable;
  }
  const words = canonicalize(floats ?? new Float64Array(numbers));
  const numbering =
    numberInOrder(words) ??
    numberByHashing(words, (buffer) => canonicalize(new Float64Array(buffer).sort()));
  const keys = /** @type {Float64Array} */ (numbering.keys);
  return { ids: numbering.ids, keys: narrowed(keys) };
}

/**
 * @param {BigIntArray} bigints
 * @returns {Numbering}
 */
function numberBigInts(bigints) {
  const signed = bigints[Symbol.toStringTag] === 'BigInt64Array';
  return numberByHashing(bigints, (buffer) => {
    if (signed) return new BigInt64Array(buffer).sort();
    const keys = new BigUint64Array(buffer).sort();
    // Signed wherever possible, so that equal columns save as equal bytes.
    return keys[keys.length - 1] < 2n ** 63n ? new BigInt64Array(buffer) : keys;
  });
}

/**
 * @param {Kind} kind
 * @param {NumberArray | BigIntArray} cells Left as they are, but for the null rows.
 * @param {Uint8Array} [nulls] 1 for each null row; given only if there is one.
 */
export function encodeNumbers(kind, cells, nulls) {
  const present = nulls ? nulls.indexOf(0) : 0;
  if (present < 0 || present >= cells.length) {
    const nothing = { ids: new Uint32Array(cells.length), keys: new Int32Array(0) };
    return EncodedColumn.from(kind, nothing, nulls);
  }
  // A null row borrows a real value, so that it adds no key.
  if (nulls)
    for (let row = 0; row < cells.length; row++) if (nulls[row]) cells[row] = cells[present];
  const numbering = holdsBigInts(cells) ? numberBigInts(cells) : numberNumbers(cells);
  return EncodedColumn.from(kind, numbering, nulls);
}
