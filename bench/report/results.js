// Looking up and printing results.

/** @typedef {Record<string, any>} Result */
/** @typedef {Record<string, Result[]>} Results By suite. */

/**
 * The results that have all the given fields.
 * @param {Result[]} results
 * @param {Result} fields
 */
export const where = (results, fields) =>
  results.filter((result) =>
    Object.entries(fields).every(([name, value]) => result[name] === value),
  );

/**
 * @param {Result[]} results
 * @param {string} field
 */
export const valuesOf = (results, field) => [...new Set(results.map((result) => result[field]))];

/**
 * Two significant digits, or three where the first is small. A dash for what was not measured.
 * @param {number | undefined} value
 */
export function figure(value) {
  if (value === undefined || !Number.isFinite(value)) return '–';
  const maximumSignificantDigits = value >= 1 ? 3 : 2;
  return value.toLocaleString('en-US', { maximumSignificantDigits });
}

/** @param {number} bytes */
export const megabytes = (bytes) => figure(bytes / 1e6);

/** @param {number} rows */
export const rowsLabel = (rows) => rows.toExponential().replace('+', '');

/**
 * A Markdown table whose first columns are labels, and the rest figures.
 * @param {string[]} head
 * @param {string[][]} rows
 * @param {number} [labels]
 */
export function table(head, rows, labels = 1) {
  if (rows.length === 0) return '';
  const widths = head.map((title, i) =>
    Math.max(3, title.length, ...rows.map((row) => row[i].length)),
  );
  const rule = widths.map((width, i) =>
    i < labels ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`,
  );
  /** @param {string[]} cells */
  const line = (cells) =>
    `| ${cells.map((cell, i) => cell[i < labels ? 'padEnd' : 'padStart'](widths[i])).join(' | ')} |`;
  return [head, rule, ...rows].map(line).join('\n');
}
