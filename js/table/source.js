// One view of the three shapes that a table's data may have.
import { checkLength, mustBe, show } from '../arguments.js';
import { isIterable } from '../values/kinds.js';

/**
 * @typedef {object} Source
 * @property {() => string[]} names
 * @property {(name: string) => boolean} has
 * @property {(name: string) => unknown} column
 */

/**
 * Rows may leave fields out, which are then null.
 * @param {any[]} rows
 * @returns {Source}
 */
function fromRows(rows) {
  const bad = rows.findIndex((row) => typeof row !== 'object' || row === null);
  if (bad >= 0) throw new TypeError(mustBe(`data at row ${bad}`, 'an object', rows[bad]));
  // Getters of a class count as fields; what every object inherits does not.
  /** @type {(name: string) => (row: any) => unknown} */
  const reader = (name) =>
    name in Object.prototype
      ? (row) => (Object.hasOwn(row, name) ? row[name] : undefined)
      : (row) => row[name];
  const names = () => {
    const found = new Set();
    for (const row of rows) for (const name in row) found.add(name);
    return [...found];
  };
  return {
    names,
    has(name) {
      const read = reader(name);
      return (
        rows.length === 0 || rows.some((row) => read(row) !== undefined) || names().includes(name)
      );
    },
    column: (name) => rows.map(reader(name)),
  };
}

/**
 * @param {any} data An Arrow table, an array of row objects or an object of columns.
 * @param {import('../arguments.js').RowLimit} limit
 * @returns {Source}
 */
export function sourceOf(data, limit) {
  if (Array.isArray(data)) {
    checkLength('data', data.length, limit);
    return fromRows(data);
  }
  if (typeof data?.getChild === 'function' && Array.isArray(data.schema?.fields)) {
    return {
      names: () => data.schema.fields.map((/** @type {{ name: string }} */ field) => field.name),
      has: (name) => Boolean(data.getChild(name)),
      column: (name) => data.getChild(name),
    };
  }
  if (typeof data !== 'object' || data === null || isIterable(data)) {
    const allowed = 'an object of columns, an array of row objects or an Arrow table';
    throw new TypeError(mustBe('data', allowed, data));
  }
  return {
    names: () => Object.keys(data),
    has: (name) => Object.hasOwn(data, name),
    column: (name) => data[name],
  };
}

/**
 * @param {string} name
 * @param {readonly string[]} names
 */
export function missingColumn(name, names) {
  return new RangeError(
    `There is no column ${show(name)}; there are ${names.map(show).join(', ') || 'none'}.`,
  );
}
