// A summary, and its bytes. docs/format.md gives the layout.
import {
  damaged,
  Dictionary,
  KEY_LIMIT,
  ONES,
  save,
  sumOf,
  TextList,
  TIME_UNITS,
  TimeScale,
  Unit,
  unitNamed,
  unsave,
} from '../../internal.js';
import { WRONG_ADDRESS } from '../errors.js';
import { VarintReader, VarintWriter } from './varints.js';

/** @import { Sum } from '../../columns/unit.js' */
/** @import { Integer } from '../../points/points.js' */
/** @import { TimeUnit } from '../../types.js' */
/** @import { Version } from '../sources.js' */

/**
 * A summary keeps several tallies of the same rows: first their number, and then each sum. Wherever
 * there is an array of `tallies`, it has a list for each, in the unit that the row group gives it.
 * @typedef {Sum[][]} Tallies
 */

/**
 * @typedef {object} TallyType
 * @property {Unit} unit
 * @property {boolean} isUsable False for a column with a value that cannot be summed.
 * @property {boolean} isFull Whether every row has a number in the column.
 */

/**
 * The rows of each quarter of an hour that has any, with the keys of its first and last times.
 * @typedef {{ firstKeys: Integer[], lastKeys: Integer[], tallies: Tallies }} Slices
 */

/**
 * Some values' tallies in a row group, by their ids in the summary's dictionary. No other value has a
 * tally there that is over its bound, and no bound is under 0.
 * @typedef {{ ids: number[], tallies: Tallies, bounds: Sum[] }} ValueList
 */

/** @typedef {{ types: TallyType[], slices: Slices, lists: ValueList[] }} GroupSummary */

/**
 * @typedef {object} Summary
 * @property {string | undefined} orderBy
 * @property {TimeUnit | undefined} timeUnit
 * @property {TimeScale} scale
 * @property {string[]} sums
 * @property {{ name: string, dictionary: Dictionary }[]} columns With the values that it lists.
 * @property {{ fingerprint: bigint, version?: Version, groups: GroupSummary[] }[]} files Without
 *   empty row groups.
 */

/** @type {TallyType} */
export const ROW_TALLY = { unit: ONES, isUsable: true, isFull: true };

const OUTLINE = /^NAME PLAN KIND( DICT)*( FILE)*$/;
const [IS_USABLE, IS_FULL] = [1, 2];
// No double needs a finer unit.
const [MOST_DECIMALS, MOST_SHIFT] = [400, 1100];

/**
 * @param {VarintWriter} out
 * @param {Tallies} tallies
 */
function writeTallies(out, [rows, ...sums]) {
  for (const count of rows) out.unsigned(count);
  for (const list of sums) for (const sum of list) out.signed(sum);
}

/**
 * @param {VarintReader} input
 * @param {number} length
 * @param {number} sumCount
 * @returns {Tallies}
 */
const readTallies = (input, length, sumCount) => [
  input.items(length, () => input.upTo(KEY_LIMIT.rows)),
  ...input.items(sumCount, () => input.items(length, () => input.signed())),
];

/**
 * @param {VarintWriter} out
 * @param {GroupSummary} group
 */
function writeGroup(out, { types, slices, lists }) {
  for (const { unit, isUsable, isFull } of types.slice(1))
    for (const field of [+isUsable * IS_USABLE + +isFull * IS_FULL, unit.decimals, unit.shift])
      out.unsigned(field);
  out.unsigned(slices.firstKeys.length);
  slices.firstKeys.forEach((first, i) => {
    out.signed(BigInt(first) - BigInt(slices.lastKeys[i - 1] ?? 0));
    out.unsigned(BigInt(slices.lastKeys[i]) - BigInt(first));
  });
  writeTallies(out, slices.tallies);
  for (const { ids, tallies, bounds } of lists) {
    out.unsigned(ids.length);
    ids.forEach((id, i) => out.unsigned(id - (ids[i - 1] ?? -1) - 1));
    writeTallies(out, tallies);
    for (const bound of bounds) out.unsigned(bound);
  }
}

/**
 * @param {VarintReader} input
 * @param {Omit<Summary, 'files'>} summary
 * @returns {Slices}
 */
function readSlices(input, { scale, sums }) {
  const [asKey, limit] = scale.keyKind === 'bigint' ? [BigInt, 2n ** 63n] : [Number, 2n ** 53n];
  /** @type {Integer[]} */
  const lastKeys = [];
  const firstKeys = input.list(() => {
    const before = lastKeys.at(-1);
    const first = BigInt(before ?? 0) + BigInt(input.signed());
    const last = first + BigInt(input.unsigned());
    if (first < -limit || last >= limit || first <= (before ?? -Infinity))
      throw damaged('its times are out of order');
    lastKeys.push(asKey(last));
    return asKey(first);
  });
  return { firstKeys, lastKeys, tallies: readTallies(input, firstKeys.length, sums.length) };
}

