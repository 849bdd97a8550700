/** @import { FrequencyIndex, Value } from 'rangefreq' */

import { formatValue, parseIso } from '../format.js';

/**
 * The value of a column that some typed text names, if there is one.
 * @param {FrequencyIndex} index
 * @param {string} text
 * @returns {Value | undefined}
 */
export function findValue(index, text) {
  // Of any two different values, one is not null, and that one shows the column's kind.
  const examples = index.distinct(0, index.length, { limit: 2 });
  const example = examples.find(({ value }) => value !== null)?.value;
  const readings = [...readingsOf(text, example), ...(text === formatValue(null) ? [null] : [])];
  return readings.find((value) => index.count(0, index.length, value) > 0);
}

/**
 * What the text could mean as a value of the example's kind, likeliest first.
 * @param {string} text
 * @param {Value | undefined} example
 * @returns {Value[]}
 */
function readingsOf(text, example) {
  const trimmed = text.trim();
  if (trimmed === '') return [];
  switch (typeof example) {
    case 'string':
      return [text, trimmed, trimmed.toUpperCase(), trimmed.toLowerCase()];
    case 'number':
      return Number.isNaN(Number(trimmed)) && trimmed !== 'NaN' ? [] : [Number(trimmed)];
    case 'bigint':
      return /^-?\d+$/.test(trimmed) ? [BigInt(trimmed)] : [];
    case 'boolean':
      return [true, false].filter((value) => String(value) === trimmed.toLowerCase());
    default: {
      const date = parseIso(trimmed);
      return Number.isNaN(date.getTime()) ? [] : [date];
    }
  }
}
