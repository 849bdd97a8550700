// Dictionaries made from other dictionaries, with the bytes that encoding their values would give.
import { sumOf } from '../base/sum.js';
import { WORD_TYPES } from '../wasm/exports.js';
import { checked } from '../wasm/heap.js';
import { Dictionary } from './dictionary.js';
import { concatenate, numberCloseIntegers } from './encode-numbers.js';
import { bigIntKeys, narrowed } from './encoded-column.js';
import { TextList } from './text-list.js';

/** @import { Placed, Workshop } from '../wasm/workshop.js' */
/** @import { Keys } from './dictionary.js' */

/**
 * Where C finds the ends of some dictionaries, and leaves the id of each of their values.
 * @typedef {{ ends: Placed, ids: Placed, workshop: Workshop }} Union
 */

/**
 * @param {Dictionary} model Gives the kind, and the precision.
 * @param {Keys} keys
 * @param {boolean} hasNull
 */
const like = ({ kind, precision }, keys, hasNull) => new Dictionary(kind, keys, hasNull, precision);

/**
 * @param {Dictionary} dictionary
 * @param {Uint32Array | Int32Array} ids Not that of null.
 * @returns {Keys}
 */
function keysAt(dictionary, ids) {
  const { kind, keys } = dictionary;
  if (kind === 'bigint') return bigIntKeys(Array.from(ids, (id) => BigInt(dictionary.keyAt(id))));
  if (keys instanceof TextList) return keys.pick(ids);
  const picked = new Float64Array(ids.length);
  for (let i = 0; i < ids.length; i++) picked[i] = Number(keys[ids[i]]);
  return narrowed(picked);
}

/**
 * @param {Dictionary} dictionary
 * @param {Uint32Array | Int32Array} ids Rising. Each becomes its place in this list.
 */
export function selectValues(dictionary, ids) {
  if (ids.length === dictionary.size) return dictionary;
  const hasNull = ids[ids.length - 1] === dictionary.nullId;
  return like(
    dictionary,
    keysAt(dictionary, ids.subarray(0, ids.length - Number(hasNull))),
    hasNull,
  );
}

/**
 * @param {Exclude<Keys, TextList>[]} lists All of numbers, or all of signed 64-bit integers.
 * @param {Union} union
 * @returns {Keys}
 */
function uniteWords(lists, { ends, ids, workshop }) {
  const areInt32 = lists.every((keys) => keys instanceof Int32Array);
  if (areInt32) concatenate(lists, ids.words);
  const close = areInt32 && numberCloseIntegers(ids, true);
  if (close) return close;
  const isSigned = lists[0] instanceof BigInt64Array;
  const words = workshop.allocate(ids.length, 8);
  concatenate(lists, isSigned ? words.keys : words.reals);
  const type = WORD_TYPES.indexOf(isSigned ? 'BigInt64Array' : 'Float64Array');
  const { exports } = workshop.heap;
  const count = checked(
    exports.uniteWords(words.address, type, ends.address, ends.length, ids.address),
  );
  const united = (isSigned ? words.keys : words.reals).subarray(0, count);
  const keys = areInt32 ? new Int32Array(/** @type {Float64Array} */ (united)) : united.slice();
  words.release();
  return keys;
}

/**
 * @param {TextList[]} lists
 * @param {Union} union
 * @returns The lists end to end, and the places there of the union's strings.
 */
function uniteTexts(lists, { ends, ids, workshop }) {
  const all = TextList.concat(lists);
  const [texts, places] = [workshop.place(all.bytes), workshop.allocate(ids.length)];
  const { exports } = workshop.heap;
  const count = checked(
    exports.uniteTexts(texts.address, ends.address, ends.length, ids.address, places.address),
  );
  texts.release();
  return { all, places: places.takeOut().subarray(0, count) };
}

/**
 * Sorts strings and drops their repeats, as the union of dictionaries of one string each.
 * @param {TextList} texts
 * @param {Workshop} workshop
 * @returns {{ keys: TextList, ids: Placed }} With the id of each string that went in.
 */
export function numberTexts(texts, workshop) {
  const [ids, ends] = [workshop.allocate(texts.length), workshop.allocate(texts.length)];
  const { words } = ends;
  for (let i = 0; i < words.length; i++) words[i] = i + 1;
  const { places } = uniteTexts([texts], { ends, ids, workshop });
  ends.release();
  return { keys: texts.pick(places), ids };
}

/**
 * Bigints that do not all fit 64 signed bits go as digits, padded so that these have their order.
 * @param {bigint[][]} lists
 * @param {Union} union
 */
function uniteWideIntegers(lists, union) {
  const values = lists.flat();
  const least = values.reduce((a, b) => (a < b ? a : b));
  const digits = lists.map((list) => list.map((value) => (value - least).toString(36)));
  const width = digits.flat().reduce((most, { length }) => Math.max(most, length), 0);
  const texts = digits.map((list) => TextList.from(list.map((text) => text.padStart(width, '0'))));
  return bigIntKeys(Array.from(uniteTexts(texts, union).places, (place) => values[place]));
}

/**
 * @param {Dictionary[]} dictionaries Each with values.
 * @param {Union} union
 * @returns {Keys}
 */
function uniteKeys(dictionaries, union) {
  const [{ kind, keys: first }] = dictionaries;
  const lists = dictionaries.map(({ keys }) => keys);
  if (kind === 'string') {
    const { all, places } = uniteTexts(/** @type {TextList[]} */ (lists), union);
    return places.length === first.length ? first : all.pick(places);
  }
  if (kind !== 'bigint' || lists.every((keys) => keys instanceof BigInt64Array))
    return uniteWords(/** @type {Float64Array[]} */ (lists), union);
  return uniteWideIntegers(
    dictionaries.map((dictionary) => dictionary.bigInts()),
    union,
  );
}

/**
 * One numbering for the values of several dictionaries of one kind.
 * @param {Dictionary[]} dictionaries At least one.
 * @param {Workshop} workshop
 * @returns {{ dictionary: Dictionary, newIds: Uint32Array[] }} With, for each dictionary that went
 *   in, the new id of each old one.
 */
export function uniteValues(dictionaries, workshop) {
  const [first] = dictionaries;
  const withValues = dictionaries.filter(({ nullId }) => nullId > 0);
  let at = 0;
  const ends = workshop.place(Uint32Array.from(withValues, ({ nullId }) => (at += nullId)));
  const ids = workshop.allocate(sumOf(withValues, ({ nullId }) => nullId));
  const keys = withValues.length > 0 ? uniteKeys(withValues, { ends, ids, workshop }) : first.keys;
  at = 0;
  const newIds = dictionaries.map(({ size, nullId }) => {
    const own = new Uint32Array(size).fill(keys.length, nullId);
    own.set(ids.slice(at, (at += nullId)).words);
    return own;
  });
  ends.release();
  ids.release();
  const hasNull = dictionaries.some((dictionary) => dictionary.hasNull);
  const isFirst = keys.length === first.nullId && hasNull === first.hasNull;
  return { dictionary: isFirst ? first : like(withValues[0] ?? first, keys, hasNull), newIds };
}
