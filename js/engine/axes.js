// Gives each row of a scan its group. Each grouping is an axis, with an id for each row, and groups
// are numbered in the order of those ids.
import { encodeNumbers } from '../values/encode-numbers.js';
import { compareValues } from '../values/order.js';

/** @import { Integer } from '../points/points.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { Value } from '../types.js' */
/** @import { Placed } from '../wasm/workshop.js' */
/** @import { Scan } from './scan.js' */

/** @typedef {number | bigint} Period The start of a bucket, or the value of a calendar part. */

/** @typedef {{ first: Integer, last: Integer, isLastIncluded: boolean }} Extent Of some keys. */

/**
 * A division of time.
 * @typedef {object} Periods
 * @property {(key: Integer) => { period: Period, end: Integer }} at Keys up to `end` share it.
 * @property {(extent: Extent) => Period[]} list Rising.
 * @property {(period: Period) => Value} valueOf
 * @property {Period[]} [all] Given if there are only so many.
 */

/**
 * Bins of a column's values.
 * @typedef {{ bounds: unknown[], lowerEdges: Value[] }} Bins
 */

/**
 * @typedef {{ column: Name, bins?: Bins, periods?: undefined } | { periods: Periods, column?: undefined, bins?: undefined }} Grouping
 */

/**
 * @typedef {object} Axis
 * @property {number} size
 * @property {(id: number) => Value} valueAt
 * @property {number} [nullId]
 * @property {number} [leftOutId] That of the rows that belong to no group.
 */

/** @typedef {Axis & { oldGroups?: Uint32Array | Float64Array }} GridAxis */

/**
 * What the groups of some rows stand for.
 * @typedef {object} Labels
 * @property {(group: number) => Value[]} labelsAt One for each grouping.
 * @property {(group: number, grouping: number) => number} rankAt Rises with the label; NaN for null.
 */

// C sorts group numbers as signed integers.
const MOST_PLAIN_GROUPS = 2 ** 31;

/**
 * The stretches of a part's rows that each lie in one period. Rows are in order of time, so this
 * takes a search for each stretch, and no work for each row.
 * @param {Part} part
 * @param {Periods} periods
 */
export function runsOf({ segment, start, end }, periods) {
  const runs = [];
  for (let row = start; row < end;) {
    const found = periods.at(segment.keyAt(row));
    const next = Math.min(Math.max(segment.rows(found.end, found.end)[0], row + 1), end);
    runs.push({ period: found.period, rows: next - row });
    row = next;
  }
  return runs;
}

/**
 * @param {Scan} scan
 * @param {{ period: Period, rows: number }[]} runs All of its rows.
 * @param {Map<Period, number>} ids
 */
export function placeRuns(scan, runs, ids) {
  const placed = scan.own(scan.workshop.allocate(scan.length));
  const { words } = placed;
  let at = 0;
  for (const { period, rows } of runs) words.fill(ids.get(period) ?? 0, at, (at += rows));
  return placed;
}

/** @param {Period[]} periods */
export const idsOf = (periods) => new Map(periods.map((period, id) => [period, id]));

/**
 * @param {Scan} scan
 * @param {Periods} periods
 * @returns {[Placed, Axis]}
 */
function timeAxis(scan, periods) {
  const runs = scan.parts.flatMap((part) => runsOf(part, periods));
  const all = periods.all ?? [...new Set(runs.map(({ period }) => period))].sort(compareValues);
  const axis = {
    size: all.length,
    valueAt: (/** @type {number} */ id) => periods.valueOf(all[id]),
  };
  return [placeRuns(scan, runs, idsOf(all)), axis];
}

/**
 * @param {Scan} scan
 * @param {Name} name
 * @param {Bins} bins
 * @returns {[Placed, Axis]}
 */
function binAxis(scan, name, { bounds, lowerEdges }) {
  const { placed, dictionary } = scan.column(name);
  const { workshop } = scan;
  const leftOutId = lowerEdges.length;
  const cuts = bounds.map((bound) => dictionary.idsUnder(dictionary.boundOf(bound) ?? -Infinity));
  const table = workshop.allocate(dictionary.size);
  const words = table.words.fill(leftOutId);
  for (let bin = 0; bin < leftOutId; bin++) words.fill(bin, cuts[bin], cuts[bin + 1]);
  const ids = scan.own(workshop.copy(placed).lookUp(table));
  return [ids, { size: leftOutId + 1, leftOutId, valueAt: (id) => copyOf(lowerEdges[id]) }];
}

