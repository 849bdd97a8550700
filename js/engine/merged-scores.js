import { derive } from '../base/cache.js';
import { bestListed, listsShare, topAcross } from '../measures/ranking.js';
import { indexOfPair } from '../measures/score-index.js';
import { Evaluation, ROWS } from './evaluation.js';
import { ScannedGroups } from './group-sets.js';
import { firstGroups } from './order.js';

/** @import { Sum } from '../columns/unit.js' */
/** @import { Combination } from '../measures/ranking.js' */
/** @import { Ranking, ScoreIndex } from '../measures/score-index.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { AnySegment } from '../segments/sequence.js' */
/** @import { Value } from '../types.js' */
/** @import { Planner } from './planner.js' */
/** @import { Scan } from './scan.js' */

/**
 * What answers for a measure by value: an index, a scan, or the planner over both.
 * @template E
 * @typedef {Pick<ScoreIndex<E>, 'topK' | 'entry' | 'candidates'>} ScoresByValue
 */

/**
 * A measure of one column for each value of another. The indexes that it builds depend on it.
 * @template E
 */
export class ScoredPair {
  #mayBuild;
  #table;

  /**
   * @param {Ranking<E>} ranking
   * @param {[column: string, other: string]} names
   * @param {{ resolve(name: string): Name }} table
   * @param {boolean} scansFirst Whether its first question may be its only one, as after a click.
   */
  constructor(ranking, names, table, scansFirst) {
    this.ranking = ranking;
    this.columnNames = names;
    this.#table = table;
    this.#mayBuild = !scansFirst;
  }

  /** What segments call its columns now. */
  get names() {
    return this.columnNames.map((name) => this.#table.resolve(name));
  }

  /**
   * @param {AnySegment} segment
   * @returns {ScoreIndex<E> | undefined}
   */
  index(segment) {
    const mayBuild = this.#mayBuild;
    const [by, column] = this.names.map((name) =>
      mayBuild ? segment.column(name) : segment.held(name),
    );
    const index = by && column && indexOfPair(by, column, this.ranking.build, mayBuild);
    if (index) derive(index, this, () => ({ size: 0, needs: [index, this] }));
    return index;
  }

  /**
   * @template T
   * @param {Scan} scan
   * @param {number} _firstRows
   * @param {(scanned: ScoresByValue<E>) => T} use
   */
  scan(scan, _firstRows, use) {
    this.#mayBuild = true;
    const [name, column] = this.names;
    const term = { measure: this.ranking.measure, column, share: 0, block: 0 };
    const set = new ScannedGroups(
      scan,
      [{ parts: scan.parts, isListed: true }],
      [{ column: name }],
    );
    /** @type {(groups: Uint32Array, k: number) => E[]} */
    const best = (groups, k) => {
      const { evaluation, order } = firstGroups(
        new Evaluation(set, groups),
        [{ term, isFalling: true }],
        k,
      );
      const [scores, counts] = [term, ROWS].map((one) => evaluation.scores(one));
      return order.map((place) => {
        const [value] = set.labelsAt(evaluation.groups[place]);
        return this.ranking.entry(
          value,
          /** @type {Sum} */ (scores.valueAt(place)),
          counts.keys[place],
        );
      });
    };
    return use({
      topK: (_start, _end, k) => best(set.listed(), k),
      entry(_start, _end, value) {
        const group = set.groupOf(scan.column(name).dictionary.idOf(value));
        return group < 0 ? undefined : best(Uint32Array.of(group), 1)[0];
      },
      // No more values than this can have the share, or miss it by a rounding error.
      candidates: (_start, _end, share) => best(set.listed(), Math.ceil(1 / share) + 1),
    });
  }
}

/**
 * A pair's scores in a view, or across segments.
 * @template E
 * @param {Planner} planner
 * @param {ScoredPair<E>} pair
 * @returns {ScoresByValue<E>}
 */
export function mergedScores(planner, pair) {
  const { combine, entryAcross } = pair.ranking;
  /**
   * @template T
   * @param {number} start
   * @param {number} end
   * @param {(scores: ScoresByValue<E>, rows: [number, number]) => T} ask
   * @param {(combination: Combination<E>) => T | undefined} add
   */
  const answer = (start, end, ask, add) =>
    planner.answer(pair, [[start, end]], ask, combine && ((parts) => add(combine(parts))));
  return {
    topK: (start, end, k) =>
      answer(
        start,
        end,
        (scores, rows) => scores.topK(...rows, k),
        ({ rankers, entry }) => topAcross(rankers, k)?.map(entry),
      ),
    entry: (start, end, value) =>
      planner.answer(
        pair,
        [[start, end]],
        (scores, rows) => scores.entry(...rows, value),
        (parts) =>
          entryAcross(parts, /** @type {Value} */ (value), (idsOf) =>
            planner.scan(planner.sequence.split(start, end), (scan) =>
              scan.countDifferent(pair.names[1], idsOf),
            ),
          ),
      ),
    candidates: (start, end, share) =>
      answer(
        start,
        end,
        (scores, rows) => scores.candidates(...rows, share),
        ({ rankers, entry }) => {
          if (!listsShare(rankers, share)) return undefined;
          const lists = rankers.map((ranker) => ranker.reaching(share));
          return bestListed(rankers, lists).map(entry);
        },
      ),
  };
}
