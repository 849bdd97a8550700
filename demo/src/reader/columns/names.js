/** @import { Context, EncodedColumn, Overrides } from '../types.js' */

import { ReadError } from '../errors.js';
import { quoted } from '../wording.js';
import { chosenFor } from './chosen.js';

/**
 * Takes the first of "stem", "stem (2)" and so on that is free.
 * @param {string} stem
 * @param {Set<string>} taken
 */
export function claimName(stem, taken) {
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = `${stem} (${copy})`;
  taken.add(name);
  return name;
}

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
    const name = claimName(column.name || `Column ${position + 1}`, taken);
    if (column.name) noteColumn(name, (names) => `Numbered the repeats of a name, as in ${names}.`);
    return { ...column, name };
  });
}

/**
 * @param {EncodedColumn[]} columns With unique names.
 * @param {Overrides} overrides
 * @returns {(name: string) => string} Gives the name that the visitor chose for a column, if any.
 */
export function renamerFor(columns, { names }) {
  /** @param {string} name */
  const rename = (name) => chosenFor(names, name)?.trim() || name;
  const repeated = columns
    .map(({ name }) => rename(name))
    .sort()
    .find((name, i, all) => name === all[i + 1]);
  if (repeated) throw new ReadError(`Two columns cannot both be named ${quoted(repeated)}.`);
  return rename;
}
