// Has C number the values of typed arrays.
import { sumOf } from '../base/sum.js';
import { WORD_TYPES } from '../wasm/exports.js';
import { checked } from '../wasm/heap.js';
import { Placed } from '../wasm/workshop.js';
import { allInt32, EncodedColumn, narrowed } from './encoded-column.js';

/** @import { BigIntArray, Kind, NumberArray } from '../base/kinds.js' */
/** @import { Workshop } from '../wasm/workshop.js' */

/** Keeps any fixed set of keys from colliding every time. No numbering depends on it. */
export const hashSeed = () => Math.random() * 2 ** 32;

/**
 * @param {(NumberArray | BigIntArray)[]} parts
 * @param {any} cells A typed array that takes their values.
 */
export function concatenate(parts, cells) {
  let at = 0;
  for (const part of parts) {
    cells.set(part, at);
    at += part.length;
  }
}

/**
 * The same, where a null row borrows a real value so that it adds no key.
 * @param {any} cells
 * @param {(NumberArray | BigIntArray)[]} parts
 * @param {Uint8Array} [nulls]
 */
function fill(cells, parts, nulls) {
  concatenate(parts, cells);
  if (!nulls) return;
  const present = cells[nulls.indexOf(0)];
  for (let row = 0; row < nulls.length; row++) if (nulls[row]) cells[row] = present;
}

/**
 * Numbers 32-bit integers where they are, if they lie close enough together for a table.
 * @param {Placed} integers
 * @param {boolean} isSigned
 */
export function numberCloseIntegers({ heap, address, length }, isSigned) {
  checked(heap.exports.numberIntegers(address, length, isSigned));
  const [keysAt, size] = [heap.reply(0), heap.reply(1)];
  if (keysAt === 0) return undefined;
  const keys = heap.words.slice(keysAt / 4, (keysAt + size) / 4);
  heap.exports.release(keysAt);
  return keys;
}

/**
 * @param {Placed} words Overwritten.
 * @param {number} type A place in WORD_TYPES.
 * @param {Placed} ids
 */
function numberWords(words, type, { heap, address, length }) {
  const size = checked(heap.exports.numberWords(words.address, length, type, hashSeed(), address));
  if (type === 0) return narrowed(words.reals.slice(0, size));
  const keys = words.keys.slice(0, size);
  // Signed wherever possible, so that equal columns save as equal bytes.
  return type === 2 && keys[size - 1] < 0n ? new BigUint64Array(keys.buffer) : keys;
}

/**
 * @param {Kind} kind
 * @param {(NumberArray | BigIntArray)[] | Placed} cells Arrays of one type, or doubles to take over.
 * @param {Workshop} workshop
 * @param {Uint8Array} [nulls] 1 for each null row; given only if there is one.
 */
export function encodeNumbers(kind, cells, workshop, nulls) {
  let words = cells instanceof Placed ? cells : undefined;
  const parts = () => (cells instanceof Placed ? [cells.reals] : cells);
  const ids = workshop.allocate(sumOf(parts(), (part) => part.length));
  const type = parts()[0][Symbol.toStringTag];
  const wordType = Math.max(WORD_TYPES.indexOf(type), 0);
  /** @type {import('./dictionary.js').Keys | undefined} */
  let keys;
  if (ids.length === 0 || nulls?.includes(0) === false) {
    keys = new Int32Array(0);
  } else if (type.startsWith('Float') ? parts().every(allInt32) : wordType === 0) {
    fill(ids.words, parts(), nulls);
    keys = numberCloseIntegers(ids, type !== 'Uint32Array');
  }
  if (!keys) {
    const unplaced = words ? [] : parts();
    words ??= workshop.allocate(ids.length, 8);
    fill(wordType === 0 ? words.reals : words.keys, unplaced, nulls);
    keys = numberWords(words, wordType, ids);
  }
  words?.release();
  return EncodedColumn.from(kind, ids, keys, nulls);
}
