// Turns a column chunk into ids and a dictionary. Only the values that the chunk spells out are
// numbered, and C then looks each row's code up.
import {
  Dictionary,
  EncodedColumn,
  encodeNumbers,
  numberTexts,
  selectValues,
  TextList,
} from '../internal.js';

/** @import { Kind } from '../base/kinds.js' */
/** @import { Precision } from '../values/precision.js' */
/** @import { Placed, Workshop } from '../wasm/workshop.js' */
/** @import { Cells } from './column-types.js' */

/**
 * A chunk whose pools have been converted.
 * @typedef {{ kind: Kind, pools: Cells[], codes: Uint32Array }} Values
 */

/**
 * @param {Values} values
 * @param {Workshop} workshop
 * @returns {{ keys: import('../values/dictionary.js').Keys, ids: Placed }}
 */
function numberPools({ kind, pools }, workshop) {
  if (pools.length === 0) return { keys: new Int32Array(0), ids: workshop.allocate(0) };
  if (kind === 'string')
    return numberTexts(TextList.concat(/** @type {TextList[]} */ (pools)), workshop);
  const { placed, dictionary } = encodeNumbers(
    kind,
    /** @type {Float64Array[]} */ (pools),
    workshop,
  );
  return { keys: dictionary.keys, ids: placed };
}

/**
 * Numbers just the values that occur, as indexing these rows would.
 * @param {Placed} ids Taken over.
 * @param {Dictionary} dictionary
 */
export const withOccurring = (ids, dictionary) =>
  new EncodedColumn(ids, selectValues(dictionary, ids.renumber(dictionary.size)));

/**
 * @param {Values} values
 * @param {Workshop} workshop
 * @param {{ order?: Uint32Array, precision?: Precision }} [options] The order lists the rows to take.
 */
export function encodeChunk(values, workshop, { order, precision } = {}) {
  const { keys, ids } = numberPools(values, workshop);
  const idsByCode = workshop.allocate(1 + ids.length);
  idsByCode.words.fill(keys.length, 0, 1).set(ids.words, 1);
  ids.release();
  const inFileOrder = workshop.place(values.codes);
  const codes = order ? workshop.place(order).lookUp(inFileOrder) : inFileOrder;
  return withOccurring(codes.lookUp(idsByCode), new Dictionary(values.kind, keys, true, precision));
}
