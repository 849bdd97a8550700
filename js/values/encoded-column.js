import { Dictionary } from './dictionary.js';

/**
 * Different keys in rising order, and for each row the place of its key.
 * @typedef {{ ids: Uint32Array, keys: import('./dictionary.js').Keys }} Numbering
 */

/** A column as dense ids, with the dictionary that gives their values. */
export class EncodedColumn {
  /**
   * @param {Uint32Array} ids
   * @param {Dictionary} dictionary
   */
  constructor(ids, dictionary) {
    this.ids = ids;
    this.dictionary = dictionary;
  }

  /**
   * @param {import('./kinds.js').Kind} kind
   * @param {Numbering} numbering
   * @param {Uint8Array} [nulls] 1 for each null row, whose id is overwritten.
   */
  static from(kind, { ids, keys }, nulls) {
    if (nulls) for (let row = 0; row < ids.length; row++) if (nulls[row]) ids[row] = keys.length;
    return new EncodedColumn(ids, new Dictionary(kind, keys, nulls !== undefined));
  }
}

/**
 * Replaces each id in place.
 * @param {Uint32Array} ids
 * @param {Uint32Array} newIds
 */
export function renumber(ids, newIds) {
  for (let row = 0, { length } = ids; row < length; row++) ids[row] = newIds[ids[row]];
}
