/** @typedef {Uint8Array | Uint16Array | Uint32Array} Ids */
/** @typedef {(string | boolean)[] | Ids | Int32Array | Float64Array} Values */

/**
 * A column as its users have it, and as ready-made ids in value order for the scan and the peers.
 * @typedef {object} Column
 * @property {Values} values
 * @property {Ids} ids
 * @property {(string | number | boolean)[]} dictionary
 */

/**
 * @param {Uint32Array} ids
 * @param {number} cardinality
 * @returns {Ids}
 */
export function narrowed(ids, cardinality) {
  if (cardinality <= 2 ** 8) return new Uint8Array(ids);
  return cardinality <= 2 ** 16 ? new Uint16Array(ids) : ids;
}

/**
 * @param {Values} values
 * @returns {Column}
 */
export function columnOf(values) {
  const dictionary = [...new Set(/** @type {Iterable<string | number | boolean>} */ (values))];
  dictionary.sort((a, b) => (a < b ? -1 : 1));
  const idOf = new Map(dictionary.map((value, id) => [value, id]));
  const ids = new Uint32Array(values.length);
  for (let row = 0; row < ids.length; row++) ids[row] = idOf.get(values[row]) ?? 0;
  return { values, ids: narrowed(ids, dictionary.length), dictionary };
}

/**
 * @template T
 * @param {Ids} ids
 * @param {T[]} dictionary
 * @returns {T[]}
 */
export function valuesAt(ids, dictionary) {
  const values = new Array(ids.length);
  for (let row = 0; row < ids.length; row++) values[row] = dictionary[ids[row]];
  return values;
}
