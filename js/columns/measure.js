import { TextList } from '../values/text-list.js';
import { Held } from '../wasm/held.js';
import { Unit } from './unit.js';

/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Column } from './column.js' */

const SCORE_WORD_BITS = 31n;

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
function numbersOf(dictionary) {
  const { keys } = dictionary;
  if (keys instanceof Int32Array || keys instanceof Float64Array) {
    return { numbers: new Float64Array(keys), negatives: -1 };
  }
  const numbers = keys instanceof TextList ? new BigUint64Array(dictionary.bigInts()) : keys;
  return { numbers, negatives: dictionary.idsUnder(0) };
}

/** A column of numbers, in a form that adds exactly. */
export class Measure {
  /** How many structures need it. */
  users = 0;
  #scoreWords;
  #divisor;

  /** @param {Column} column */
  constructor({ core, dictionary, sample }) {
    const { heap, exports, handle } = core;
    const { numbers, negatives } = numbersOf(dictionary);
    this.block = heap.lend(numbers, (address) =>
      Held.built(heap, exports.buildMeasure(handle, address, numbers.length, negatives)),
    );
    this.size = this.block.size;
    const head = this.block.handle >>> 2;
    const [, scoreWords, decimals, shift] = heap.words.subarray(head, head + 4);
    this.unit = new Unit(decimals, shift, sample.kind === 'bigint');
    this.#scoreWords = scoreWords;
    // Most sums are safe integers, which one division then rounds correctly.
    const isSimple = shift === 0 && scoreWords <= 2 && !this.unit.isBigInt;
    this.#divisor = isSimple ? Number(`1e${decimals}`) : 0;
  }

  /**
   * The exact sum of a range, or of its absolute values, in units.
   * @param {number} start
   * @param {number} end
   * @param {boolean} [isMagnitude]
   */
  total(start, end, isMagnitude = false) {
    const { exports, handle, heap } = this.block;
    const address = exports.measureSum(handle, start, end, isMagnitude);
    return this.unitsAt(heap.words, address >>> 2);
  }

  /**
   * The same as callers see it.
   * @param {number} start
   * @param {number} end
   * @param {boolean} [isMagnitude]
   */
  sum(start, end, isMagnitude = false) {
    const { exports, handle, heap } = this.block;
    const address = exports.measureSum(handle, start, end, isMagnitude);
    return this.sumAt(heap.words, address >>> 2);
  }

  /**
   * Reads a score.
   * @param {Int32Array} words
   * @param {number} at
   */
  unitsAt(words, at) {
    let units = 0n;
    for (let word = at + 2 * (this.#scoreWords - 1); word >= at; word -= 2) {
      units = (units << SCORE_WORD_BITS) + BigInt(words[word] >>> 0);
      if (words[word + 1] !== 0) units += BigInt(words[word + 1]) << 32n;
    }
    return units;
  }

  /**
   * Reads a score as callers see it.
   * @param {Int32Array} words
   * @param {number} at
   */
  sumAt(words, at) {
    if (this.#divisor > 0) {
      const top = at + 2 * (this.#scoreWords - 1);
      const leading = words[top + 1] * 2 ** 32 + (words[top] >>> 0);
      const units = top > at ? leading * 2 ** 31 + words[at] : leading;
      if (Math.abs(units) < 2 ** 52) return units / this.#divisor;
    }
    return this.unit.sumOf(this.unitsAt(words, at));
  }

  free() {
    this.block.free();
  }
}
