// Applies `having`. A measure's scores are numbered like a column, so that it takes any condition.
import { boundingBlock, isRowCount } from '../engine/evaluation.js';
import { placesReaching } from '../engine/groups.js';
import { KEY_LIMIT } from '../points/keys.js';
import { encodeColumn } from '../values/encode.js';

/** @import { Evaluation } from '../engine/evaluation.js' */
/** @import { Clause } from '../table/filter.js' */
/** @import { Workshop } from '../wasm/workshop.js' */
/** @import { NamedMeasure } from './measures.js' */

/**
 * @typedef {object} Judge
 * @property {NamedMeasure[]} measures
 * @property {Workshop} workshop
 * @property {() => void} afterTest
 */

/** @type {(measures: NamedMeasure[], name: string) => NamedMeasure} */
const named = (measures, name) =>
  /** @type {NamedMeasure} */ (measures.find((one) => one.name === name));

/**
 * @param {Clause} clause
 * @returns {Clause[]} All of which must hold.
 */
const conjunctsOf = (clause) => ('all' in clause ? clause.all.flatMap(conjunctsOf) : [clause]);

/**
 * @param {Clause} clause
 * @param {Evaluation} evaluation
 * @param {Judge} judge
 * @returns {Uint8Array} 1 for each group that passes.
 */
function verdicts(clause, evaluation, judge) {
  const { length } = evaluation.groups;
  if ('not' in clause) return verdicts(clause.not, evaluation, judge).map((passes) => 1 - passes);
  if ('all' in clause) {
    const each = clause.all.map((inner) => verdicts(inner, evaluation, judge));
    return each.reduce(
      (all, more) => all.map((passes, i) => passes & more[i]),
      new Uint8Array(length).fill(1),
    );
  }
  const { term, sample } = named(judge.measures, clause.name);
  const { keys, valueAt, areCounts } = evaluation.scores(term);
  const values = areCounts ? keys : Array.from(keys, (_, place) => valueAt(place));
  const { placed, dictionary } = encodeColumn(values, {
    name: 'having',
    limit: KEY_LIMIT,
    workshop: judge.workshop,
  });
  dictionary.precision = sample.precision;
  const ids = placed.takeOut();
  const runs = clause.test(dictionary, () => new Array(dictionary.size).keys());
  judge.afterTest();
  const [byId, passing] = [new Uint8Array(dictionary.size), new Uint8Array(length)];
  for (let i = 0; i < runs.length; i += 2) byId.fill(1, runs[i], runs[i + 1]);
  for (let place = 0; place < length; place++) passing[place] = byId[ids[place]];
  return passing;
}

/** @type {(clause: Clause, measures: NamedMeasure[]) => boolean} */
const isOnRows = (clause, measures) =>
  'name' in clause && isRowCount(named(measures, clause.name).term);

/**
 * The groups that pass. Counts of rows go first, since they are known already.
 * @param {Evaluation} evaluation
 * @param {Clause} having
 * @param {Judge} judge
 */
export function passing(evaluation, having, judge) {
  return conjunctsOf(having)
    .sort((a, b) => Number(isOnRows(b, judge.measures)) - Number(isOnRows(a, judge.measures)))
    .reduce(
      (left, clause) => left.only(placesReaching(verdicts(clause, left, judge), 1)),
      evaluation,
    );
}

/**
 * The fewest rows that a group needs in order to pass, as far as that is plain to see.
 * @param {Clause} having
 * @param {NamedMeasure[]} measures
 */
export function leastRows(having, measures) {
  const bounds = conjunctsOf(having).map((clause) => {
    if (!('name' in clause)) return 0;
    const block = boundingBlock(named(measures, clause.name).term);
    return block === 0 ? Math.ceil(clause.test.least ?? 0) : 0;
  });
  return Math.max(0, ...bounds);
}