/** @param {Value} value No two rows of an answer share a Date. */
const copyOf = (value) => (value instanceof Date ? new Date(value) : value);

/**
 * @param {Scan} scan
 * @param {Grouping} grouping
 * @returns {[Placed, Axis]} The ids may be the scan's own.
 */
function axisOf(scan, grouping) {
  if (grouping.periods) return timeAxis(scan, grouping.periods);
  if (grouping.bins) return binAxis(scan, grouping.column, grouping.bins);
  const { placed, dictionary } = scan.column(grouping.column, true);
  return [placed, axisOfValues(dictionary)];
}

/**
 * Made apart from a scan, since a prepared grouping keeps its axes.
 * @param {import('../values/dictionary.js').Dictionary} dictionary
 * @returns {Axis}
 */
const axisOfValues = (dictionary) => ({
  size: dictionary.size,
  nullId: dictionary.nullId,
  valueAt: (id) => dictionary.valueAt(id),
});

/**
 * The groups that some axes make between them. Each axis splits the groups of those before it, and
 * if that makes more groups than rows, the ones that occur are numbered anew.
 * @implements {Labels}
 */
export class Grid {
  /** @type {GridAxis[]} */
  #axes;

  /** @param {GridAxis} first */
  constructor(first) {
    this.#axes = [first];
    this.size = first.oldGroups?.length ?? first.size;
  }

  /**
   * @param {Scan} scan
   * @param {Grouping[]} groupings At least one.
   * @returns {{ grid: Grid, groups: Placed }} With each row's group.
   */
  static of(scan, [first, ...others]) {
    const [ids, axis] = axisOf(scan, first);
    // Bins and periods keep their empty groups, which an answer may list.
    const isSpread = axis.nullId !== undefined && axis.size > scan.length;
    let groups = isSpread ? scan.own(scan.workshop.copy(ids)) : ids;
    const grid = new Grid({
      ...axis,
      oldGroups: isSpread ? groups.renumber(axis.size) : undefined,
    });
    for (const grouping of others) groups = grid.#split(scan, groups, ...axisOf(scan, grouping));
    return { grid, groups };
  }

  /** The bytes that it holds beside its axes' values. */
  get byteLength() {
    return this.#axes.reduce((bytes, { oldGroups }) => bytes + (oldGroups?.byteLength ?? 0), 0);
  }

  /** Whether some rows may belong to no group. */
  get leavesOut() {
    return this.#axes.some(({ leftOutId }) => leftOutId !== undefined);
  }

  /** @param {number} id On its only axis. */
  groupOf(id) {
    return this.#axes[0].oldGroups?.indexOf(id) ?? id;
  }

  /** @param {number} group */
  isLeftOut(group) {
    return this.#idsAt(group).some((id, i) => id === this.#axes[i].leftOutId);
  }

  /** @param {number} group */
  labelsAt(group) {
    return this.#idsAt(group).map((id, i) => this.#axes[i].valueAt(id));
  }

  /** @type {Labels['rankAt']} */
  rankAt(group, grouping) {
    const id = this.#idsAt(group)[grouping];
    return id === this.#axes[grouping].nullId ? NaN : id;
  }

  /** @param {number} group */
  #idsAt(group) {
    const ids = new Array(this.#axes.length);
    for (let i = ids.length - 1; i >= 0; i--) {
      const { size, oldGroups } = this.#axes[i];
      const old = oldGroups ? oldGroups[group] : group;
      ids[i] = old % size;
      group = (old - ids[i]) / size;
    }
    return /** @type {number[]} */ (ids);
  }

  /**
   * @param {Scan} scan
   * @param {Placed} old
   * @param {Placed} ids
   * @param {Axis} axis
   */
  #split(scan, old, ids, axis) {
    const { workshop, length } = scan;
    const size = this.size * axis.size;
    const isWide = size > MOST_PLAIN_GROUPS;
    const groups = workshop.allocate(length, isWide ? 8 : 4);
    const [narrow, wide] = isWide ? [0, groups.address] : [groups.address, 0];
    workshop.heap.exports.splitGroups(old.address, ids.address, length, axis.size, narrow, wide);
    const numbered = isWide ? encodeNumbers('number', groups, workshop) : undefined;
    const oldGroups = numbered
      ? /** @type {Float64Array} */ (numbered.dictionary.keys)
      : size > length
        ? groups.renumber(size)
        : undefined;
    this.#axes.push({ ...axis, oldGroups });
    this.size = oldGroups?.length ?? size;
    return scan.own(numbered?.placed ?? groups);
  }
}
