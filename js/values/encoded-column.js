import { Dictionary } from './dictionary.js';
import { TextList } from './text-list.js';

/**
 * Different keys in rising order, and for each row the place of its key.
 * @typedef {{ ids: Uint32Array, keys: import('./dictionary.js').Keys }} Numbering
 */

/** @param {Float64Array} floats */
export function allInt32(floats) {
  for (let i = 0; i < floats.length; i++) if ((floats[i] | 0) !== floats[i]) return false;
  return true;
}

/**
 * Keys take the smallest store that holds them, so that equal columns save as equal bytes.
 * @param {Float64Array} keys
 */
export const narrowed = (keys) => (allInt32(keys) ? new Int32Array(keys) : keys);

/**
 * The same for bigints.
 * @param {bigint[]} sorted
 */
export function bigIntKeys(sorted) {
  const [min = 0n, max = 0n] = [sorted[0], sorted.at(-1)];
  if (min >= -(2n ** 63n) && max < 2n ** 63n) return BigInt64Array.from(sorted);
  if (min >= 0n && max < 2n ** 64n) return BigUint64Array.from(sorted);
  return TextList.from(sorted.map(String));
}

/** A column as dense ids, with the dictionary that gives their values. */
export class EncodedColumn {
  /**
   * @param {Uint32Array} ids
   * @param {Dictionary} dictionary
   */
  constructor(ids, dictionary) {
    this.ids = ids;
    this.dictionary = dictionary;
  }

  /**
   * @param {import('../base/kinds.js').Kind} kind
   * @param {Numbering} numbering
   * @param {Uint8Array} [nulls] 1 for each null row, whose id is overwritten.
   */
  static from(kind, { ids, keys }, nulls) {
    if (nulls) for (let row = 0; row < ids.length; row++) if (nulls[row]) ids[row] = keys.length;
    return new EncodedColumn(ids, new Dictionary(kind, keys, nulls !== undefined));
  }

  /**
   * The same rows with numbers for values, one for each of these and in their order.
   * @param {Float64Array} numbers
   */
  withNumbers(numbers) {
    const dictionary = new Dictionary('number', narrowed(numbers), this.dictionary.hasNull);
    return new EncodedColumn(this.ids, dictionary);
  }
}

/**
 * Replaces each id in place.
 * @param {Uint32Array} ids
 * @param {Uint32Array} newIds
 */
export function renumber(ids, newIds) {
  for (let row = 0, { length } = ids; row < length; row++) ids[row] = newIds[ids[row]];
}
