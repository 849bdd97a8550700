// The fields that `query` and `select` have in common. Each reader checks one, and resolves it.
import { checkChoice, checkedLimit, mustBe, numberError, show } from '../base/arguments.js';
import { isIterable } from '../base/kinds.js';
import { keepsAll, readFilter } from '../table/filter.js';
import { inZone } from '../values/instants.js';

/** @import { Integer } from '../points/points.js' */
/** @import { ReadableStore } from '../table/store.js' */
/** @import { Bound } from '../types.js' */
/** @import { Zone } from '../values/zone.js' */

/**
 * What a request is read against.
 * @typedef {{ store: ReadableStore, zone: Zone }} Context
 */

/**
 * Keys in [low, high). An open end is infinite.
 * @typedef {{ low: Integer, high: Integer }} KeyRange
 */

// An engine runs out of room for objects not long after this, and then cannot be caught.
const MOST_ANSWER_ROWS = 2 ** 24;

/**
 * @param {unknown} range
 * @param {string} field
 * @param {Context} context
 * @returns {KeyRange}
 */
export function readRange(range = [null, null], field, { store, zone }) {
  if (!Array.isArray(range) || range.length !== 2) {
    throw new TypeError(mustBe(field, '[from, to], with null for an open end', range));
  }
  /** @type {(end: 0 | 1, open: number) => Integer} */
  const keyAt = (end, open) => {
    /** @type {Bound} */
    const bound = range[end] ?? open;
    return bound === open ? open : store.scale.keyOf(`${field}[${end}]`, inZone(bound, zone));
  };
  const [low, high] = [keyAt(0, -Infinity), keyAt(1, Infinity)];
  if (low <= high) return { low, high };
  throw new RangeError(mustBe(`${field}[0]`, `at most ${field}[1] (${show(range[1])})`, range[0]));
}

/**
 * Says which field named a column that there is not.
 * @param {unknown} name
 * @param {string} field
 * @param {ReadableStore} store
 */
export function readColumn(name, field, store) {
  if (typeof name !== 'string') throw new TypeError(mustBe(field, 'a column name', name));
  try {
    return store.resolve(name);
  } catch (error) {
    throw new RangeError(`${field}: ${/** @type {Error} */ (error).message}`, { cause: error });
  }
}

/**
 * @param {unknown} where
 * @param {string} field
 * @param {Context} context
 * @returns Undefined if it keeps every row.
 */
export function readWhere(where, field, { store, zone }) {
  if (where === undefined) return undefined;
  const columns = {
    names: store.names,
    labelOf: (/** @type {string} */ name) => `${field}: Column ${show(name)}`,
    sampleOf(/** @type {string} */ name) {
      readColumn(name, field, store);
      return store.sampleOf(name);
    },
  };
  const filter = readFilter(where, columns, field, zone);
  return keepsAll(filter) ? undefined : filter;
}

/**
 * @param {unknown} sort
 * @param {string[]} [names] Those that it may have, if not any.
 */
export function readSort(sort, names) {
  return (Array.isArray(sort) ? sort : [sort]).flatMap((keys, i) => {
    const field = Array.isArray(sort) ? `sort[${i}]` : 'sort';
    if (typeof keys !== 'object' || keys === null || isIterable(keys)) {
      throw new TypeError(mustBe(field, "an object such as { count: 'desc' }", keys));
    }
    return Object.entries(keys).map(([name, direction]) => {
      if (names && !names.includes(name)) throw unknownName(field, name, names);
      checkChoice(`${field}.${name}`, direction, ['asc', 'desc']);
      return { name, isFalling: direction === 'desc' };
    });
  });
}

/**
 * @param {string} field
 * @param {unknown} name
 * @param {readonly string[]} names
 */
export const unknownName = (field, name, names) =>
  new RangeError(
    `${field} cannot name ${show(name)}; it can name ${names.map(show).join(', ') || 'nothing here'}.`,
  );

/** @param {{ limit?: any, offset?: any }} request */
export function readPage({ limit = Infinity, offset = 0 }) {
  if (!Number.isInteger(offset) || offset < 0)
    throw numberError('offset', 'an integer of at least 0', offset);
  return { offset, limit: checkedLimit('limit', limit, Infinity) };
}

/**
 * Refuses a page that would be too long.
 * @param {number} rows Before paging.
 * @param {{ offset: number, limit: number }} page
 */
export function checkAnswerLength(rows, { offset, limit }) {
  if (Math.min(rows - offset, limit) <= MOST_ANSWER_ROWS) return;
  throw new RangeError(
    `The answer would have more than ${MOST_ANSWER_ROWS} rows. Take it in pages, with limit and offset.`,
  );
}

/**
 * Row objects from columns of values. Any name is an ordinary key, `__proto__` too.
 * @param {string[]} names
 * @param {number} length
 * @param {(row: number, column: number) => unknown} cellAt
 */
export function rowObjects(names, length, cellAt) {
  // A copy has the key as its own already, so assigning to it sets no prototype.
  const blank =
    names.includes('__proto__') && Object.fromEntries(names.map((name) => [name, null]));
  const rows = new Array(length);
  for (let row = 0; row < length; row++) {
    /** @type {Record<string, unknown>} */
    const object = blank ? { ...blank } : {};
    for (let i = 0; i < names.length; i++) object[names[i]] = cellAt(row, i);
    rows[row] = object;
  }
  return rows;
}
