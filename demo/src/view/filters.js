// The dashboard's filters: how clicks change them, and what they mean.

/** @import { Condition, Value } from 'rangefreq' */
/** @import { Dataset, Filter, RangeFilter } from '../types.js' */

import { isSameValue } from '../data/columns.js';
import { containing } from './search.js';

/**
 * @param {Filter[]} filters
 * @param {string} column
 */
export const filterOn = (filters, column) => filters.find((filter) => filter.column === column);

/**
 * Sets a column's filter, in the place of its old one, or lifts it.
 * @param {Filter[]} filters
 * @param {string} column
 * @param {Filter} [filter]
 */
export function withFilter(filters, column, filter) {
  const place = filters.findIndex((other) => other.column === column);
  return filters.toSpliced(place < 0 ? filters.length : place, 1, ...(filter ? [filter] : []));
}

/**
 * Adds a value to those that a column keeps or excludes. One that is listed already is taken off,
 * whichever way it was listed.
 * @param {Filter[]} filters
 * @param {string} column
 * @param {Value} value
 * @param {boolean} isExcluded
 */
export function toggled(filters, column, value, isExcluded) {
  const old = filterOn(filters, column);
  let filter = { column, values: [value], isExcluded };
  if (old && 'values' in old) {
    const others = old.values.filter((other) => !isSameValue(other, value));
    const isListed = others.length < old.values.length;
    // To take off the only value that is kept would bring its rows back, and not exclude them.
    const isReversed = isExcluded && !old.isExcluded && others.length === 0;
    if (isListed && !isReversed) filter = { ...old, values: others };
    else if (old.isExcluded === isExcluded) filter = { ...old, values: [...others, value] };
  }
  return withFilter(filters, column, filter.values.length > 0 ? filter : undefined);
}

/**
 * @param {Filter | undefined} filter
 * @param {Value} value
 * @returns {'kept' | 'excluded' | undefined} Undefined if the filter does not single the value out.
 */
export function verdictOn(filter, value) {
  if (!filter || 'text' in filter) return undefined;
  if ('from' in filter) {
    const isInside = value !== null && Number(value) >= filter.from && Number(value) < filter.to;
    return isInside ? 'kept' : undefined;
  }
  if (!filter.values.some((other) => isSameValue(other, value))) return undefined;
  return filter.isExcluded ? 'excluded' : 'kept';
}

/**
 * @param {string} column
 * @param {number} from
 * @param {number} to
 * @returns {RangeFilter | undefined} Undefined if both ends are open.
 */
export function between(column, from, to) {
  return Number.isFinite(from) || Number.isFinite(to) ? { column, from, to } : undefined;
}

/**
 * @param {Filter} filter
 * @param {Dataset} dataset
 * @returns {Condition<any>}
 */
export function conditionOf(filter, dataset) {
  if ('text' in filter) return containing(dataset, filter.column, filter.text);
  if ('values' in filter) return filter.isExcluded ? { not: filter.values } : filter.values;
  const { from, to } = filter;
  return { ...(from > -Infinity && { from }), ...(to < Infinity && { to }) };
}
