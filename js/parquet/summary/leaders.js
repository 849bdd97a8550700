// Chooses the values that a summary lists for each row group.
//
// Listing every leader in every row group would make a summary grow with the square of the rows. But a
// value can be shown to lead a range only while its total is over the sum of the range's bounds. So it
// is listed around the row groups that it leads, over a distance in proportion to what it scored there.
import {
  ENTRIES_PER_ROW_GROUP,
  FEW_ENTRIES,
  LEADERS_PER_ROW_GROUP,
  WHOLLY_LISTED_VALUES,
} from '../../base/tuning.js';
import { encodeColumn, firstGroups, KEY_LIMIT, sumOf, Workshop } from '../../internal.js';

/** @import { Evaluation, Term } from '../../engine/evaluation.js' */
/** @import { GroupSet } from '../../engine/group-sets.js' */
/** @import { Value } from '../../types.js' */

/**
 * @typedef {object} Leader
 * @property {Value} value
 * @property {number} merit What it scored in the row groups that it leads, or 0 if that is less.
 * @property {number[]} positions Those of the row groups that it leads, rising.
 */

/**
 * The stretches of row groups that lie within some distance of those that a value leads.
 * @param {Leader} leader
 * @param {number} reach The distance for each unit of merit.
 * @param {number} groupCount
 * @returns {[start: number, end: number][]}
 */
function stretchesOf({ merit, positions }, reach, groupCount) {
  const distance = Math.floor(reach * merit) || 0;
  let end = 0;
  return positions.map((position) => [
    Math.max(end, position - distance),
    (end = Math.min(position + distance + 1, groupCount)),
  ]);
}

/**
 * About the longest reach that keeps the lists within their budget.
 * @param {Leader[]} leaders
 * @param {number} groupCount
 */
function reachFor(leaders, groupCount) {
  const budget = Math.max(FEW_ENTRIES, ENTRIES_PER_ROW_GROUP * groupCount);
  /** @param {number} reach */
  const entriesWith = (reach) =>
    sumOf(leaders, (one) =>
      sumOf(stretchesOf(one, reach, groupCount), ([start, end]) => end - start),
    );
  // This reach would give even a leader of a millionth of the merit every row group.
  let reach = (2 ** 20 * groupCount) / sumOf(leaders, ({ merit }) => merit);
  if (!Number.isFinite(reach)) return 0;
  while (entriesWith(reach / 4) > budget) reach /= 4;
  while (entriesWith(reach) > budget) reach *= 0.9;
  return reach;
}

/** The values of one column that lead in some row group, by rows or by a sum. */
export class Leaders {
  #terms;
  /** @type {Map<unknown, Leader>[]} For each term. */
  #found;
  #groupCount = 0;

  /** @param {Term[]} terms */
  constructor(terms) {
    this.#terms = terms;
    this.#found = terms.map(() => new Map());
  }

  /**
   * Takes the next row group, in order of time.
   * @param {{ set: GroupSet, evaluation: Evaluation }} values
   */
  add({ set, evaluation: all }) {
    const [{ length }, position] = [all.groups, this.#groupCount++];
    const k = length <= WHOLLY_LISTED_VALUES ? length : LEADERS_PER_ROW_GROUP;
    this.#terms.forEach((term, i) => {
      const { evaluation, order } = firstGroups(all, [{ term, isFalling: true }], k);
      for (const place of order) {
        const [value] = set.labelsAt(evaluation.groups[place]);
        const key = value instanceof Date ? Number(value) : value;
        const leader = this.#found[i].get(key) ?? { value, merit: 0, positions: [] };
        this.#found[i].set(key, leader);
        leader.merit += Math.max(Number(evaluation.scores(term).valueAt(place)), 0);
        leader.positions.push(position);
      }
    });
  }

  /** The dictionary of all the leaders, and for each row group the ids to list, rising. */
  finish() {
    const byTerm = this.#found.map((found) => [...found.values()]);
    const values = byTerm.flat().map(({ value }) => value);
    const { ids, dictionary } = Workshop.run(values.length, (workshop) => {
      const { placed, dictionary } = encodeColumn(values, { name: '', limit: KEY_LIMIT, workshop });
      return { ids: placed.takeOut(), dictionary };
    });
    /** @type {Set<number>[]} */
    const listed = Array.from({ length: this.#groupCount }, () => new Set());
    let next = 0;
    for (const leaders of byTerm) {
      const reach = reachFor(leaders, listed.length);
      for (const leader of leaders) {
        const id = ids[next++];
        for (const [start, end] of stretchesOf(leader, reach, listed.length))
          for (let position = start; position < end; position++) listed[position].add(id);
      }
    }
    return { dictionary, listed: listed.map((some) => [...some].sort((a, b) => a - b)) };
  }
}
