// Reads a filter into a tree of tests.
import { isPromise, mustBe, show } from '../base/arguments.js';
import { isIterable } from '../base/kinds.js';
import { checkDepth, readCondition } from './conditions.js';

/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Zone } from '../values/zone.js' */
/** @import { Test } from './conditions.js' */

/** @typedef {{ name: string, test: Test } | { all: Clause[] } | { not: Clause }} Clause */

/**
 * @typedef {object} Filter
 * @property {Clause} clause
 * @property {string} key Equal for filters that are written alike.
 * @property {boolean} hasFunction
 */

/**
 * What a filter may name: a table's columns, or the measures of a request.
 * @typedef {object} Filterable
 * @property {readonly string[]} names
 * @property {(name: string) => Dictionary} sampleOf Throws for a name that there is not.
 * @property {(name: string) => string} [labelOf] What errors call it, if not a column.
 */

/** @param {string} name */
const columnLabel = (name) => `Column ${show(name)}`;

/**
 * @param {unknown} filter
 * @param {Filterable} filterable
 * @param {string} field What errors call the filter.
 * @param {Zone} [zone] For times that name none.
 * @returns {Filter}
 */
export function readFilter(filter, filterable, field = 'filter', zone) {
  const { names, labelOf = columnLabel } = filterable;
  /** @type {import('./conditions.js').Transcript} */
  const transcript = { words: [], hasFunction: false };

  /** @type {(filter: unknown, field: string, depth: number) => Clause} */
  function readAll(filter, field, depth) {
    if (typeof filter !== 'object' || !filter || isIterable(filter) || isPromise(filter)) {
      throw new TypeError(mustBe(field, 'an object with a condition for each column', filter));
    }
    const entries = Object.entries(filter);
    transcript.words.push(`{${entries.length}`);
    return { all: entries.map(([name, condition]) => readOne(name, condition, field, depth)) };
  }

  /** @type {(name: string, condition: unknown, field: string, depth: number) => Clause} */
  function readOne(name, condition, field, depth) {
    transcript.words.push(JSON.stringify(name));
    if (names.includes(name) || !['$or', '$and', '$not'].includes(name)) {
      const subject = { label: labelOf(name), sample: filterable.sampleOf(name), zone, transcript };
      return { name, test: readCondition(condition, subject, depth) };
    }
    checkDepth(field.split('.')[0], depth + 1);
    const inner = `${field}.${name}`;
    if (name === '$not') return { not: readAll(condition, inner, depth + 1) };
    if (!Array.isArray(condition))
      throw new TypeError(mustBe(inner, 'an array of filters', condition));
    transcript.words.push(`[${condition.length}`);
    const all = Array.from(condition, (one, i) => readAll(one, `${inner}[${i}]`, depth + 1));
    // A row passes some filter unless it fails them all.
    return name === '$and' ? { all } : { not: { all: all.map((clause) => ({ not: clause })) } };
  }

  const clause = readAll(filter, field, 0);
  return { clause, key: transcript.words.join(), hasFunction: transcript.hasFunction };
}

/** @param {Filter} filter */
export const keepsAll = ({ clause }) => 'all' in clause && clause.all.length === 0;
