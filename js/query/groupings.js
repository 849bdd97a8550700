// Reads the field `by`.
import { checkOptions, mustBe, show } from '../base/arguments.js';
import { isTypedArray } from '../base/kinds.js';
import { readEdges } from '../columns/questions.js';
import { zoned } from '../table/conditions.js';
import { readColumn } from './fields.js';
import { everyPeriods, partPeriods } from './periods.js';

/** @import { Grouping } from '../engine/axes.js' */
/** @import { Value } from '../types.js' */
/** @import { Dictionary, Key } from '../values/dictionary.js' */
/** @import { Context } from './fields.js' */

/**
 * @typedef {Grouping & { name: string, form: 'column' | 'every' | 'part' | 'bin', details: unknown[] }} NamedGrouping
 *   Two with the same form and details group rows alike.
 */

const MOST_GROUPINGS = 8;

/**
 * An edge as the column's own values are, where it can be.
 * @param {any} edge
 * @param {Key} key
 * @param {Dictionary} sample
 * @returns {Value}
 */
function edgeAsValue(edge, key, { kind, precision }) {
  if (edge === Infinity || edge === -Infinity) return edge;
  if (kind === 'date' || (kind === 'none' && typeof edge === 'object'))
    return new Date(Number(key));
  if (kind === 'bigint') return Number.isInteger(key) ? BigInt(key) : key;
  if (kind === 'number' && precision.unit) return key;
  return kind === 'number' && Number.isSafeInteger(Number(edge)) ? Number(edge) : edge;
}

/**
 * @param {{ bin: unknown, edges: any }} grouping
 * @param {string} field
 * @param {Context} context
 */
function readBins({ bin, edges }, field, { store, zone }) {
  const column = readColumn(bin, `${field}.bin`, store);
  const sample = store.sampleOf(String(bin));
  const isList = Array.isArray(edges) || isTypedArray(edges);
  const bounds = isList
    ? Array.from(/** @type {unknown[]} */ (edges), (edge) => zoned(edge, { sample, zone }))
    : edges;
  const keys = readEdges(bounds, sample, `Column ${show(bin)}`, `${field}.edges`);
  const lowerEdges = keys.slice(0, -1).map((key, i) => edgeAsValue(bounds[i], key, sample));
  const details = [bin, ...keys.map(String), ...lowerEdges.map((edge) => `${typeof edge} ${edge}`)];
  return { column, bins: { bounds, lowerEdges }, details };
}

/**
 * @param {any} grouping
 * @param {string} field
 * @param {Context} context
 * @returns {NamedGrouping}
 */
function readGrouping(grouping, field, context) {
  const { store, zone } = context;
  if (typeof grouping === 'string') {
    return {
      name: grouping,
      form: 'column',
      details: [grouping],
      column: readColumn(grouping, field, store),
    };
  }
  const form = /** @type {const} */ (['every', 'part', 'bin']).find(
    (key) => key in Object(grouping),
  );
  if (!form) {
    throw new TypeError(
      mustBe(field, 'a column name, or an object with every, part or bin', grouping),
    );
  }
  checkOptions(grouping, form === 'bin' ? ['bin', 'edges', 'as'] : [form, 'as'], field);
  const { [form]: given, as } = grouping;
  if (as !== undefined && typeof as !== 'string')
    throw new TypeError(mustBe(`${field}.as`, 'a name', as));
  if (form === 'bin') return { name: as ?? given, form, ...readBins(grouping, field, context) };
  const periods = (form === 'every' ? everyPeriods : partPeriods)(
    `${field}.${form}`,
    given,
    store.scale,
    zone,
  );
  const name = as ?? (form === 'every' ? (store.orderBy ?? 'time') : given);
  return { name, form, details: [String(given), zone.name], periods };
}

/**
 * @param {unknown} by
 * @param {Context} context
 */
export function readGroupings(by = [], context) {
  if (!Array.isArray(by)) return [readGrouping(by, 'by', context)];
  if (by.length > MOST_GROUPINGS) {
    throw new RangeError(
      `by has ${by.length} groupings; the limit is ${MOST_GROUPINGS}. Leave some out.`,
    );
  }
  return Array.from(by, (grouping, i) => readGrouping(grouping, `by[${i}]`, context));
}

/**
 * The column whose values are the groups: a table's own, or one that `prepare` derives.
 * @param {NamedGrouping[]} groupings
 * @returns Undefined where the groups are ranges of rows.
 */
export function groupColumnOf(groupings) {
  const [first, second] = groupings;
  if (!first || (!second && first.form === 'every')) return undefined;
  if (!second && first.form === 'column')
    return { name: /** @type {string} */ (first.column), isDerived: false };
  return {
    name: `\0${JSON.stringify(groupings.map(({ form, details }) => [form, details]))}`,
    isDerived: true,
  };
}
