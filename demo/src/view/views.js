/** @import { Events, Filter } from '../types.js' */

import { conditionOf } from './filters.js';

/**
 * The views of a table under some filters. Each card needs one that lacks its own column's filter,
 * so there is a view for each filter, and one with them all. Each is made when first asked for.
 */
export class Views {
  /** @type {{ filters: Filter[], view: Events }[]} */
  #made = [];

  /**
   * @param {Events} table
   * @param {Filter[]} filters
   * @param {Views} [previous] Hands over the views that still apply, and the others are freed.
   */
  constructor(table, filters, previous) {
    this.table = table;
    this.filters = filters;
    if (!previous) return;
    const needed = [filters, ...filters.map(({ column }) => this.#filtersBut(column))];
    for (const made of previous.#made.splice(0)) {
      const applies = previous.table === table && needed.some((set) => areSame(set, made.filters));
      if (applies) this.#made.push(made);
      else made.view.free();
    }
  }

  /** The rows that pass every filter. */
  get matching() {
    return this.#viewOf(this.filters);
  }

  /**
   * The rows that pass the filters on all other columns.
   * @param {string} column
   */
  ignoring(column) {
    return this.#viewOf(this.#filtersBut(column));
  }

  /** @param {string} column */
  #filtersBut(column) {
    return this.filters.filter((filter) => filter.column !== column);
  }

  /** @param {Filter[]} filters */
  #viewOf(filters) {
    if (filters.length === 0) return this.table;
    const made = this.#made.find((made) => areSame(made.filters, filters));
    if (made) return made.view;
    const conditions = filters.map((filter) => [filter.column, conditionOf(filter)]);
    const view = this.table.where(Object.fromEntries(conditions));
    this.#made.push({ filters, view });
    return view;
  }
}

/**
 * @param {Filter[]} some
 * @param {Filter[]} others
 */
function areSame(some, others) {
  return some.length === others.length && some.every((filter) => others.includes(filter));
}
