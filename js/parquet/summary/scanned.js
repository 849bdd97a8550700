// Reads exact tallies off the engine, for a summary to store or to be added to.
import { ONES, ScannedGroups } from '../../internal.js';

/** @import { Sum, Unit } from '../../columns/unit.js' */
/** @import { Evaluation, Term } from '../../engine/evaluation.js' */
/** @import { Block } from '../../engine/group-sets.js' */
/** @import { Scan } from '../../engine/scan.js' */

/**
 * The scanned rows by the values of a column.
 * @param {Scan} scan
 * @param {Block[]} blocks
 * @param {string} column
 */
export function valuesIn(scan, blocks, column) {
  const set = new ScannedGroups(scan, blocks, [{ column }]);
  const { dictionary } = scan.column(column);
  const groups = set.listed();
  const ids = groups.map((group) => {
    const id = set.rankAt(group, 0);
    return Number.isNaN(id) ? dictionary.nullId : id;
  });
  return { set, groups, dictionary, ids };
}

/**
 * @param {Evaluation} evaluation
 * @param {Term} term A count or a sum.
 * @returns {{ tallies: ArrayLike<Sum>, unit: Unit }}
 */
export function talliesOf(evaluation, term) {
  const { keys, sums, exactAt } = evaluation.scores(term);
  if (!sums || !exactAt) return { tallies: keys, unit: ONES };
  const tallies = new Array(keys.length);
  for (let place = 0; place < tallies.length; place++) tallies[place] = exactAt(place);
  return { tallies, unit: sums.unit };
}
