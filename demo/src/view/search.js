// What some typed text finds among a column's values.

/** @import { ColumnKind, Value } from 'rangefreq' */
/** @import { Column, Dataset, Filter } from '../types.js' */

import { formatValue, parseIso } from '../format.js';

/** @type {WeakMap<Column, Map<string, Value[]>>} A moving brush asks again on every frame. */
const found = new WeakMap();

/**
 * A condition that keeps the values that hold some text, in either case.
 * @param {Dataset} dataset
 * @param {string} name
 * @param {string} text
 */
export function containing({ columns, caption }, name, text) {
  const column = /** @type {Column} */ (columns.get(name));
  const { kind, values } = column;
  if (!values) {
    return kind === 'string' ? { contains: text, ignoreCase: true } : readingsOf(text, kind);
  }
  // `contains` is for text, and knows nothing of captions.
  const known = found.get(column) ?? new Map();
  const part = text.toLowerCase();
  /** @param {Value} value */
  const holdsText = (value) =>
    `${formatValue(value)}\n${caption?.(value) ?? ''}`.toLowerCase().includes(part);
  if (!known.has(part)) found.set(column, known.set(part, values.filter(holdsText)));
  return known.get(part);
}

/**
 * The filter that keeps what `containing` finds. Among many numbers, that is only a whole value.
 * @param {Dataset} dataset
 * @param {string} column
 * @param {string} text
 * @returns {Filter | undefined}
 */
export function filterFor({ columns }, column, text) {
  const { kind, values } = /** @type {Column} */ (columns.get(column));
  if (values || kind === 'string') return { column, text };
  const readings = readingsOf(text, kind);
  return readings.length > 0 ? { column, values: readings, isExcluded: false } : undefined;
}

/**
 * What some text could mean as a whole value of a kind.
 * @param {string} text Trimmed, and not empty.
 * @param {ColumnKind} kind
 * @returns {Value[]}
 */
export function readingsOf(text, kind) {
  if (text === formatValue(null)) return [null];
  switch (kind) {
    case 'string':
      return [text, text.toUpperCase(), text.toLowerCase()];
    case 'number':
      return Number.isNaN(Number(text)) && text !== 'NaN' ? [] : [Number(text)];
    case 'bigint':
      return /^-?\d+$/.test(text) ? [BigInt(text)] : [];
    case 'boolean':
      return [true, false].filter((value) => String(value) === text.toLowerCase());
    default: {
      const date = parseIso(text);
      return Number.isNaN(date.getTime()) ? [] : [date];
    }
  }
}
