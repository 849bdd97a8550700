import { idCountFor } from '../measures/measure.js';
import { countScores, pickScores, scoresOf } from '../measures/scores.js';

/** @import { Measure } from '../measures/measure.js' */
/** @import { Scores } from '../measures/scores.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { Groups } from './groups.js' */
/** @import { GroupSet } from './group-sets.js' */

/**
 * Something to work out for each group. A block is a set of rows: the request's own is block 0, and
 * a measure with its own range or filter has another.
 * @typedef {RowCount | Measured | Combined | Label} Term
 */
/** @typedef {{ block: number }} RowCount */
/** @typedef {{ block: number, measure: Measure, column: Name, share: number, isBigInt?: boolean }} Measured */
/** @typedef {{ operands: [Term, Term], combine: (a: Scores, b: Scores) => Scores }} Combined */
/** @typedef {{ grouping: number }} Label */

/** @type {RowCount} */
export const ROWS = { block: 0 };

/** @param {Term} term */
export const isRowCount = (term) => 'block' in term && !('measure' in term);

/**
 * The block whose count of rows no group's score can pass, if there is one.
 * @param {Term} term
 */
export function boundingBlock(term) {
  if (!('block' in term)) return undefined;
  const { block, measure } = /** @type {Partial<Measured>} */ (term);
  return !measure || measure.isAtMostCount ? block : undefined;
}

/**
 * Whether a measure comes to the count of rows, since its column has nothing for it to skip.
 * @param {Measured} term
 * @param {Part[]} parts
 */
export const countsEveryRow = ({ measure, column }, parts) =>
  Boolean(measure.countsRows) &&
  parts.every(({ segment }) => {
    const { dictionary } = segment.whole.column(column);
    return idCountFor(measure, dictionary) === dictionary.size;
  });

/**
 * The scores of some groups, each worked out when it is first needed. A request narrows its groups
 * step by step, so that most measures are worked out only for the groups that it shows.
 */
export class Evaluation {
  #set;
  #wider;
  /** @type {Map<Term, Scores>} */
  #scores = new Map();
  /** @type {Groups[]} By block: the rows of these groups. */
  #rows = [];

  /**
   * @param {GroupSet} set
   * @param {Uint32Array} groups Rising.
   * @param {{ evaluation: Evaluation, places: Uint32Array }} [wider] Where they are among more.
   */
  constructor(set, groups, wider) {
    this.#set = set;
    this.groups = groups;
    this.#wider = wider;
  }

  /** @param {Uint32Array} places Rising. */
  only(places) {
    if (places.length === this.groups.length) return this;
    const groups = new Uint32Array(places.length);
    for (let i = 0; i < places.length; i++) groups[i] = this.groups[places[i]];
    return new Evaluation(this.#set, groups, { evaluation: this, places });
  }

  /**
   * @param {Term} term
   * @returns {Scores}
   */
  scores(term) {
    const scores = this.#known(term) ?? this.#workOut(term);
    this.#scores.set(term, scores);
    return scores;
  }

  /**
   * @param {Term} term
   * @returns {Scores | undefined}
   */
  #known(term) {
    const own = this.#scores.get(term);
    if (own || !this.#wider) return own;
    const wider = this.#wider.evaluation.#known(term);
    return wider && pickScores(wider, this.#wider.places);
  }

  /**
   * @param {Term} term
   * @returns {Scores}
   */
  #workOut(term) {
    const [set, { groups }] = [this.#set, this];
    if ('operands' in term)
      return term.combine(this.scores(term.operands[0]), this.scores(term.operands[1]));
    if ('grouping' in term) {
      const keys = new Float64Array(groups).map((group) => set.rankAt(group, term.grouping));
      return { keys, valueAt: (place) => set.labelsAt(groups[place])[term.grouping] };
    }
    const { block } = term;
    if (!('measure' in term) || countsEveryRow(term, set.blocks[block].parts))
      return countScores(set.counts(block, groups));
    const raw =
      set.probe(term, groups) ??
      (this.#rows[block] ??= set.rowsOf(block, groups)).aggregate(
        term.measure,
        term.column,
        term.share,
      );
    // Rows that are all null do not show that their column holds bigints.
    return scoresOf(term.measure, term.isBigInt ? { ...raw, unit: raw.unit.asBigInt() } : raw);
  }
}
