// The groups of a request, in three forms. The scan finds any groups. Where they are ranges of rows,
// or the values of a column in one segment, indexes can count them and score them without it.
import { sumOf } from '../base/sum.js';
import { ROWS_PER_PROBE } from '../base/tuning.js';
import { ONES } from '../columns/unit.js';
import { Grid, idsOf, placeRuns, runsOf } from './axes.js';
import { countsAt, Groups, NO_GROUP, placesReaching } from './groups.js';
import { rowsOf } from './scan.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Shortcut } from '../measures/measure.js' */
/** @import { RawScores } from '../measures/scores.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Grouping, Labels, Period, Periods } from './axes.js' */
/** @import { Measured } from './evaluation.js' */
/** @import { Scan } from './scan.js' */

/**
 * A set of rows. A group is listed if it has a row in any block that `isListed`.
 * @typedef {{ parts: Part[], isListed: boolean }} Block
 */

/**
 * Groups are numbered in the order of their labels.
 * @typedef {object} Scorable
 * @property {Block[]} blocks
 * @property {(block: number, groups: Uint32Array) => Float64Array} counts
 * @property {(term: Measured, groups: Uint32Array) => RawScores | undefined} probe Scores them by an
 *   index, if there is one and it is quicker.
 * @property {(block: number, groups: Uint32Array) => Groups} rowsOf For the scan to score.
 */

/** @typedef {Scorable & Labels} GroupSet */

/** @param {number} length */
export function everyGroup(length) {
  const groups = new Uint32Array(length);
  for (let group = 0; group < length; group++) groups[group] = group;
  return groups;
}

/**
 * Whether a single grouping lists its empty groups too, and they are known without a range.
 * @param {Grouping[]} groupings
 */
export const listsEvery = (groupings) =>
  groupings.length === 1 && Boolean(groupings[0].bins ?? groupings[0].periods?.all);

/** @type {(groups: number, parts: Part[]) => boolean} */
export const isWorthProbing = (groups, parts) => groups * ROWS_PER_PROBE <= sumOf(parts, rowsOf);

/**
 * A column that has all of a block's rows in one index, unless that would have to be built.
 * @param {Part[]} parts
 * @param {Name} name
 */
export function indexOfBlock(parts, name) {
  const column = parts.length === 1 ? parts[0].segment.held(name) : undefined;
  return column?.length === parts[0]?.segment.length ? column : undefined;
}

/**
 * @param {Pick<Shortcut, 'unit'>} shortcut
 * @param {Column} column
 * @param {import('../columns/unit.js').Sum[]} scores
 * @returns {RawScores}
 */
const rawScores = ({ unit = ONES }, { dictionary }, scores) => ({
  rough: new Float64Array(scores.map(Number)),
  unitsAt: (place) => BigInt(scores[place]),
  unit,
  dictionary,
});

/** @type {(scan: Scan, blocks: Block[]) => Scan[]} */
const scansOf = (scan, blocks) =>
  blocks.length === 1 ? [scan] : blocks.map(({ parts }) => scan.beside(parts));

/** @implements {GroupSet} */
export class ScannedGroups {
  #grid;
  #groups;
  #listsEvery;

