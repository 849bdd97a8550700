import { show } from '../arguments.js';
import { MAX_KEY, MIN_KEY, readBound, reversedBounds } from '../keys.js';
import { PointIndex } from '../point-index.js';
import { damaged } from '../saved.js';
import { isDate } from '../values/kinds.js';

/** @import { Key } from '../types.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */

/**
 * In the order that saved tables number them. An 'instant' is a number of milliseconds that Arrow
 * typed as a time, so Dates can bound it too.
 */
const TIME_KINDS = /** @type {const} */ (['none', 'number', 'bigint', 'date', 'instant']);

/** @typedef {(typeof TIME_KINDS)[number]} TimeKind */

const float = new Float64Array(1);
const floatBits = new BigInt64Array(float.buffer);

/**
 * Read as integers, floats are in order but for the negative ones, which this reverses. It is its
 * own inverse.
 * @param {bigint} bits
 */
const inOrder = (bits) => (bits < 0n ? bits ^ MAX_KEY : bits);

/**
 * An integer key with the same order as the number.
 * @param {number} number
 */
function keyOfFloat(number) {
  float[0] = number + 0;
  return inOrder(floatBits[0]);
}

/** @param {bigint} key */
function floatOfKey(key) {
  floatBits[0] = inOrder(key);
  return float[0];
}

/**
 * @param {EncodedColumn} times
 * @param {string} name
 */
function checkTimes({ ids, dictionary }, name) {
  /** @type {(ErrorType: ErrorConstructor, id: number) => Error} */
  const badTime = (ErrorType, id) =>
    new ErrorType(
      `${name} has ${show(dictionary.valueAt(id))} at row ${ids.indexOf(id)}, ` +
        'but a time is a Date, a signed 64-bit bigint or a finite number.',
    );
  if (dictionary.hasNull) throw badTime(TypeError, dictionary.nullId);
  if (dictionary.kind === 'string' || dictionary.kind === 'boolean')
    throw badTime(TypeError, ids[0]);
  // Keys are in order, so only the first and the last can be out of range.
  for (const id of ids.length > 0 ? [0, dictionary.size - 1] : []) {
    const key = dictionary.keyAt(id);
    const fits = typeof key === 'bigint' ? key >= MIN_KEY && key <= MAX_KEY : Number.isFinite(key);
    if (!fits) throw badTime(RangeError, id);
  }
}

/**
 * A stable counting sort.
 * @param {EncodedColumn} times
 * @returns {{ places: Uint32Array, ends: Uint32Array }} Each row's new place, and where the rows of
 *   each time end.
 */
function sortRows({ ids, dictionary }) {
  const next = new Uint32Array(dictionary.size + 1);
  for (let row = 0; row < ids.length; row++) next[ids[row] + 1]++;
  for (let id = 1; id < next.length; id++) next[id] += next[id - 1];
  const places = new Uint32Array(ids.length);
  for (let row = 0; row < ids.length; row++) places[row] = next[ids[row]]++;
  return { places, ends: next.subarray(0, dictionary.size) };
}

/** The sorted times of a table: a PointIndex that also takes fractional numbers. */
export class Timeline {
  #kind;
  #fractional;

  /**
   * @param {PointIndex} points
   * @param {TimeKind} kind
   * @param {boolean} fractional Whether the points are the keys of floats.
   */
  constructor(points, kind, fractional) {
    this.points = points;
    this.#kind = kind;
    this.#fractional = fractional;
  }

  /**
   * @param {EncodedColumn} times In any order.
   * @param {string} name What errors call the column.
   * @param {boolean} areInstants
   */
  static from(times, name, areInstants) {
    checkTimes(times, name);
    const { dictionary } = times;
    const { places, ends } = sortRows(times);
    const kind = dictionary.kind === 'number' && areInstants ? 'instant' : dictionary.kind;
    const fractional =
      dictionary.keys instanceof Float64Array && !dictionary.keys.every(Number.isSafeInteger);
    const keys = new (fractional || kind === 'bigint' ? BigInt64Array : Float64Array)(
      places.length,
    );
    for (let id = 0, place = 0; id < ends.length; id++) {
      const time = /** @type {number} */ (dictionary.keyAt(id));
      const key = fractional ? keyOfFloat(time) : time;
      while (place < ends[id]) keys[place++] = key;
    }
    const points = PointIndex.from(/** @type {Iterable<Key>} */ (keys));
    return { timeline: new Timeline(points, /** @type {TimeKind} */ (kind), fractional), places };
  }

  /**
   * @param {Uint8Array} description
   * @param {Uint8Array} points
   */
  static load(description, points) {
    const kind = TIME_KINDS[description[0]];
    if (!kind) throw damaged('its times are of no known kind');
    return new Timeline(PointIndex.load(points), kind, description[1] === 1);
  }

  /** What `load` needs beside the points. */
  get description() {
    return Uint8Array.of(TIME_KINDS.indexOf(this.#kind), Number(this.#fractional));
  }

  /**
   * @param {Key} low
   * @param {Key} high
   */
  rows(low, high) {
    const [from, to] = [this.#keyOf('low', low), this.#keyOf('high', high)];
    if (from > to) throw reversedBounds(low, high);
    return this.points.rows(from, to);
  }

  /**
   * @param {number} row
   * @returns {Key}
   */
  at(row) {
    const key = this.points.at(row);
    if (this.#fractional) return floatOfKey(/** @type {bigint} */ (key));
    return this.#kind === 'date' ? new Date(Number(key)) : key;
  }

  /**
   * @param {string} name
   * @param {Key} bound
   */
  #keyOf(name, bound) {
    const kind = this.#kind === 'instant' ? (isDate(bound) ? 'date' : 'number') : this.#kind;
    const time = readBound(name, bound, kind);
    return this.#fractional ? keyOfFloat(Number(time)) : time;
  }
}
