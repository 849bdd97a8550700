/** @import { Context, EncodedColumn } from '../types.js' */

/**
 * Names the unnamed columns by position, and numbers the repeats of a name.
 * @param {EncodedColumn[]} columns
 * @param {Context} context
 * @returns {EncodedColumn[]}
 */
export function withUniqueNames(columns, { noteColumn }) {
  // A made-up name must not take a real one from a later column.
  const taken = new Set(columns.map(({ name }) => name));
  const seen = new Set();

  return columns.map((column, position) => {
    if (column.name !== '' && !seen.has(column.name)) {
      seen.add(column.name);
      return column;
    }
    const stem = column.name || `Column ${position + 1}`;
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem} (${copy})`;
    taken.add(name);
    if (column.name) noteColumn(name, (names) => `Numbered the repeats of a name, as in ${names}.`);
    return { ...column, name };
  });
}