  /**
   * @param {Scan} scan Of each block in turn.
   * @param {Block[]} blocks
   * @param {Grouping[]} groupings
   */
  constructor(scan, blocks, groupings) {
    const { grid, groups } = Grid.of(scan, groupings);
    let at = 0;
    this.blocks = blocks;
    this.#grid = grid;
    this.#listsEvery = listsEvery(groupings);
    this.#groups = scansOf(scan, blocks).map((own) =>
      Groups.of(own, groups.slice(at, (at += own.length)), grid.size),
    );
  }

  listed() {
    const grid = this.#grid;
    const counts = this.#groups
      .filter((_, block) => this.blocks[block].isListed)
      .map((groups) => groups.counts)
      .reduce((total, more) => total.map((count, group) => count | more[group]));
    const groups = placesReaching(counts, this.#listsEvery ? 0 : 1);
    return grid.leavesOut ? groups.filter((group) => !grid.isLeftOut(group)) : groups;
  }

  /** @type {GroupSet['counts']} */
  counts(block, groups) {
    return countsAt(this.#groups[block].counts, groups);
  }

  /**
   * The group of an id in the scan's column, if that is the only grouping; or -1 if it has none.
   * @param {number} id
   */
  groupOf(id) {
    return this.#grid.groupOf(id);
  }

  probe() {
    return undefined;
  }

  /** @type {GroupSet['rowsOf']} */
  rowsOf(block, groups) {
    return this.#groups[block].only(groups);
  }

  /** @type {GroupSet['labelsAt']} */
  labelsAt(group) {
    return this.#grid.labelsAt(group);
  }

  /** @type {GroupSet['rankAt']} */
  rankAt(group, grouping) {
    return this.#grid.rankAt(group, grouping);
  }
}

/**
 * Time buckets, or one group of everything.
 * @implements {GroupSet}
 */
export class RangeGroups {
  #scans;
  #periods;
  #starts;
  #ids;
  #runs;
  #counts;

  /**
   * @param {Scan} scan Of each block in turn.
   * @param {Block[]} blocks
   * @param {Periods} [periods]
   * @param {Period[]} [starts] Every period that has rows is among these.
   */
  constructor(scan, blocks, periods, starts = [0]) {
    this.blocks = blocks;
    this.#scans = scansOf(scan, blocks);
    this.#periods = periods;
    this.#starts = starts;
    this.#ids = idsOf(starts);
    this.#runs = blocks.map(({ parts }) =>
      parts.flatMap((part) =>
        periods ? runsOf(part, periods) : [{ period: 0, rows: rowsOf(part) }],
      ),
    );
    this.#counts = this.#runs.map((runs) => {
      const counts = new Uint32Array(starts.length);
      for (const { period, rows } of runs) counts[this.#ids.get(period) ?? 0] += rows;
      return counts;
    });
  }

  listed() {
    return everyGroup(this.#starts.length);
  }

  /** @type {GroupSet['counts']} */
  counts(block, groups) {
    return countsAt(this.#counts[block], groups);
  }

  /** @type {GroupSet['probe']} */
  probe({ block, measure, column: name, share }, groups) {
    const { parts } = this.blocks[block];
    const column = isWorthProbing(groups.length, parts) ? indexOfBlock(parts, name) : undefined;
    const shortcut = column && measure.overRange?.(column, false);
    if (!shortcut) return undefined;
    let end = parts[0].start;
    const ends = this.#counts[block].map((rows) => (end += rows));
    const scores = Array.from(groups, (group) =>
      shortcut.score(ends[group] - this.#counts[block][group], ends[group], 0, share),
    );
    return rawScores(shortcut, column, scores);
  }

  /** @type {GroupSet['rowsOf']} */
  rowsOf(block, groups) {
    const scan = this.#scans[block];
    const placed = placeRuns(scan, this.#runs[block], this.#ids);
    return new Groups(scan, placed, this.#counts[block]).only(groups);
  }

  /** @type {GroupSet['labelsAt']} */
  labelsAt(group) {
    return this.#periods ? [this.#periods.valueOf(this.#starts[group])] : [];
  }

  /** @type {GroupSet['rankAt']} */
  rankAt(group) {
    return group;
  }
}

/**
 * The values of a column that every block has an index of. Those of a prepared grouping are the
 * groups of its grid.
 * @implements {GroupSet}
 */
export class ValueGroups {
  #scans;
  #name;
  #columns;
  #grid;
  /** The dictionary whose ids are the groups, unless these are the grid's own. */
  #dictionary;
  /** @type {Uint32Array | undefined} Those of the first block, once it has been tallied. */
  #counts;

  /**
   * @param {Scan} scan Of each block in turn.
   * @param {Block[]} blocks
   * @param {{ name: Name, columns: Column[], grid?: Grid, listsEvery: boolean }} indexed
   */
  constructor(scan, blocks, { name, columns, grid, listsEvery }) {
    this.blocks = blocks;
    this.#scans = scansOf(scan, blocks);
    this.#name = name;
    this.#columns = columns;
    this.#grid = grid;
    this.#dictionary = listsEvery ? undefined : columns[0].dictionary;
  }

  /**
   * @param {number} [least] No group with fewer rows in the first block is wanted.
   */
  listed(least = 0) {
    const grid = this.#grid;
    const groups = this.#dictionary ? this.#occurring(least) : everyGroup(grid?.size ?? 0);
    return grid?.leavesOut
      ? groups.filter((group) => !grid.isLeftOut(this.#inGrid(group)))
      : groups;
  }

  /**
   * The `k` listed groups with most rows or the highest scores, if an index gives them.
   * @param {import('./evaluation.js').Term} term
   * @param {number} k
   */
  leaders(term, k) {
    const isOnlyList = this.blocks.every(({ isListed }, block) => block === 0 || !isListed);
    if (!('block' in term) || term.block > 0 || !isOnlyList) return undefined;
    if (!this.#dictionary || this.#grid?.leavesOut) return undefined;
    const [{ start, end }] = this.blocks[0].parts;
    const index = 'measure' in term ? this.#shortcut(term)?.shortcut : this.#columns[0];
    return index?.topIds?.(start, end, Math.min(k, end - start)).sort();
  }

  /** @type {GroupSet['counts']} */
  counts(block, groups) {
    if (block === 0 && this.#counts) return countsAt(this.#counts, groups);
    const [column, [{ start, end }]] = [this.#columns[block], this.blocks[block].parts];
    return new Float64Array(this.#idsIn(column.dictionary, groups)).map((id) =>
      id === NO_GROUP ? 0 : column.countId(start, end, id),
    );
  }

  /** @type {GroupSet['probe']} */
  probe(term, groups) {
    const found = this.#shortcut(term);
    if (!found) return undefined;
    const { shortcut, column } = found;
    const [{ start, end }] = this.blocks[term.block].parts;
    const ids = this.#idsIn(this.#columns[term.block].dictionary, groups);
    const present = ids.includes(NO_GROUP) ? ids.filter((id) => id !== NO_GROUP) : ids;
    const known =
      'scoreAll' in shortcut
        ? shortcut.scoreAll(start, end, present, term.share)
        : Array.from(present, (id) => shortcut.score(start, end, id, term.share));
    let next = 0;
    const scores =
      present === ids ? known : Array.from(ids, (id) => (id === NO_GROUP ? 0 : known[next++]));
    return rawScores(shortcut, column, scores);
  }

  /** @type {GroupSet['rowsOf']} */
  rowsOf(block, groups) {
    const scan = this.#scans[block];
    const { placed, dictionary } = scan.column(this.#name);
    const ids = this.#idsIn(dictionary, groups);
    const counts = new Uint32Array(dictionary.size);
    this.counts(block, groups).forEach((count, place) => count > 0 && (counts[ids[place]] = count));
    return new Groups(scan, placed, counts).only(ids);
  }

  /** @type {GroupSet['labelsAt']} */
  labelsAt(group) {
    return this.#grid?.labelsAt(this.#inGrid(group)) ?? [this.#valueOf(group)];
  }

  /** @type {GroupSet['rankAt']} */
  rankAt(group, grouping) {
    if (this.#grid) return this.#grid.rankAt(this.#inGrid(group), grouping);
    return group === this.#dictionary?.nullId ? NaN : group;
  }

  /** @param {number} least */
  #occurring(least) {
    const [column] = this.#columns;
    const [first, ...others] = this.blocks
      .filter(({ isListed }) => isListed)
      .map(({ parts }) => parts[0]);
    if (least > 1)
      return column.majorityIds(first.start, first.end, Math.min(least, rowsOf(first) + 1)).sort();
    const [ids, tally] = column.tally(first.start, first.end);
    const counts = (this.#counts = new Uint32Array(column.idCount));
    for (let i = 0; i < ids.length; i++) counts[ids[i]] = tally[i];
    if (others.length === 0) return ids.slice();
    const occurring = counts.slice();
    for (const { start, end } of others)
      for (const id of column.tally(start, end)[0]) occurring[id] = 1;
    return placesReaching(occurring, 1);
  }

  /** @param {Measured} term */
  #shortcut({ block, measure, column: name }) {
    const column = indexOfBlock(this.blocks[block].parts, name);
    const shortcut = column && measure.byValue?.(this.#columns[block], column, false);
    return shortcut && { shortcut, column };
  }

  /** @param {number} group */
  #valueOf(group) {
    return this.#dictionary ? this.#dictionary.valueAt(group) : group;
  }

  /** @param {number} group */
  #inGrid(group) {
    return Number(this.#valueOf(group));
  }

  /**
   * @param {Dictionary} dictionary
   * @param {Uint32Array} groups
   */
  #idsIn(dictionary, groups) {
    // The -1 of a value that it lacks wraps around to NO_GROUP.
    return dictionary === this.#dictionary
      ? groups
      : groups.map((group) => dictionary.idOf(this.#valueOf(group)));
  }
}
