/**
 * How to read one column, and how to speak of it in errors.
 * @typedef {object} Reading
 * @property {string} name Such as `Column "page"`.
 * @property {import('../base/arguments.js').RowLimit} limit
 * @property {import('../wasm/workshop.js').Workshop} workshop Where the ids go.
 * @property {string} [hint] A further sentence for errors in the column's contents.
 * @property {(value: unknown, row: number) => unknown} [convert] Replaces the first value, and each
 *   that is of another kind than those before it. Cells read from a buffer pass it by.
 * @property {(fraction: number) => void} [onProgress] Hears fractions under 1.
 */

/** @typedef {Omit<Reading, 'workshop'>} Wording What errors need. */

/**
 * A sentence about a column's contents.
 * @param {Wording} reading
 * @param {string} fault
 */
export const complaint = ({ name, hint }, fault) => `${name} ${fault}.${hint ? ` ${hint}` : ''}`;

/**
 * What a column holds, for a sentence that starts with its name.
 * @param {{ kind: import('../base/kinds.js').Kind }} dictionary
 */
export function describeKind({ kind }) {
  if (kind === 'none') return 'takes numbers, bigints, strings, booleans or valid Dates';
  return `holds ${kind === 'date' ? 'Date' : kind}s`;
}
