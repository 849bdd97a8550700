// Dictionaries made from other dictionaries, with the bytes that encoding their values would give.
import { Dictionary } from './dictionary.js';
import { bigIntKeys, narrowed, renumber } from './encoded-column.js';
import { TextList } from './text-list.js';

/**
 * Ids `from` up to `to` of a dictionary, none of them null's.
 * @typedef {{ dictionary: Dictionary, from: number, to: number }} Stretch
 */

/**
 * @param {Stretch[]} stretches
 * @param {Dictionary} dictionary
 * @param {number} from
 * @param {number} to
 */
function extend(stretches, dictionary, from, to) {
  const last = stretches[stretches.length - 1];
  if (last?.dictionary === dictionary && last.to === from) last.to = to;
  else if (from < to) stretches.push({ dictionary, from, to });
}

/**
 * @param {Dictionary} model Gives the kind, and what Arrow said of it.
 * @param {Stretch[]} stretches
 * @param {number} length
 * @param {boolean} hasNull
 */
function assemble(model, stretches, length, hasNull) {
  const { kind, unit, places } = model;
  let keys;
  if (kind === 'string') {
    keys = TextList.join(
      stretches.map(({ dictionary }) => /** @type {TextList} */ (dictionary.keys)),
      stretches,
      length,
    );
  } else {
    /** @type {any} */
    const copied = kind === 'bigint' ? new Array(length) : new Float64Array(length);
    let at = 0;
    for (const { dictionary, from, to } of stretches) {
      for (let id = from; id < to; id++) copied[at++] = dictionary.keyAt(id);
    }
    keys = kind === 'bigint' ? bigIntKeys(copied) : narrowed(copied);
  }
  return Object.assign(new Dictionary(kind, keys, hasNull), { unit, places });
}

/**
 * @param {Dictionary} dictionary
 * @param {ArrayLike<number>} ids Rising. Each becomes its place in this list.
 */
export function selectValues(dictionary, ids) {
  if (ids.length === dictionary.size) return dictionary;
  const hasNull = ids[ids.length - 1] === dictionary.nullId;
  const length = ids.length - Number(hasNull);
  /** @type {Stretch[]} */
  const stretches = [];
  for (let i = 0; i < length; i++) extend(stretches, dictionary, ids[i], ids[i] + 1);
  return assemble(dictionary, stretches, length, hasNull);
}

/**
 * The first id from `from` on whose value is not under one of another dictionary. Galloping makes
 * it cheap to add a few values to many.
 * @param {Dictionary} dictionary
 * @param {number} from
 * @param {Dictionary} other
 * @param {number} otherId
 */
function skipLower(dictionary, from, other, otherId) {
  let [low, high] = [from, dictionary.nullId];
  if (otherId === other.nullId) return high;
  for (let step = 1; low < high; step *= 2) {
    const probe = Math.min(low + step - 1, (low + high) >>> 1);
    if (dictionary.compare(probe, other, otherId) < 0) low = probe + 1;
    else high = probe;
  }
  return low;
}

/**
 * @typedef {object} Union
 * @property {Dictionary} dictionary
 * @property {Uint32Array[]} newIds For each dictionary that went in, the new id of each old one.
 */

/**
 * @param {Dictionary} first
 * @param {Dictionary} second
 * @returns {Union}
 */
function uniteTwo(first, second) {
  const [firstIds, secondIds] = [new Uint32Array(first.size), new Uint32Array(second.size)];
  /** @type {Stretch[]} */
  const stretches = [];
  let length = 0;
  for (let i = 0, j = 0; i < first.nullId || j < second.nullId;) {
    const firstEnd = skipLower(first, i, second, j);
    extend(stretches, first, i, firstEnd);
    while (i < firstEnd) firstIds[i++] = length++;
    const secondEnd = skipLower(second, j, first, i);
    if (secondEnd === j && i < first.nullId) {
      // Neither is lower, so both hold this value.
      extend(stretches, first, i, i + 1);
      firstIds[i++] = secondIds[j++] = length++;
    } else {
      extend(stretches, second, j, secondEnd);
      while (j < secondEnd) secondIds[j++] = length++;
    }
  }
  firstIds.fill(length, first.nullId);
  secondIds.fill(length, second.nullId);
  const hasNull = first.hasNull || second.hasNull;
  const isFirst = length === first.nullId && hasNull === first.hasNull;
  const model = first.kind === 'none' ? second : first;
  return {
    dictionary: isFirst ? first : assemble(model, stretches, length, hasNull),
    newIds: [firstIds, secondIds],
  };
}

/**
 * One numbering for the values of several dictionaries of one kind.
 * @param {Dictionary[]} dictionaries At least one.
 * @returns {Union}
 */
export function uniteValues(dictionaries) {
  if (dictionaries.length === 2) return uniteTwo(dictionaries[0], dictionaries[1]);
  if (dictionaries.length === 1) {
    const [dictionary] = dictionaries;
    const ids = new Uint32Array(dictionary.size);
    for (let id = 0; id < ids.length; id++) ids[id] = id;
    return { dictionary, newIds: [ids] };
  }
  const middle = dictionaries.length >> 1;
  const halves = [dictionaries.slice(0, middle), dictionaries.slice(middle)].map(uniteValues);
  const { dictionary, newIds } = uniteTwo(halves[0].dictionary, halves[1].dictionary);
  halves.forEach((half, side) => half.newIds.forEach((ids) => renumber(ids, newIds[side])));
  return { dictionary, newIds: halves.flatMap((half) => half.newIds) };
}
