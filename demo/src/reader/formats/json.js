/** @import { Context, EncodedColumn, Note, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */

import { ColumnBuilder } from '../columns/builder.js';
import { checkTableSize } from '../limits.js';
import { quoted } from '../wording.js';
import { parseJson } from './json-syntax.js';
import { isObject, RecordCollector } from './records.js';

/**
 * Reads a list of records or of scalars, an object of columns, or records wrapped in an object.
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readJson({ chunks }, { note }) {
  let json = '';
  for await (const chunk of chunks) json += chunk;
  return { columns: findColumns(parseJson(json), note) };
}

/**
 * @param {TextFile} text
 * @returns {Promise<Source>}
 */
export async function readJsonLines({ chunks }) {
  const records = new RecordCollector();
  let lineNumber = 0;
  for await (const chunk of chunks) {
    for (const line of chunk.split('\n').slice(0, -1)) {
      lineNumber++;
      if (line.trim() !== '') records.add(parseJson(line, lineNumber));
    }
  }
  return { columns: records.finish() };
}

/**
 * @param {unknown} root
 * @param {Note} note
 * @returns {EncodedColumn[]}
 */
function findColumns(root, note) {
  if (Array.isArray(root)) return columnsOfRecords(root);
  if (!isObject(root)) return columnsOfRecords([root]);

  const fields = Object.entries(root).map(([name, value]) => ({ name, values: asList(value) }));
  const isColumnar = fields.every(
    ({ values }) => values && values.length === fields[0].values?.length && !values.some(isObject),
  );
  if (isColumnar) {
    checkTableSize(fields[0]?.values?.length ?? 0, fields.length);
    return fields.map(({ name, values }) => columnOfList(name, values ?? []));
  }

  const [longest] = findLists(root).sort((a, b) => b.list.length - a.list.length);
  if (!longest) return columnsOfRecords([root]);
  note(`Read the rows under ${quoted(longest.path)}, the file's longest list, and nothing else.`);
  return columnsOfRecords(longest.list);
}

/**
 * An array as it is, or the values of an object keyed by row number, as pandas writes a column.
 * @param {unknown} value
 * @returns {unknown[] | undefined}
 */
function asList(value) {
  if (Array.isArray(value)) return value;
  const isKeyedByRow = isObject(value) && Object.keys(value).every((key, row) => key === `${row}`);
  return isKeyedByRow ? Object.values(value) : undefined;
}

/**
 * @param {Record<string, unknown>} object
 * @returns {{ path: string, list: unknown[] }[]}
 */
function findLists(object, prefix = '') {
  return Object.entries(object).flatMap(([key, value]) => {
    if (Array.isArray(value)) return { path: prefix + key, list: value };
    return isObject(value) ? findLists(value, `${prefix}${key}.`) : [];
  });
}

/** @param {unknown[]} list */
function columnsOfRecords(list) {
  const records = new RecordCollector();
  for (const record of list) records.add(record);
  return records.finish();
}

/**
 * @param {string} name
 * @param {unknown[]} values
 */
function columnOfList(name, values) {
  const builder = new ColumnBuilder(name);
  for (const value of values) builder.add(value);
  return builder.finish();
}
