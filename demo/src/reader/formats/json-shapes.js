// Finds the table in a JSON value, in the shapes that pandas, databases and web services write.

/** @import { Context, EncodedColumn } from '../types.js' */

import { couldBeHeader, share } from '../grid/cells.js';
import { Grid } from '../grid/grid.js';
import { quoted } from '../wording.js';
import { isObject, RecordCollector } from './records.js';

/** @typedef {Record<string, unknown>} JsonObject */
/** @typedef {{ value: string, label: string, size: number, note?: string, read: () => EncodedColumn[] }} Shape */

const SAMPLE_SIZE = 50;
const MAX_SHAPES_OFFERED = 50;

/** Whole numbers below this are the row numbers that pandas writes when there is no index. */
const ROW_NUMBER = /^\d{1,7}$/;

/**
 * @param {unknown} root
 * @param {Context} context
 * @returns {EncodedColumn[]}
 */
export function columnsOfJson(root, context) {
  if (!isObject(root)) return columnsOfList(Array.isArray(root) ? root : [root], context);
  const lists = listsIn(root, '', context).sort((a, b) => b.size - a.size);
  /** @type {Shape[]} */
  const shapes = [
    ...keyedShapes(root, ''),
    ...lists.slice(0, MAX_SHAPES_OFFERED),
    { value: 'record', label: 'one record', size: 1, read: () => columnsOfRecords([root]) },
  ];
  const chosen = shapes.find(({ value }) => value === context.options.table);
  const shape = chosen ?? shapes[0];
  const choices = shapes.map(({ value, label }) => ({ value, label }));
  context.guess({ option: 'table', label: 'Rows', value: shape.value, choices });
  if (!chosen && shape.note) context.note(shape.note, 'guess');
  return shape.read();
}

/**
 * The readings of an object whose values are all columns, or all rows. The likelier is first.
 * @param {JsonObject} object
 * @param {string} prefix
 * @returns {Shape[]}
 */
function keyedShapes(object, prefix) {
  const keys = Object.keys(object);
  const values = Object.values(object);
  const where = prefix && ` of ${quoted(prefix.slice(0, -1))}`;
  /** @type {(size: number, read: Shape['read']) => Shape} */
  const byColumn = (size, read) => ({
    value: `columns:${prefix}`,
    label: `a column for each key${where}`,
    size,
    read,
    note: prefix && `Read the columns${where}, and nothing else.`,
  });

  const [first] = values;
  if (Array.isArray(first)) {
    const isColumn = (/** @type {unknown} */ list) =>
      Array.isArray(list) && list.length === first.length && !list.some(isObject);
    if (
      !values.every(isColumn) ||
      namesIn(object) ||
      (keys.length === 1 && first.some(Array.isArray))
    )
      return [];
    const lists = /** @type {unknown[][]} */ (values);
    return [
      byColumn(first.length, () =>
        columnsOfCells(keys, first.length, (row) => lists.map((list) => list[row])),
      ),
    ];
  }

  if (values.length === 0 || !values.every(isObject)) return [];
  const innerKeys = Object.keys(values[0]);
  const sample = values.slice(0, SAMPLE_SIZE);
  const areAlike =
    share(sample.slice(1), (value) => innerKeys.some((key) => Object.hasOwn(value, key))) > 0.5;
  if (!areAlike && !(values.length === 1 && innerKeys.length > 0 && innerKeys.every(isLabel)))
    return [];

  const columns = byColumn(innerKeys.length, () => columnsByLabel(keys, values));
  /** @type {Shape} */
  const rows = {
    value: `rows:${prefix}`,
    label: `a row for each key${where}`,
    size: keys.length,
    note: `Read a row for each key${where}, such as ${quoted(keys[0])}.`,
    read() {
      const name = sample.some((value) => 'key' in value) ? '(key)' : 'key';
      return columnsOfRecords(values.map((value, row) => ({ [name]: keys[row], ...value })));
    },
  };
  // Rows have labels such as ids and dates, a column has one type, and rows outnumber columns.
  const isMixed = (/** @type {unknown[]} */ list) =>
    new Set(list.filter((v) => v != null).map((v) => typeof v)).size > 1;
  const leaning =
    Math.sign(share(innerKeys, isLabel) - share(keys, isLabel)) * 2 +
    Number(isMixed(sample.map((value) => value[innerKeys[0]]))) * 3 -
    Number(isMixed(Object.values(sample[0]))) * 3;
  const note =
    columns.note ||
    (innerKeys.every(isLabel) ? '' : `Read a column for each key, such as ${quoted(keys[0])}.`);
  return (leaning || innerKeys.length - keys.length) > 0
    ? [{ ...columns, note }, rows]
    : [rows, columns];
}

