import { derive, find } from '../base/cache.js';
import { Groups } from './groups.js';
import { rankGroups } from './order.js';
import { bestListed, listsShare, topAcross } from '../measures/ranking.js';

/** @import { Combination, Measure } from '../measures/measure.js' */
/** @import { ScoreIndex } from '../measures/score-index.js' */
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
   * @param {Measure<E>} measure
   * @param {[column: string, other: string]} names
   * @param {{ resolve(name: string): Name }} table
   * @param {boolean} scansFirst Whether its first question may be its only one, as after a click.
   */
  constructor(measure, names, table, scansFirst) {
    this.measure = measure;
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
    const { prepare } = this.measure;
    const [name, other] = this.names;
    const held = segment.held(name);
    /** @type {ScoreIndex<E> | undefined} */
    const built = held && find(held, this);
    if (built || !prepare || !this.#mayBuild) return built;
    const column = segment.column(name);
    return derive(column, this, () => {
      const index = prepare(column, segment.column(other));
      index.needs.push(this);
      return index;
    });
  }

  /**
   * @template T
   * @param {Scan} scan
   * @param {number} _firstRows
   * @param {(scanned: ScoresByValue<E>) => T} use
   */
  scan(scan, _firstRows, use) {
    this.#mayBuild = true;
    const { measure } = this;
    const [name, other] = this.names;
    const { placed, dictionary } = scan.column(name);
    const all = Groups.of(scan, placed, dictionary.size);
    /** @type {(chosen: Uint32Array, k: number) => E[]} */
    const best = (chosen, k) =>
      rankGroups(all, chosen, measure, other, k).map(({ group, score }) =>
        measure.entry(dictionary.valueAt(group), score, all.counts[group]),
      );
    return use({
      topK: (_start, _end, k) => best(all.withRows(), k),
      entry(_start, _end, value) {
        const group = dictionary.idOf(value);
        return all.counts[group] > 0 ? best(Uint32Array.of(group), 1)[0] : undefined;
      },
      // No more values than this can have the share, or miss it by a rounding error.
      candidates: (_start, _end, share) => best(all.withRows(), Math.ceil(1 / share) + 1),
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
  const { combine, entryAcross } = pair.measure;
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
          entryAcross?.(parts, /** @type {Value} */ (value), (idsOf) =>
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
