import { derive, find } from '../base/cache.js';
import { checked } from '../wasm/heap.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Sum, Unit } from '../columns/unit.js' */
/** @import { Combination, Indexed, Ranker, Scored } from './ranking.js' */
/** @import { Value } from '../types.js' */
/** @import { Held } from '../wasm/held.js' */
/** @import { Measure, Shortcut } from './measure.js' */

/**
 * A measure that `sums` or `uniques` ranks the values of a column by.
 * @template E An entry of its ranking, as callers see it.
 * @typedef {object} Ranking
 * @property {Measure} measure
 * @property {(value: Value, score: Sum, count: number) => E} entry
 * @property {(by: Column, column: Column) => ScoreIndex<E>} build
 * @property {(parts: Indexed<ScoreIndex<E>>[]) => Combination<E>} [combine] For scores that add up.
 * @property {(parts: Indexed<ScoreIndex<E>>[], value: Value, countDifferent: CountDifferent) => E} entryAcross
 *   One value's entry, from the indexes of several segments.
 */

/**
 * Counts the different values in a list of ids from each part.
 * @typedef {(idsOf: (part: number) => Uint32Array) => number} CountDifferent
 */

/**
 * The index that a function builds for a pair of columns, which goes when either does.
 * @template {import('../base/cache.js').Structure} T
 * @param {Column} by
 * @param {Column} column
 * @param {(by: Column, column: Column) => T} build
 * @param {boolean} mayBuild
 * @returns {T | undefined}
 */
export function indexOfPair(by, column, build, mayBuild) {
  const pair = mayBuild
    ? derive(by, column, () => ({ size: 0, needs: [column] }))
    : find(by, column);
  return pair && (mayBuild ? derive(pair, build, () => build(by, column)) : find(pair, build));
}

/**
 * A measure's score for each value of one column, in any range. Arguments are trusted.
 * @template E
 */
export class ScoreIndex {
  #held;
  #purpose;
  #column;
  #entryAt;
  offset = 0;
  isShared = true;

  /**
   * @param {Ranking<E>['entry']} entry
   * @param {Column} column
   * @param {{ held: Held, purpose: number, unit: Unit, needs?: object[] }} built Taken over.
   */
  constructor(entry, column, { held, purpose, unit, needs = [] }) {
    this.#held = held;
    this.#purpose = purpose;
    this.#column = column;
    /** @type {(value: Value, words: Int32Array, at: number) => E} */
    this.#entryAt = (value, words, at) => entry(value, unit.sumAt(words, at + 2), words[at + 1]);
    this.unit = unit;
    this.needs = needs;
    this.size = held.size;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} k
   */
  topK(start, end, k) {
    return this.#entries(this.#top(start, end, k), this.#entryAt);
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {unknown} value
   * @returns {E | undefined}
   */
  entry(start, end, value) {
    return this.#entries(this.#of(start, end, value), this.#entryAt)[0];
  }

  /** @type {Shortcut['score']} */
  score(start, end, id) {
    const { exports, handle, heap } = this.#held;
    if (checked(exports.scoreOf(this.#purpose, handle, start, end, id)) === 0) return 0;
    return this.unit.exactUnitsAt(heap.words, (heap.reply(0) >>> 2) + 2);
  }

  /** @type {NonNullable<Shortcut['topIds']>} */
  topIds(start, end, k) {
    return this.#held.heap.firstWords(this.#top(start, end, k), 2 + 2 * this.unit.scoreWords);
  }

  /**
   * For sums: every value with about this share of the magnitude or more, for the caller to sift.
   * @param {number} start
   * @param {number} end
   * @param {number} share
   */
  candidates(start, end, share) {
    return this.#entries(this.#reaching(start, end, share), this.#entryAt);
  }

  /**
   * For uniques: the different ids that occur with a value, as a view that is good until the next
   * call into the heap.
   * @param {number} start
   * @param {number} end
   * @param {unknown} value
   */
  idsWith(start, end, value) {
    const { exports, handle, heap } = this.#held;
    const id = this.#column.dictionary.idOf(value);
    const length = id < 0 ? 0 : checked(exports.listUniques(handle, start, end, id));
    return new Uint32Array(heap.words.buffer, length && heap.reply(0), length);
  }

  /**
   * Its answers for one range, with exact scores in a finer unit.
   * @param {number} start
   * @param {number} end
   * @param {Unit} finer
   * @returns {Ranker}
   */
  ranker(start, end, finer) {
    const { unit } = this;
    const factor = finer.per(unit);
    /** @type {(length: number) => Scored[]} */
    const scored = (length) =>
      this.#entries(length, (value, words, at) => ({
        value,
        count: words[at + 1],
        score: unit.unitsAt(words, at + 2) * factor,
      }));
    return {
      rows: end - start,
      zero: 0n,
      top: (k) => scored(this.#top(start, end, k)),
      of: (value) => scored(this.#of(start, end, value))[0],
      reaching: (share) => ({ entries: scored(this.#reaching(start, end, share)), bound: 0n }),
    };
  }

  free() {
    this.#held.free();
  }

  /** @type {(start: number, end: number, k: number) => number} */
  #top(start, end, k) {
    return this.#held.exports.topScores(this.#purpose, this.#held.handle, start, end, k);
  }

  /** @type {(start: number, end: number, value: unknown) => number} */
  #of(start, end, value) {
    const { exports, handle } = this.#held;
    const id = this.#column.dictionary.idOf(value);
    return id < 0 ? 0 : exports.scoreOf(this.#purpose, handle, start, end, id);
  }

  /** @type {(start: number, end: number, share: number) => number} */
  #reaching(start, end, share) {
    return this.#held.exports.sumsMajorities(this.#held.handle, start, end, share);
  }

  /**
   * Copies out the `rf_scored` entries of the query that just returned.
   * @template T
   * @param {number} length
   * @param {(value: Value, words: Int32Array, at: number) => T} entryAt
   * @returns {T[]}
   */
  #entries(length, entryAt) {
    const { heap } = this.#held;
    const dictionary = this.#column.dictionary;
    const entries = new Array(checked(length));
    const { words } = heap;
    const { ready } = dictionary;
    const step = 2 + 2 * this.unit.scoreWords;
    for (let i = 0, at = heap.reply(0) >>> 2; i < length; i++, at += step)
      entries[i] = entryAt(ready[words[at]] ?? dictionary.valueAt(words[at]), words, at);
    return entries;
  }
}
