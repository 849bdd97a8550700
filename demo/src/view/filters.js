// The dashboard's filters: how clicks change them, and what they mean.

/** @import { Condition, Value } from 'rangefreq' */
/** @import { Filter, RangeFilter } from '../types.js' */

import { isSameValue } from '../data/columns.js';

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
 * Adds a value to those that a column keeps or excludes, or takes it off again.
 * @param {Filter[]} filters
 * @param {string} column
 * @param {Value} value
 * @param {boolean} isExcluded
 */
export function toggled(filters, column, value, isExcluded) {
  const old = filterOn(filters, column);
  const listed = old && 'values' in old && old.isExcluded === isExcluded ? old.values : [];
  const others = listed.filter((other) => !isSameValue(other, value));
  const values = others.length < listed.length ? others : [...listed, value];
  return withFilter(
    filters,
    column,
    values.length > 0 ? { column, values, isExcluded } : undefined,
  );
}

/**
 * @param {Filter | undefined} filter
 * @param {Value} value
 * @returns {'kept' | 'excluded' | undefined} Undefined if the filter does not single the value out.
 */
export function verdictOn(filter, value) {
  if (!filter) return undefined;
  if (!('values' in filter)) {
    const isInside = typeof value === 'number' && value >= filter.from && value < filter.to;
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
 * @returns {Condition<any>}
 */
export function conditionOf(filter) {
  if (!('values' in filter)) return { from: filter.from, to: filter.to };
  return filter.isExcluded ? { not: filter.values } : filter.values;
}