/**
 * @param {VarintReader} input
 * @param {Omit<Summary, 'files'>} summary
 * @returns {GroupSummary}
 */
function readGroup(input, summary) {
  const { sums, columns } = summary;
  const types = sums.map(() => {
    const flags = input.upTo(IS_USABLE + IS_FULL);
    const unit = new Unit(input.upTo(MOST_DECIMALS), input.upTo(MOST_SHIFT), false);
    return { unit, isUsable: Boolean(flags & IS_USABLE), isFull: Boolean(flags & IS_FULL) };
  });
  const slices = readSlices(input, summary);
  const lists = columns.map(({ dictionary }) => {
    let id = -1;
    const ids = input.list(() => (id += 1 + input.upTo(dictionary.size - id - 2)));
    const tallies = readTallies(input, ids.length, sums.length);
    if (rowsIn(tallies) > rowsIn(slices.tallies)) throw damaged('its counts do not add up');
    return { ids, tallies, bounds: input.items(tallies.length, () => input.unsigned()) };
  });
  return { types: [ROW_TALLY, ...types], slices, lists };
}

/** @param {Tallies} tallies */
export const rowsIn = ([rows]) => sumOf(rows, Number);

/**
 * @param {(out: VarintWriter) => void} write
 */
function varints(write) {
  const out = new VarintWriter();
  write(out);
  return out.bytes;
}

/** @param {Summary} summary */
export function saveSummary({ orderBy, timeUnit, scale, sums, columns, files }) {
  const names = [orderBy ?? '', ...sums, ...columns.map(({ name }) => name)];
  /** @type {import('../../saving/envelope.js').Section[]} */
  const sections = [
    ['NAME', TextList.from(names).bytes],
    ['PLAN', Uint8Array.of(Number(orderBy === undefined), unitNamed(timeUnit))],
    ['KIND', scale.serialize()],
  ];
  for (const { dictionary } of columns) sections.push(['DICT', dictionary.serialize()]);
  for (const { fingerprint, version, groups } of files) {
    const bytes = varints((out) => {
      for (const field of [fingerprint, version?.address ?? 0, version?.etag ?? 0])
        out.unsigned(field);
      out.unsigned(groups.length);
      for (const group of groups) writeGroup(out, group);
    });
    sections.push(['FILE', bytes]);
  }
  return save('summary', sections);
}

/**
 * @param {unknown} bytes
 * @returns {Summary}
 */
function readSummary(bytes) {
  const { NAME, PLAN, KIND, DICT = [], FILE = [] } = unsave(bytes, 'summary', OUTLINE);
  const list = new TextList(NAME[0]);
  const [orderBy, ...names] = Array.from({ length: list.length }, (_, i) => list.decode(i));
  const [isUntimed, unit] = PLAN[0];
  if (list.length <= DICT.length || !(unit <= TIME_UNITS.length))
    throw damaged('its names and its plan do not agree');
  const sums = names.splice(0, names.length - DICT.length);
  const head = {
    orderBy: isUntimed ? undefined : orderBy,
    timeUnit: TIME_UNITS[unit - 1],
    scale: TimeScale.load(KIND[0]),
    sums,
    columns: names.map((name, i) => ({ name, dictionary: Dictionary.load(DICT[i]) })),
  };
  for (const { dictionary } of head.columns) checkRises(dictionary);
  const files = FILE.map((section) => {
    const input = new VarintReader(section);
    const [fingerprint, address, etag] = input.items(3, () => BigInt(input.unsigned()));
    const groups = input.list(() => readGroup(input, head));
    if (input.bytesLeft > 0) throw damaged('bytes follow its last row group');
    return { fingerprint, version: address ? { address, etag } : undefined, groups };
  });
  return { ...head, files };
}

/**
 * Merging it with the dictionaries of row groups depends on this.
 * @param {Dictionary} dictionary
 */
function checkRises(dictionary) {
  for (let id = 1; id < dictionary.orderedSize; id++)
    if (!(dictionary.keyAt(id - 1) < dictionary.keyAt(id)))
      throw damaged('its values are out of order');
}

/**
 * @param {unknown} bytes
 * @returns {Summary}
 */
export function loadSummary(bytes) {
  try {
    return readSummary(bytes);
  } catch (error) {
    const { code, message } = /** @type {Error & { code?: string }} */ (error);
    if (!code) throw error;
    const cure =
      code === 'RANGEFREQ_FOREIGN'
        ? WRONG_ADDRESS
        : 'Make it again with summarizeParquet, or open the files without it.';
    const reason = message.replace('The saved index', 'It');
    throw Object.assign(new Error(`The summary cannot be used. ${reason} ${cure}`), { code });
  }
}
