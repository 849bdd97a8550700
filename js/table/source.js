// One view of the shapes that a table's data may have.
import { checkLength, isPromise, mustBe, show } from '../base/arguments.js';
import { isIterable } from '../base/kinds.js';
import { TableSource } from './table-source.js';

/** @import { RowLimit } from '../base/arguments.js' */

/**
 * @typedef {object} Source
 * @property {() => string[]} names
 * @property {(name: string) => boolean} has
 * @property {(name: string) => unknown} column
 * @property {() => string[]} [getters] Fields of a class, which `has` knows and `names` does not.
 * @property {number} [rowCount] Given for row objects, which may leave any field out.
 */

/**
 * Data without rows or a schema, which cannot be said to lack any column.
 * @type {Source}
 */
const NOTHING = { names: () => [], has: () => true, column: () => [] };

/**
 * @param {unknown} row
 * @param {number} position
 */
function checkRow(row, position) {
  if (typeof row !== 'object' || row === null || row instanceof Promise) {
    throw new TypeError(mustBe(`data at row ${position}`, 'an object', row));
  }
}

/**
 * Getters of a class count as fields; what every object inherits does not.
 * @param {string} name
 * @returns {(row: any) => unknown}
 */
function fieldReader(name) {
  return name in Object.prototype
    ? (row) => (Object.hasOwn(row, name) ? row[name] : undefined)
    : (row) => row[name];
}

/**
 * The getters of an object's class, and of the classes that it extends.
 * @param {object} object
 * @returns {string[]}
 */
function gettersOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return [];
  const fields = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return [...fields.filter(([, { get }]) => get).map(([name]) => name), ...gettersOf(prototype)];
}

/**
 * Rows may leave fields out, which are then null.
 * @param {any[]} rows
 * @returns {Source}
 */
function fromRows(rows) {
  for (let position = 0; position < rows.length; position++) checkRow(rows[position], position);
  const names = () => {
    const found = new Set();
    for (const row of rows) for (const name in row) found.add(name);
    return [...found];
  };
  return {
    names,
    has(name) {
      const read = fieldReader(name);
      return rows.some((row) => read(row) !== undefined) || names().includes(name);
    },
    column: (name) => rows.map(fieldReader(name)),
    getters: () => gettersOf(rows[0]),
    rowCount: rows.length,
  };
}

/**
 * Takes the fields of each row as it passes, since a cursor may reuse one object for all rows.
 * @param {Iterable<any>} rows
 * @param {Wanted} wanted
 * @param {RowLimit} limit
 * @returns {Source}
 */
function fromRowStream(rows, { orderBy, columns }, limit) {
  /** @type {Map<string, { read: (row: any) => unknown, cells: unknown[] }>} */
  const fields = new Map();
  /** @type {Set<string>} */
  const names = new Set();
  let length = 0;
  /** @type {object} */
  let first;
  /** @param {string} name */
  const collect = (name) => fields.set(name, { read: fieldReader(name), cells: new Array(length) });
  for (const name of [orderBy, ...(columns ?? [])]) if (name !== undefined) collect(name);
  for (const row of rows) {
    checkRow(row, length);
    first ??= row;
    for (const name in row) {
      names.add(name);
      if (!columns && !fields.has(name)) collect(name);
    }
    for (const { read, cells } of fields.values()) cells.push(read(row));
    checkLength('data', ++length, limit);
  }
  if (length === 0) return NOTHING;
  /** @param {string} name */
  const column = (name) => fields.get(name)?.cells ?? [];
  return {
    names: () => [...names],
    has: (name) => names.has(name) || column(name).some((cell) => cell !== undefined),
    column,
    getters: () => gettersOf(first),
    rowCount: length,
  };
}

/**
 * @param {any} table
 * @returns {Source}
 */
function fromArrow(table) {
  /** @type {string[]} */
  const names = table.schema.fields.map((/** @type {{ name: string }} */ field) => field.name);
  if (names.length === 0) return NOTHING;
  return {
    names: () => names,
    has: (name) => names.includes(name),
    column(name) {
      if (names.indexOf(name) === names.lastIndexOf(name)) return table.getChild(name);
      throw new RangeError(
        `More than one column is named ${show(name)}. Rename them, or leave them out of columns.`,
      );
    },
  };
}

/** @typedef {{ orderBy?: string, columns?: readonly string[] }} Wanted */

/**
 * @param {any} data An Arrow table, an iterable of row objects or an object of columns.
 * @param {Wanted} wanted The columns that will be asked for; without `columns`, any.
 * @param {RowLimit} limit
 * @returns {Source}
 */
export function sourceOf(data, wanted, limit) {
  if (data instanceof TableSource) return data;
  if (Array.isArray(data)) {
    checkLength('data', data.length, limit);
    return data.length === 0 ? NOTHING : fromRows(data);
  }
  if (typeof data?.getChild === 'function' && Array.isArray(data.schema?.fields)) {
    return fromArrow(data);
  }
  const isObject = typeof data === 'object' && data !== null && !(data instanceof Map);
  if (isObject && isIterable(data)) return fromRowStream(data, wanted, limit);
  if (!isObject || isPromise(data) || Symbol.asyncIterator in data) {
    const allowed = 'an object of columns, an iterable of row objects or an Arrow table';
    throw new TypeError(mustBe('data', allowed, data));
  }
  return {
    names: () => Object.keys(data),
    has: (name) => Object.hasOwn(data, name) || gettersOf(data).includes(name),
    getters: () => gettersOf(data),
    column: (name) => data[name],
  };
}

export const TIMES_ARE_APART =
  "The times are not indexed. Select them with range, or group them with { every: 'day' }.";

/**
 * @param {string} name
 * @param {readonly string[]} names
 * @param {{ orderBy?: string, getters?: readonly string[] }} table With the getters of its rows.
 */
export function missingColumn(name, names, { orderBy, getters = [] }) {
  let cure = '';
  if (name === orderBy)
    cure = ` ${TIMES_ARE_APART} For row numbers use rows(), and to index the times name them in the option columns.`;
  else if (getters.length > 0 && (getters.includes(name) || names.length === 0)) {
    const listed = getters.map(show).join(', ');
    cure = ` The getters of a class (${listed}) are indexed only if you name them in the option columns.`;
  }
  return new RangeError(
    `There is no column ${show(name)}; there are ${names.map(show).join(', ') || 'none'}.${cure}`,
  );
}
