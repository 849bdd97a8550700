// Reads the filter of a view, and turns each condition into the ids that it keeps.
import { isPromise, mustBe, numberError, show } from '../base/arguments.js';
import { isIterable } from '../base/kinds.js';
import { instantOf } from '../values/instants.js';
import { isAbove } from '../values/order.js';
import { describeKind } from '../values/reading.js';

/** @import { Dictionary } from '../values/dictionary.js' */

/**
 * The ids that meet a condition, as runs: the rising bounds at which ids start and stop meeting it.
 * `candidates` gives the only ids that matter.
 * @typedef {(dictionary: Dictionary, candidates: () => Iterable<number>) => number[]} Test
 */

/** @typedef {{ name: string, test: Test }} ColumnTest */

// A test outlives the dictionary that it was checked against, so it must not keep its subject.
/** @typedef {{ label: string, sample: Dictionary }} Subject */

/** @param {Iterable<number>} ids Rising, with repeats allowed. */
function runsOf(ids) {
  /** @type {number[]} */
  const runs = [];
  for (const id of ids) {
    if (id <= runs[runs.length - 1]) runs[runs.length - 1] = id + 1;
    else runs.push(id, id + 1);
  }
  return runs;
}

/**
 * @param {number[]} runs
 * @param {number} size
 */
function complement(runs, size) {
  const bounds = [0, ...runs, size];
  // Runs that would be empty cancel out at either end.
  return bounds.slice(bounds[1] === 0 ? 2 : 0, runs.at(-1) === size ? -2 : undefined);
}

/**
 * Checks a value, and copies it if it could change.
 * @param {unknown} value
 * @param {Subject} subject
 */
function readValue(value, { label, sample }) {
  const instant = typeof value === 'object' ? (instantOf(value) ?? NaN) : NaN;
  const copy = Number.isNaN(instant) ? value : new Date(instant);
  if (value === null || sample.keyOf(copy) !== undefined) return copy;
  throw new TypeError(
    `${label} ${describeKind(sample)}, so its filter cannot have ${show(value)}.`,
  );
}

/**
 * Numbers and bigints that are equal become one key of a Set.
 * @param {unknown} key
 */
const setKeyOf = (key) => (Number.isInteger(key) ? BigInt(/** @type {number} */ (key)) : key);

/**
 * Goes through the values or through the dictionary, whichever is shorter.
 * @param {unknown[]} values
 * @returns {Test}
 */
function anyOf(values) {
  /** @type {Map<string, Set<unknown>>} The values' keys, for each type that the column has had. */
  const keysByType = new Map();
  return (dictionary) => {
    if (values.length <= dictionary.size) {
      const ids = Int32Array.from(values, (value) => dictionary.idOf(value));
      return runsOf(ids.filter((id) => id >= 0).sort());
    }
    const type = JSON.stringify([dictionary.kind, dictionary.precision]);
    const keys =
      keysByType.get(type) ??
      new Set(values.map((value) => (value === null ? null : setKeyOf(dictionary.keyOf(value)))));
    keysByType.set(type, keys);
    const ids = Array.from(new Array(dictionary.size).keys());
    return runsOf(
      ids.filter((id) => keys.has(id < dictionary.nullId ? setKeyOf(dictionary.keyAt(id)) : null)),
    );
  };
}

/**
 * @param {{ from?: unknown, to?: unknown }} bounds
 * @param {Subject} subject
 */
function readBounds({ from, to }, subject) {
  const [low, high] = [from, to].map((bound) => {
    if (bound === undefined || bound === Infinity || bound === -Infinity) return bound;
    if (bound !== null && !Number.isNaN(bound)) return readValue(bound, subject);
    throw numberError(`${subject.label}'s bound`, 'a value that has an order', bound);
  });
  const [lowKey, highKey] = [low, high].map((bound) => subject.sample.boundOf(bound));
  if (lowKey !== undefined && highKey !== undefined && isAbove(lowKey, highKey)) {
    throw new RangeError(mustBe(`${subject.label}'s from`, `at most to (${show(to)})`, from));
  }
  return [low, high];
}

/**
 * @param {unknown[]} bounds
 * @returns {Test}
 */
function between([low, high]) {
  return (dictionary) => {
    const [lowKey, highKey] = [low, high].map((bound) => dictionary.boundOf(bound));
    // A column that had no values when the view was made may have got some of another kind.
    if (
      (low !== undefined && lowKey === undefined) ||
      (high !== undefined && highKey === undefined)
    )
      return [];
    const start = lowKey === undefined ? 0 : dictionary.idsUnder(lowKey);
    const end = highKey === undefined ? dictionary.orderedSize : dictionary.idsUnder(highKey);
    return start < end ? [start, end] : [];
  };
}

/**
 * @param {Function} holds
 * @param {string} label
 * @returns {Test}
 */
const satisfying = (holds, label) => (dictionary, candidates) =>
  runsOf(
    Array.from(candidates()).filter((id) => {
      const verdict = holds(dictionary.peek(id));
      if (!isPromise(verdict)) return verdict;
      throw new TypeError(`${label}'s filter must return true or false, not a promise.`);
    }),
  );

/** @type {(test: Test) => Test} */
const negated = (test) => (dictionary, candidates) =>
  complement(test(dictionary, candidates), dictionary.size);

/** @param {unknown} value */
function isPlainObject(value) {
  if (typeof value !== 'object' || value === null) return false;
  // By the length of the chain, since an object may come from another realm.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * @param {any} condition
 * @param {Subject} subject
 * @returns {Test}
 */
function readCondition(condition, subject) {
  if (typeof condition === 'function') return satisfying(condition, subject.label);
  if (typeof condition === 'object' && isIterable(condition) && !(condition instanceof Map)) {
    return anyOf(Array.from(condition, (value) => readValue(value, subject)));
  }
  if (!isPlainObject(condition) || instantOf(condition) !== undefined) {
    return anyOf([readValue(condition, subject)]);
  }
  const keys = Object.keys(condition);
  if (keys.every((key) => key === 'from' || key === 'to'))
    return between(readBounds(condition, subject));
  if (keys.join() !== 'not') {
    throw new TypeError(
      `${subject.label}'s filter has ${keys.join(', ')}; it takes from and to, or else not.`,
    );
  }
  return negated(readCondition(condition.not, subject));
}

/**
 * @param {unknown} filter
 * @param {(name: string) => Dictionary} sampleOf Throws for a column that there is not.
 * @returns {ColumnTest[]}
 */
export function readFilter(filter, sampleOf) {
  if (typeof filter !== 'object' || !filter || isIterable(filter) || isPromise(filter)) {
    throw new TypeError(mustBe('filter', 'an object with a condition for each column', filter));
  }
  return Object.entries(filter).map(([name, condition]) => {
    const subject = { label: `Column ${show(name)}`, sample: sampleOf(name) };
    return { name, test: readCondition(condition, subject) };
  });
}
