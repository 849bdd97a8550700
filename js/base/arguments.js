// Checks at the boundary. WebAssembly would silently coerce whatever passed them.
import { isDate } from './kinds.js';

/** @param {any} value */
export const isPromise = (value) => typeof value?.then === 'function';

/**
 * A value as an error message shows it.
 * @param {unknown} value
 */
export function show(value) {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'an invalid Date' : value.toISOString();
  if (isPromise(value)) return 'a promise (did you forget await?)';
  if (Symbol.asyncIterator in value) return 'an async iterable (collect it first, with for-await)';
  if (value instanceof Map) return 'a Map';
  return Array.isArray(value) ? 'an array' : 'an object';
}

/**
 * @param {string} name
 * @param {string} allowed
 * @param {unknown} value
 */
export function mustBe(name, allowed, value) {
  return `${name} must be ${allowed}; got ${show(value)}.`;
}

/**
 * A `RangeError` for a number that is not allowed, and a `TypeError` for anything else.
 * @param {string} name
 * @param {string} allowed
 * @param {unknown} value
 */
export function numberError(name, allowed, value) {
  return new (typeof value === 'number' ? RangeError : TypeError)(mustBe(name, allowed, value));
}

/**
 * @param {unknown} value
 * @param {number} most
 * @returns {value is number}
 */
function isPosition(value, most) {
  return typeof value === 'number' && value >>> 0 === value && value <= most;
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {number} most
 */
export function checkPosition(name, value, most) {
  if (isPosition(value, most)) return;
  const allowed = most < 0 ? 'a row, and the index has none' : `an integer from 0 to ${most}`;
  throw numberError(name, allowed, value);
}

/**
 * @param {unknown} start
 * @param {unknown} end
 * @param {number} length
 * @param {string} [whose] Such as "before's ".
 */
export function checkRange(start, end, length, whose = '') {
  if (isPosition(end, length) && isPosition(start, end)) return;
  checkPosition(`${whose}start`, start, length);
  checkPosition(`${whose}end`, end, length);
  throw new RangeError(mustBe(`${whose}start`, `at most end (${end})`, start));
}

/**
 * Shows the signature of a query that lacks an argument, where a complaint about the first one
 * would mislead: in `topK(10)`, 10 is not meant as a start.
 * @param {unknown} last The last argument that may not be undefined.
 * @param {string} signature
 */
export function checkGiven(last, signature) {
  if (last === undefined) throw missingArgument(signature);
}

/** @param {string} signature */
function missingArgument(signature) {
  const hint = signature.includes('(start') ? ' For all rows, pass 0 and the length.' : '';
  return new TypeError(`An argument is missing: the call is ${signature}.${hint}`);
}

/**
 * Checks how many entries are wanted, and caps it at `most`.
 * @param {string} name
 * @param {number} value
 * @param {number} most
 */
export function checkedLimit(name, value, most) {
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) return Math.min(value, most);
  throw numberError(name, 'an integer of at least 0, or Infinity', value);
}

/**
 * @param {string} name
 * @param {unknown} value
 * @param {readonly string[]} choices
 */
export function checkChoice(name, value, choices) {
  if (choices.some((choice) => choice === value)) return;
  const allowed = `${choices.slice(0, -1).map(show).join(', ')} or ${show(choices.at(-1))}`;
  throw new (typeof value === 'string' ? RangeError : TypeError)(mustBe(name, allowed, value));
}

/**
 * Refuses unknown names, since a misspelt option would otherwise be silently ignored.
 * @param {unknown} options
 * @param {readonly string[]} names
 * @param {string} [field] What errors call them.
 */
export function checkOptions(options, names, field = 'options') {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(mustBe(field, `an object with ${names.join(', ')}`, options));
  }
  for (const name of Object.keys(options)) {
    if (!names.includes(name)) {
      throw new TypeError(`${field} has no ${show(name)}; it takes ${names.join(', ')}.`);
    }
  }
}

/**
 * @typedef {object} RowLimit
 * @property {number} rows
 * @property {string} holder What has the limit, such as "the fast layout".
 */

/**
 * @param {string} name
 * @param {number} length
 * @param {RowLimit} limit
 */
export function checkLength(name, length, { rows, holder }) {
  if (length > rows) {
    throw new RangeError(`${name} has ${length} rows; the limit of ${holder} is ${rows}.`);
  }
}
