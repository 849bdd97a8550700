// Dictionaries made from other dictionaries, with the bytes that encoding their values would give.
import { sumOf } from '../base/sum.js';
import { Dictionary } from './dictionary.js';
import { bigIntKeys, narrowed } from './encoded-column.js';
import { TextList } from './text-list.js';

/**
 * The keys of some dictionaries, end to end.
 * @typedef {object} Pool
 * @property {(a: number, b: number) => number} compare By their places.
 * @property {Float64Array} [numbers] The keys, if a difference that is not NaN compares them.
 * @property {(places: Uint32Array | Int32Array) => import('./dictionary.js').Keys} pick
 */

// Where one list is this much longer than the other, merging skips so many of its keys at a time.
const LEAP = 64;

/**
 * @param {Dictionary[]} dictionaries Each with values.
 * @returns {Pool}
 */
function poolOf(dictionaries) {
  const kind = dictionaries[0]?.kind;
  if (kind === 'string') {
    const texts = TextList.concat(dictionaries.map(({ keys }) => /** @type {TextList} */ (keys)));
    return { compare: (a, b) => texts.compare(a, b), pick: (places) => texts.pick(places) };
  }
  if (kind === 'bigint') {
    const keys = dictionaries.flatMap((dictionary) => dictionary.bigInts());
    return {
      compare: (a, b) => Number(keys[a] - keys[b]),
      pick: (places) => bigIntKeys(Array.from(places, (place) => keys[place])),
    };
  }
  const keys = new Float64Array(sumOf(dictionaries, ({ nullId }) => nullId));
  dictionaries.reduce((at, dictionary) => {
    keys.set(/** @type {Float64Array} */ (dictionary.keys), at);
    return at + dictionary.nullId;
  }, 0);
  return {
    numbers: keys,
    // A difference of NaN comes of two equal infinities, or of NaN itself, which is last.
    compare: (a, b) => keys[a] - keys[b] || +Number.isNaN(keys[a]) - +Number.isNaN(keys[b]),
    pick(places) {
      const picked = new Float64Array(places.length);
      for (let i = 0; i < places.length; i++) picked[i] = keys[places[i]];
      return narrowed(picked);
    },
  };
}

/**
 * @param {Dictionary} model Gives the kind, and the precision.
 * @param {import('./dictionary.js').Keys} keys
 * @param {boolean} hasNull
 */
const like = ({ kind, precision }, keys, hasNull) =>
  Object.assign(new Dictionary(kind, keys, hasNull), { precision });

/**
 * @param {Dictionary} dictionary
 * @param {Uint32Array | Int32Array} ids Rising. Each becomes its place in this list.
 */
export function selectValues(dictionary, ids) {
  if (ids.length === dictionary.size) return dictionary;
  const hasNull = ids[ids.length - 1] === dictionary.nullId;
  const keys = poolOf([dictionary]).pick(ids.subarray(0, ids.length - Number(hasNull)));
  return like(dictionary, keys, hasNull);
}

/**
 * Merges rising runs of a pool, and keeps the first of equal keys.
 * @param {number[]} bounds Where each run starts, and where the last ends.
 * @param {Pool} pool
 * @param {Uint32Array} twins Gets, for each key that is left out, one more than its equal's place.
 * @returns {Uint32Array} The places of the kept keys, in value order.
 */
function mergeRuns(bounds, pool, twins) {
  const { compare, numbers } = pool;
  const merged = new Uint32Array(bounds[bounds.length - 1] - bounds[0]);
  if (bounds.length <= 2) {
    for (let i = 0; i < merged.length; i++) merged[i] = bounds[0] + i;
    return merged;
  }
  const middle = bounds.length >> 1;
  const first = mergeRuns(bounds.slice(0, middle + 1), pool, twins);
  const second = mergeRuns(bounds.slice(middle), pool, twins);
  const leaps = first.length > LEAP * second.length;
  let i = 0;
  let j = 0;
  let length = 0;
  while (i < first.length && j < second.length) {
    if (
      leaps &&
      i % LEAP === 0 &&
      i + LEAP < first.length &&
      compare(first[i + LEAP], second[j]) < 0
    ) {
      for (const end = i + LEAP; i < end;) merged[length++] = first[i++];
      continue;
    }
    const a = first[i];
    const b = second[j];
    let order = numbers ? numbers[a] - numbers[b] : NaN;
    if (Number.isNaN(order)) order = compare(a, b);
    // Without branches, since which is lower is hard to foresee.
    merged[length++] = a + (b - a) * +(order > 0);
    twins[b] = (a + 1) * +(order === 0);
    i += +(order <= 0);
    j += +(order >= 0);
  }
  const rest = i < first.length ? first.subarray(i) : second.subarray(j);
  merged.set(rest, length);
  return merged.subarray(0, length + rest.length);
}

/**
 * One numbering for the values of several dictionaries of one kind.
 * @param {Dictionary[]} dictionaries At least one.
 * @returns {{ dictionary: Dictionary, newIds: Uint32Array[] }} With, for each dictionary that went
 *   in, the new id of each old one.
 */
export function uniteValues(dictionaries) {
  const bounds = [0];
  for (const { nullId } of dictionaries) bounds.push(bounds[bounds.length - 1] + nullId);
  const withValues = dictionaries.filter(({ nullId }) => nullId > 0);
  const pool = poolOf(withValues);
  const twins = new Uint32Array(bounds[dictionaries.length]);
  const places = mergeRuns(bounds, pool, twins);

  const ids = new Uint32Array(twins.length + 1);
  for (let id = 0; id < places.length; id++) ids[places[id]] = id;
  for (let place = 0; place < twins.length; place++) {
    if (twins[place] > 0) ids[place] = ids[twins[place] - 1];
  }
  const newIds = dictionaries.map(({ size, nullId }, i) =>
    ids.slice(bounds[i], bounds[i] + size).fill(places.length, nullId),
  );
  const [first] = dictionaries;
  const hasNull = dictionaries.some((dictionary) => dictionary.hasNull);
  const isFirst = places.length === first.nullId && hasNull === first.hasNull;
  const dictionary = isFirst ? first : like(withValues[0] ?? first, pool.pick(places), hasNull);
  return { dictionary, newIds };
}
