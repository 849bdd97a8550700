// Reads the condition on one column, and turns it into the ids that it keeps.
import { isPromise, mustBe, numberError, show } from '../base/arguments.js';
import { isIterable } from '../base/kinds.js';
import { instantOf, inZone } from '../values/instants.js';
import { isAbove } from '../values/order.js';
import { describeKind } from '../values/reading.js';

/** @import { Dictionary } from '../values/dictionary.js' */

/**
 * The ids that meet a condition, as runs: the rising bounds at which ids start and stop meeting it.
 * `candidates` gives the only ids that matter.
 * `least` is a number that every value which meets it reaches.
 * @typedef {((dictionary: Dictionary, candidates: () => Iterable<number>) => number[]) & { least?: number }} Test
 */

/**
 * A filter's parts as they are read, by which a later request can find its masks.
 * @typedef {{ words: string[], hasFunction: boolean }} Transcript
 */

/**
 * What a condition is on. A test outlives the dictionary that it was checked against, so it must
 * not keep this.
 * @typedef {object} Subject
 * @property {string} label
 * @property {Dictionary} sample
 * @property {import('../values/zone.js').Zone} [zone]
 * @property {Transcript} transcript
 */

const MOST_DEPTH = 64;
const BOUNDS = ['from', 'above', 'to', 'atMost'];
const TEXT_FIELDS = ['contains', 'startsWith', 'ignoreCase'];

/** @type {WeakMap<Function, number>} */
const functionNumbers = new WeakMap();
let functionCount = 0;

/**
 * @param {string} field
 * @param {number} depth
 */
export function checkDepth(field, depth) {
  if (depth <= MOST_DEPTH) return;
  throw new RangeError(
    `${field} nests more than ${MOST_DEPTH} deep. Flatten it with $and and $or.`,
  );
}

/**
 * Text that names a time is read on the zone's clock, where a column holds times.
 * @param {unknown} value
 * @param {Pick<Subject, 'sample' | 'zone'>} subject
 */
