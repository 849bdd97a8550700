import { Unit } from '../columns/unit.js';
import { byValue, sortByScore, topAcross } from './ranking.js';

/** @import { ColumnSums, Summed } from '../columns/column-sums.js' */
/** @import { AnySegment, Sequence } from './sequence.js' */

/** @param {Summed} entry */
const unitsOf = (entry) => /** @type {bigint} */ (entry.sum);

/** Sums across segments. They are added in a unit that holds them all, and rounded once. */
export class MergedSums {
  #sequence;
  #sumsOf;
  #isBigInt;

  /**
   * @param {Sequence} sequence
   * @param {(segment: AnySegment) => ColumnSums} sumsOf
   * @param {boolean} isBigInt
   */
  constructor(sequence, sumsOf, isBigInt) {
    this.#sequence = sequence;
    this.#sumsOf = sumsOf;
    this.#isBigInt = isBigInt;
  }

  /** @type {ColumnSums['topK']} */
  topK(start, end, k) {
    const { parts, scoring, rounded } = this.#across(start, end);
    /** @type {(part: (typeof parts)[0], k: number) => Summed[]} */
    const topOf = (part, k) => part.scaled(part.sums.topK(part.start, part.end, k, true));
    return rounded(topAcross(parts, topOf, k, scoring) ?? []);
  }

  /**
   * A value with a share of the whole magnitude has that share of some part's.
   * @type {ColumnSums['candidates']}
   */
  candidates(start, end, share) {
    const { parts, scoring, rounded } = this.#across(start, end);
    const lists = parts.map((part) =>
      part.scaled(part.sums.candidates(part.start, part.end, share, true)),
    );
    const entries = byValue(lists).map(({ value, listed }) => scoring.total(value, listed));
    return rounded(sortByScore(entries, unitsOf));
  }

  /** @type {ColumnSums['entry']} */
  entry(start, end, value) {
    const { scoring, rounded } = this.#across(start, end);
    return rounded([scoring.total(/** @type {any} */ (value), [])])[0];
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  #across(start, end) {
    const split = this.#sequence.split(start, end);
    const all = split.map(({ segment }) => this.#sumsOf(segment));
    const unit = Unit.common(
      all.map((sums) => sums.measure.unit),
      this.#isBigInt,
    );
    const parts = split.map(({ start, end }, i) => {
      const factor = unit.per(all[i].measure.unit);
      /** @param {Summed[]} entries */
      const scaled = (entries) =>
        factor === 1n
          ? entries
          : entries.map((entry) => ({ ...entry, sum: unitsOf(entry) * factor }));
      return { start, end, sums: all[i], factor, scaled };
    });
    /** @type {import('./ranking.js').Scoring<Summed>} */
    const scoring = {
      zero: 0n,
      scoreOf: unitsOf,
      total(value, listed) {
        const total = { value, sum: 0n, count: 0 };
        parts.forEach(({ start, end, sums, factor }, i) => {
          const entry = listed[i] ?? sums.entry(start, end, value, true);
          if (!entry) return;
          total.sum += listed[i] ? unitsOf(entry) : unitsOf(entry) * factor;
          total.count += entry.count;
        });
        return total;
      },
    };
    /** @param {Summed[]} entries */
    const rounded = (entries) =>
      entries.map((entry) => ({ ...entry, sum: unit.sumOf(unitsOf(entry)) }));
    return { parts, scoring, rounded };
  }
}