/**
 * Every table below an object.
 * @type {(object: JsonObject, prefix: string, context: Context) => Shape[]}
 */
function listsIn(object, prefix, context) {
  const names = namesIn(object);
  return Object.entries(object).flatMap(([key, value]) => {
    const path = prefix + key;
    if (isObject(value)) {
      const keyed = keyedShapes(value, `${path}.`);
      return keyed.length > 0 ? keyed : listsIn(value, `${path}.`, context);
    }
    if (!Array.isArray(value)) return [];
    const shape = { value: `list:${path}`, label: `the list ${quoted(path)}`, size: value.length };
    if (names && value.length > 0 && value.every(Array.isArray)) {
      return { ...shape, size: Infinity, read: () => columnsOfSplit(names, value, object.index) };
    }
    const note = `Read the rows under ${quoted(path)}, the file's longest list, and nothing else.`;
    // A schema, or a list of names or tags, is seldom the point of a file that also has records.
    const size =
      value.some((item) => typeof item === 'object') && !/^(schema\.|columns$|fields$)/.test(path)
        ? value.length
        : 1 - 1 / (value.length + 1);
    return { ...shape, size, note, read: () => columnsOfList(value, context) };
  });
}

/**
 * The names that an object gives for rows that are lists, as in pandas' "split" form.
 * @param {JsonObject} object
 */
function namesIn(object) {
  const listed = object.columns ?? object.fields ?? object.headers ?? object.header ?? object.meta;
  const rows = Object.values(object).find(
    (v) => v !== listed && Array.isArray(v) && Array.isArray(v[0]),
  );
  if (!Array.isArray(listed) || !Array.isArray(rows) || rows[0].length !== listed.length)
    return undefined;
  return listed.map((column) =>
    String(isObject(column) ? (column.name ?? column.id ?? '') : column),
  );
}

/** @type {(names: string[], rows: unknown[][], index: unknown) => EncodedColumn[]} */
function columnsOfSplit(names, rows, index) {
  const columns = columnsOfCells(names, rows.length, (row) => rows[row]);
  const isIndexed = Array.isArray(index) && index.length === rows.length;
  return isIndexed ? withIndex(columns, index) : columns;
}

/** @type {(names: string[], columns: JsonObject[]) => EncodedColumn[]} */
function columnsByLabel(names, columns) {
  const labels = [...new Set(columns.flatMap(Object.keys))];
  /** @param {number} row */
  const cellsAt = (row) =>
    columns.map((c) => (Object.hasOwn(c, labels[row]) ? c[labels[row]] : null));
  return withIndex(columnsOfCells(names, labels.length, cellsAt), labels);
}

/** @type {(columns: EncodedColumn[], labels: unknown[]) => EncodedColumn[]} */
function withIndex(columns, labels) {
  if (labels.every((label) => ROW_NUMBER.test(`${label}`))) return columns;
  return [...columnsOfCells(['index'], labels.length, (row) => [labels[row]]), ...columns];
}

/**
 * Rows that are lists, under one that holds names, are laid out as a CSV file is.
 * @type {(list: unknown[], context: Context) => EncodedColumn[]}
 */
function columnsOfList(list, context) {
  const [first] = list;
  const mayHaveHeader =
    Array.isArray(first) &&
    list.length > 1 &&
    first.length > 0 &&
    first.every((cell) => typeof cell === 'string') &&
    couldBeHeader(first);
  if (!mayHaveHeader || !list.every(Array.isArray)) return columnsOfRecords(list);
  const grid = new Grid({ ...context, options: { ...context.options, table: undefined } });
  /** @param {unknown} cell */
  const toText = (cell) =>
    typeof cell === 'string' ? cell : cell === null ? '' : JSON.stringify(cell);
  list.forEach((row, position) => {
    const cells = row.length > 0 ? row.map(toText) : [''];
    const stored = cells.map((text, i) => (typeof row[i] === 'number' ? row[i] : text));
    grid.add(Object.assign(cells, { stored }), position + 1);
  });
  return grid.finish();
}

/** @param {unknown[]} list */
function columnsOfRecords(list) {
  const records = new RecordCollector();
  for (const record of list) records.add(record);
  return records.finish();
}

/** @type {(names: string[], rowCount: number, cellsAt: (row: number) => unknown[]) => EncodedColumn[]} */
function columnsOfCells(names, rowCount, cellsAt) {
  const records = new RecordCollector();
  // Names may repeat, so positions stand in for them.
  const positions = names.map((_, position) => `${position}`);
  for (let row = 0; row < rowCount; row++) records.addCells(positions, cellsAt(row));
  return records.finish().map((column, position) => ({ ...column, name: names[position] }));
}

/** @param {string} key */
function isLabel(key) {
  return /\d/.test(key);
}
