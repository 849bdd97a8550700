// Checks and finishes the questions that take more than a range and a number.
import { checkRange, mustBe, numberError, show } from '../base/arguments.js';
import { isTypedArray } from '../base/kinds.js';
import { isAbove } from '../values/order.js';
import { describeKind } from '../values/reading.js';

/** @import { Dictionary, Key } from '../values/dictionary.js' */
/** @import { Column, Rows } from './column.js' */

/**
 * @param {unknown} share
 * @param {string} name
 */
export function checkQuantileShare(share, name) {
  if (typeof share === 'number' && share >= 0 && share <= 1) return share;
  throw numberError(name, 'a number from 0 to 1, such as 0.95', share);
}

/** @param {unknown} p A share, or a list of them. */
export function readShares(p) {
  if (!Array.isArray(p) && !isTypedArray(p)) return [checkQuantileShare(p, 'p')];
  return Array.from(/** @type {unknown[]} */ (p), (share, i) =>
    checkQuantileShare(share, `p[${i}]`),
  );
}

/**
 * @param {unknown} edges
 * @param {Dictionary} sample
 * @param {string} label
 * @param {string} [field] What errors call the edges.
 */
export function readEdges(edges, sample, label, field = 'edges') {
  if (!Array.isArray(edges) && !isTypedArray(edges)) {
    throw new TypeError(mustBe(field, 'an array of values', edges));
  }
  /** @type {Key[]} */
  const keys = [];
  for (const edge of edges) {
    const [name, key] = [`${field}[${keys.length}]`, sample.boundOf(edge)];
    if (Number.isNaN(edge)) throw numberError(name, 'a value that has an order', edge);
    if (key === undefined) {
      throw new TypeError(`${label} ${describeKind(sample)}, so ${name} cannot be ${show(edge)}.`);
    }
    if (keys.length > 0 && isAbove(keys[keys.length - 1], key)) {
      const allowed = `at least ${show(edges[keys.length - 1])}, since edges must not fall`;
      throw new RangeError(mustBe(name, allowed, edge));
    }
    keys.push(key);
  }
  return keys;
}

/**
 * @param {string} name
 * @param {unknown} range
 * @param {number} length
 * @returns {asserts range is Rows}
 */
export function checkRows(name, range, length) {
  if (!Array.isArray(range) || range.length !== 2) {
    throw new TypeError(mustBe(name, 'a range of rows, [start, end]', range));
  }
  checkRange(range[0], range[1], length, `${name}'s `);
}

/**
 * @param {Dictionary} sample
 * @param {string} label
 */
export function checkMeasure(sample, label) {
  if (sample.kind === 'number' || sample.kind === 'bigint' || sample.kind === 'none') return;
  throw new TypeError(
    `${label} ${describeKind(sample)}, but only numbers and bigints can be summed.`,
  );
}

/**
 * Rows that hold only nulls add up to the number 0, which a column of bigints gives as 0n.
 * @param {{ kind: string }} sample
 * @param {number | bigint} sum
 */
export const asSumOf = ({ kind }, sum) => (kind === 'bigint' ? BigInt(sum) : sum);

/**
 * @param {Pick<Column, 'unsummable' | 'select' | 'count'>} measure
 * @param {number} start
 * @param {number} end
 * @param {string} label
 */
export function checkSummable(measure, start, end, label) {
  const value = measure.unsummable.find((value) => measure.count(start, end, value) > 0);
  if (value === undefined) return;
  const row = measure.select(value, measure.count(0, start, value));
  throw unsummableError(label, value, `at row ${row}`);
}

/** @type {(label: string, value: number | bigint, place: string) => RangeError} */
export const unsummableError = (label, value, place) =>
  new RangeError(
    `${label} has ${show(value)} ${place}, but only finite numbers and 64-bit bigints ` +
      'can be summed. Make it null, or filter it out.',
  );
