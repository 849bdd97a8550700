import { derive } from '../base/cache.js';
import { TextList } from '../values/text-list.js';
import { Held } from '../wasm/held.js';
import { Unit } from './unit.js';

/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Column } from './column.js' */

/** @param {bigint} key */
const isOver64Bits = (key) => key < -(2n ** 63n) || key >= 2n ** 64n;

/**
 * The values that no sum may take in: infinities, and bigints of over 64 bits. The core counts
 * them as anything, so callers look for them first.
 * @param {Dictionary} dictionary
 * @returns {(number | bigint)[]}
 */
export function unsummableValues(dictionary) {
  if (dictionary.kind === 'number') {
    return [-Infinity, Infinity].filter((value) => dictionary.idOf(value) >= 0);
  }
  return dictionary.keys instanceof TextList ? dictionary.bigInts().filter(isOver64Bits) : [];
}

/**
 * As `rf_numbers` has them.
 * @param {Dictionary} dictionary
 */
export function numbersOf(dictionary) {
  const { keys } = dictionary;
  if (keys instanceof Int32Array) return { numbers: new Float64Array(keys), negatives: -1 };
  if (keys instanceof Float64Array) return { numbers: keys, negatives: -1 };
  const numbers = keys instanceof TextList ? new BigUint64Array(dictionary.bigInts()) : keys;
  return { numbers, negatives: dictionary.idsUnder(0) };
}

/** A column of numbers, in a form that adds exactly. */
export class Amounts {
  isShared = true;

  /** @param {Column} column */
  constructor({ core, dictionary }) {
    const { heap, exports, handle } = core;
    const { numbers, negatives } = numbersOf(dictionary);
    this.block = heap.lend(numbers, (address) =>
      Held.built(heap, exports.buildAmounts(handle, address, numbers.length, negatives)),
    );
    this.size = this.block.size;
    const [, scoreWords, decimals, shift] = heap.words.subarray(this.block.handle >>> 2);
    this.unit = new Unit(decimals, shift, dictionary.kind === 'bigint', scoreWords);
  }

  /** @param {Column} column */
  static of(column) {
    return derive(column, Amounts, () => new Amounts(column));
  }

  /**
   * The exact sum of a range, or of its absolute values, in units.
   * @param {number} start
   * @param {number} end
   * @param {boolean} [isMagnitude]
   */
  units(start, end, isMagnitude = false) {
    const { exports, handle, heap } = this.block;
    const address = exports.sumAmounts(handle, start, end, isMagnitude);
    return this.unit.unitsAt(heap.words, address >>> 2);
  }

  /**
   * The same as callers see it.
   * @param {number} start
   * @param {number} end
   * @param {boolean} [isMagnitude]
   */
  sum(start, end, isMagnitude = false) {
    const { exports, handle, heap } = this.block;
    const address = exports.sumAmounts(handle, start, end, isMagnitude);
    return this.unit.sumAt(heap.words, address >>> 2);
  }

  free() {
    this.block.free();
  }
}
