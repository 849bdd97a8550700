// The groups of a request, with tallies that are partly scanned and partly read from a summary.
import { Evaluation } from '../../internal.js';
import { talliesOf } from './scanned.js';
import { addUp } from './totals.js';

/** @import { Labels } from '../../engine/axes.js' */
/** @import { Measured, RowCount } from '../../engine/evaluation.js' */
/** @import { GroupSet } from '../../engine/group-sets.js' */
/** @import { Listed } from '../../query/run.js' */
/** @import { Addend } from './totals.js' */

/** @typedef {RowCount | Measured} Tallied A count or a sum. */

/**
 * @typedef {object} Sources
 * @property {number} size How many groups there are.
 * @property {Listed} scanned
 * @property {ArrayLike<number>} ofScanned The group of each that the scan lists.
 * @property {(term: Tallied) => Addend[]} summarized
 */

/** @implements {GroupSet} */
export class SummedGroups {
  #sources;
  #evaluation;
  /** @type {Map<string, ReturnType<typeof addUp>>} */
  #totals = new Map();

  /**
   * @param {Sources} sources
   * @param {Labels} labels
   */
  constructor(sources, { labelsAt, rankAt }) {
    const { set, groups } = sources.scanned;
    this.#sources = sources;
    this.#evaluation = new Evaluation(set, groups);
    this.blocks = set.blocks;
    this.labelsAt = labelsAt;
    this.rankAt = rankAt;
  }

  /**
   * Every group's total.
   * @param {Tallied} term
   */
  totalsOf(term) {
    const { block, measure, column } = /** @type {Partial<Measured>} */ (term);
    const key = JSON.stringify([block, measure?.aggregate, measure?.skipsNaN, column]);
    let totals = this.#totals.get(key);
    if (totals) return totals;
    const { size, ofScanned, summarized } = this.#sources;
    const scanned = { groups: ofScanned, ...talliesOf(this.#evaluation, term) };
    this.#totals.set(key, (totals = addUp([scanned, ...summarized(term)], size)));
    return totals;
  }

  /** @type {GroupSet['counts']} */
  counts(block, groups) {
    return this.probe({ block }, groups).rough;
  }

  /**
   * @param {Tallied} term
   * @param {Uint32Array} groups
   */
  probe(term, groups) {
    const { totals, unit } = this.totalsOf(term);
    const rough = new Float64Array(groups.length);
    for (let place = 0; place < rough.length; place++) rough[place] = Number(totals[groups[place]]);
    const unitsAt = (/** @type {number} */ place) => BigInt(totals[groups[place]]);
    // Counts and sums need no dictionary to be read.
    return { rough, unitsAt, unit, dictionary: /** @type {any} */ (undefined) };
  }

  /** @returns {never} */
  rowsOf() {
    throw new Error('A summary has no rows to scan.');
  }
}
