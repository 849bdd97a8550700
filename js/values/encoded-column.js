import { Dictionary } from './dictionary.js';
import { TextList } from './text-list.js';

/** @import { Kind } from '../base/kinds.js' */
/** @import { Placed } from '../wasm/workshop.js' */

/** @param {any} floats A typed array. */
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

/** A column as dense ids in a workshop, with the dictionary that gives their values. */
export class EncodedColumn {
  /** Whether these are whole decimals that are bigints only because some are too large for numbers. */
  outgrewNumbers = false;

  /**
   * @param {Placed} placed
   * @param {Dictionary} dictionary
   */
  constructor(placed, dictionary) {
    this.placed = placed;
    this.dictionary = dictionary;
  }

  /**
   * @param {Kind} kind
   * @param {Placed} ids For each row, the place of its key.
   * @param {import('./dictionary.js').Keys} keys Different, and rising.
   * @param {Uint8Array} [nulls] 1 for each null row, whose id is overwritten.
   */
  static from(kind, ids, keys, nulls) {
    ids.setWhere(nulls, keys.length);
    return new EncodedColumn(ids, new Dictionary(kind, keys, nulls !== undefined));
  }

  /** Good until the next call into the workshop. */
  get ids() {
    return this.placed.words;
  }

  /**
   * The same rows with other bigints for keys, one for each of these and in their order.
   * @param {bigint[]} bigInts
   */
  withBigInts(bigInts) {
    const dictionary = new Dictionary('bigint', bigIntKeys(bigInts), this.dictionary.hasNull);
    return new EncodedColumn(this.placed, dictionary);
  }

  /**
   * The same rows with numbers for keys, one for each of these and in their order.
   * @param {Float64Array} numbers
   * @param {Kind} [kind]
   */
  withNumbers(numbers, kind = 'number') {
    const dictionary = new Dictionary(kind, narrowed(numbers), this.dictionary.hasNull);
    return new EncodedColumn(this.placed, dictionary);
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