export const zoned = (value, { sample, zone }) =>
  sample.kind === 'date' || sample.precision.unit ? inZone(value, zone) : value;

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
function readValue(value, subject) {
  const { label, sample, transcript } = subject;
  const instant = typeof value === 'object' ? (instantOf(value) ?? NaN) : NaN;
  const copy = Number.isNaN(instant) ? zoned(value, subject) : new Date(instant);
  if (value === null || sample.keyOf(copy) !== undefined) {
    const isText = typeof copy === 'string';
    transcript.words.push(isText ? JSON.stringify(copy) : `${typeof copy} ${copy?.valueOf()}`);
    return copy;
  }
  const cure = value === undefined ? ' To lift a condition, leave its key out.' : '';
  throw new TypeError(
    `${label} ${describeKind(sample)}, so its filter cannot have ${show(value)}.${cure}`,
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
 * @param {Record<string, unknown>} condition
 * @param {Subject} subject
 * @returns {unknown[]} In the order of BOUNDS.
 */
function readBounds(condition, subject) {
  const bounds = BOUNDS.map((field) => {
    const bound = condition[field];
    const isOpen = bound === undefined || bound === Infinity || bound === -Infinity;
    subject.transcript.words.push(isOpen ? `${field} ${bound}` : field);
    if (isOpen) return bound;
    if (bound !== null && !Number.isNaN(bound)) return readValue(bound, subject);
    throw numberError(`${subject.label}'s bound`, 'a value that has an order', bound);
  });
  const keys = bounds.map((bound) => subject.sample.boundOf(bound));
  for (const [low, high] of [
    [0, 2],
    [0, 3],
    [1, 2],
    [1, 3],
  ]) {
    if (keys[low] === undefined || keys[high] === undefined || !isAbove(keys[low], keys[high]))
      continue;
    const allowed = `at most ${BOUNDS[high]} (${show(condition[BOUNDS[high]])})`;
    throw new RangeError(
      mustBe(`${subject.label}'s ${BOUNDS[low]}`, allowed, condition[BOUNDS[low]]),
    );
  }
  return bounds;
}

/**
 * @param {unknown[]} bounds
 * @returns {Test}
 */
const between = (bounds) => (dictionary) => {
  const keys = bounds.map((bound) => dictionary.boundOf(bound));
  // A column that had no values when the view was made may have got some of another kind.
  if (keys.some((key, i) => key === undefined && bounds[i] !== undefined)) return [];
  const [from, above, to, atMost] = keys.map((key, i) =>
    key === undefined
      ? undefined
      : i % 2 === 0
        ? dictionary.idsUnder(key)
        : dictionary.idsUpTo(key),
  );
  const start = Math.max(from ?? 0, above ?? 0);
  const end = Math.min(to ?? Infinity, atMost ?? Infinity, dictionary.orderedSize);
  return start < end ? [start, end] : [];
};

/** @param {unknown[]} bounds */
function atLeast(bounds) {
  const numbers = bounds.slice(0, 2).filter((bound) => typeof bound === 'number');
  return Object.assign(between(bounds), { least: Math.max(-Infinity, ...numbers) });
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

/**
 * @param {RegExp[]} patterns Its own copies.
 * @returns {Test}
 */
const matching = (patterns) =>
  satisfying(
    (/** @type {unknown} */ value) =>
      typeof value === 'string' && patterns.every((pattern) => value.search(pattern) >= 0),
    '',
  );

/**
 * Strings with one start are neighbours, and end before the same start with its last letter raised.
 * @param {string} start
 */
function startingWith(start) {
  const stem = start.replace(/\uffff+$/, '');
  const next =
    stem && stem.slice(0, -1) + String.fromCharCode(stem.charCodeAt(stem.length - 1) + 1);
  return between([start, undefined, next || undefined, undefined]);
}

/**
 * @param {string} what
 * @param {Subject} subject
 */
function checkStrings(what, { label, sample }) {
  if (sample.kind === 'string' || sample.kind === 'none') return;
  throw new TypeError(
    `${label} ${describeKind(sample)}, so its filter cannot have ${what}, which is for strings.`,
  );
}

/**
 * @param {Record<string, unknown>} condition
 * @param {Subject} subject
 */
function readText({ contains, startsWith, ignoreCase = false }, subject) {
  const { label } = subject;
  if (typeof ignoreCase !== 'boolean')
    throw new TypeError(mustBe(`${label}'s ignoreCase`, 'true or false', ignoreCase));
  if (contains === undefined && startsWith === undefined)
    throw new TypeError(`${label}'s filter needs a string in contains or in startsWith.`);
  const patterns = Object.entries({ contains, startsWith }).flatMap(([field, text]) => {
    if (text === undefined) return [];
    if (typeof text !== 'string')
      throw new TypeError(mustBe(`${label}'s ${field}`, 'a string', text));
    checkStrings(field, subject);
    const escaped = text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
    return new RegExp(field === 'startsWith' ? `^${escaped}` : escaped, ignoreCase ? 'iu' : '');
  });
  subject.transcript.words.push(`patterns ${JSON.stringify(patterns.map(String))}`);
  const isPrefix = typeof startsWith === 'string' && contains === undefined && !ignoreCase;
  return isPrefix && subject.sample.kind === 'string'
    ? startingWith(startsWith)
    : matching(patterns);
}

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
 * @param {number} depth
 * @returns {Test}
 */
export function readCondition(condition, subject, depth) {
  const { label, transcript } = subject;
  if (typeof condition === 'function') {
    if (!functionNumbers.has(condition)) functionNumbers.set(condition, functionCount++);
    transcript.words.push(`function ${functionNumbers.get(condition)}`);
    transcript.hasFunction = true;
    return satisfying(condition, label);
  }
  if (Object.prototype.toString.call(condition) === '[object RegExp]') {
    checkStrings('a RegExp', subject);
    transcript.words.push(`patterns ${JSON.stringify([String(condition)])}`);
    return matching([new RegExp(condition)]);
  }
  const isList =
    typeof condition === 'object' && isIterable(condition) && !(condition instanceof Map);
  if (isList || !isPlainObject(condition) || instantOf(condition) !== undefined) {
    const values = Array.from(isList ? condition : [condition], (value) =>
      readValue(value, subject),
    );
    transcript.words.push('listed');
    return anyOf(values);
  }
  const fields = Object.keys(condition);
  if (fields.every((field) => BOUNDS.includes(field)))
    return atLeast(readBounds(condition, subject));
  if (fields.every((field) => TEXT_FIELDS.includes(field))) return readText(condition, subject);
  if (fields.join() !== 'not') {
    throw new TypeError(
      `${label}'s filter has ${fields.join(', ')}; it takes from and to, with above and atMost; ` +
        'or contains and startsWith, with ignoreCase; or else not.',
    );
  }
  checkDepth(`${label}'s filter`, depth + 1);
  transcript.words.push('not');
  return negated(readCondition(condition.not, subject, depth + 1));
}
