// Reads the field `measures`.
import { checkOptions, mustBe, show } from '../base/arguments.js';
import { isIterable } from '../base/kinds.js';
import { checkMeasure, checkQuantileShare } from '../columns/questions.js';
import { ROWS } from '../engine/evaluation.js';
import { difference, mean, ratio } from '../measures/arithmetic.js';
import { COUNT, COUNT_OF_NUMBERS } from '../measures/count.js';
import { MODE } from '../measures/mode.js';
import { QUANTILE } from '../measures/quantile.js';
import { SUM } from '../measures/sum.js';
import { UNIQUES } from '../measures/uniques.js';
import { Dictionary } from '../values/dictionary.js';
import { bigIntKeys } from '../values/encoded-column.js';
import { readColumn, unknownName } from './fields.js';

/** @import { Measured, Term } from '../engine/evaluation.js' */
/** @import { Measure } from '../measures/measure.js' */
/** @import { Context } from './fields.js' */

/**
 * @typedef {object} NamedMeasure
 * @property {string} name
 * @property {Term} term
 * @property {Dictionary} sample Tells the kind of its values.
 * @property {Measured[]} measured What it needs from a column.
 */

/** @type {Record<string, { measure: Measure, share?: number }>} The forms that name a column. */
const ON_COLUMN = {
  count: { measure: COUNT },
  uniques: { measure: UNIQUES },
  mode: { measure: MODE },
  sum: { measure: SUM },
  mean: { measure: SUM },
  min: { measure: QUANTILE, share: 0 },
  max: { measure: QUANTILE, share: 1 },
  quantile: { measure: QUANTILE },
};

const FORMS = [...Object.keys(ON_COLUMN), 'ratio', 'difference'];

const NUMBERS = new Dictionary('number', Int32Array.of(0), false);
const BIGINTS = new Dictionary('bigint', bigIntKeys([0n]), false);

/** @type {NamedMeasure[]} */
const JUST_COUNT = [{ name: 'count', term: ROWS, sample: NUMBERS, measured: [] }];

/**
 * @param {string} form
 * @param {Record<string, unknown>} given
 * @param {string} field
 * @param {number} block
 * @param {Context} context
 * @returns {Omit<NamedMeasure, 'name'>}
 */
function readOnColumn(form, given, field, block, { store }) {
  const column = readColumn(given[form], `${field}.${form}`, store);
  const sample = store.sampleOf(String(given[form]));
  const { measure, share = form === 'quantile' ? checkQuantileShare(given.p, `${field}.p`) : 0 } =
    ON_COLUMN[form];
  const isSum = measure.gives === 'sum';
  if (isSum) checkMeasure(sample, `${field}.${form}: Column ${show(column)}`);
  const term = { block, measure, column, share, isBigInt: isSum && sample.kind === 'bigint' };
  if (form === 'mean') {
    const count = { block, measure: COUNT_OF_NUMBERS, column, share };
    return {
      term: { operands: [term, count], combine: mean },
      sample: NUMBERS,
      measured: [term, count],
    };
  }
  return {
    term,
    sample: measure.gives === 'value' ? sample : term.isBigInt ? BIGINTS : NUMBERS,
    measured: [term],
  };
}

/**
 * @param {string} form
 * @param {unknown} names
 * @param {string} field
 * @param {NamedMeasure[]} earlier
 * @returns {Omit<NamedMeasure, 'name'>}
 */
function readArithmetic(form, names, field, earlier) {
  if (
    !Array.isArray(names) ||
    names.length !== 2 ||
    names.some((name) => typeof name !== 'string')
  ) {
    throw new TypeError(mustBe(field, 'the names of two earlier measures', names));
  }
  const [a, b] = names.map((name) => {
    const operand = earlier.find((measure) => measure.name === name);
    if (!operand)
      throw unknownName(
        `${field} takes earlier measures, so it`,
        name,
        earlier.map((one) => one.name),
      );
    return operand;
  });
  const kinds = [a.sample.kind, b.sample.kind].filter((kind) => kind !== 'none');
  const areDates = form === 'difference' && kinds.every((kind) => kind === 'date');
  if (!areDates && kinds.some((kind) => kind !== 'number' && kind !== 'bigint')) {
    throw new TypeError(
      `${field} needs two numbers, but its measures give ${kinds.join('s and ')}s.`,
    );
  }
  const isBigInt = form === 'difference' && kinds.join() === 'bigint,bigint';
  /** @type {Term} */
  const term = { operands: [a.term, b.term], combine: form === 'ratio' ? ratio : difference };
  return { term, sample: isBigInt ? BIGINTS : NUMBERS, measured: [] };
}

/**
 * @param {unknown} measures
 * @param {Context} context
 * @param {(measure: { where?: unknown, range?: unknown }, field: string) => number} blockOf
 */
export function readMeasures(measures, context, blockOf) {
  if (measures === undefined) return JUST_COUNT;
  if (typeof measures !== 'object' || measures === null || isIterable(measures)) {
    throw new TypeError(
      mustBe('measures', "an object of named measures, such as { rows: 'count' }", measures),
    );
  }
  /** @type {NamedMeasure[]} */
  const read = [];
  for (const [name, measure] of Object.entries(measures)) {
    const [field, given] = [`measures.${name}`, measure === 'count' ? { count: true } : measure];
    const form = FORMS.find((key) => Object.hasOwn(Object(given), key));
    if (!form) {
      const keys = typeof measure === 'object' ? Object.keys(measure ?? {}).map(show) : [];
      const expected = mustBe(
        field,
        `'count', or an object with one of ${FORMS.join(', ')}`,
        measure,
      );
      throw new TypeError(keys.length > 0 ? `${expected} It has ${keys.join(', ')}.` : expected);
    }
    if (!(form in ON_COLUMN)) {
      checkOptions(given, [form], field);
      read.push({ name, ...readArithmetic(form, given[form], `${field}.${form}`, read) });
      continue;
    }
    checkOptions(given, [form, ...(form === 'quantile' ? ['p'] : []), 'where', 'range'], field);
    const block = blockOf(given, field);
    if (given.count === true)
      read.push({ ...JUST_COUNT[0], name, term: block === 0 ? ROWS : { block } });
    else read.push({ name, ...readOnColumn(form, given, field, block, context) });
  }
  return read;
}
