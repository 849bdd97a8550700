// crossfilter2 over row numbers and ready-made ids, with only the dimensions and groups in use.
import crossfilter from 'crossfilter2';
import { entranceOf } from '../race.js';
import { filteredId } from '../tables.js';
import { leastCount } from '../workload.js';

/** @import { Column } from '../column.js' */
/** @import { Ask, Contender, Entry } from '../workload.js' */

/**
 * @param {readonly { key: any, value: any }[]} groups
 * @param {Column['dictionary']} dictionary
 * @param {number} [least]
 * @returns {Entry[]}
 */
export const entriesOf = (groups, dictionary, least = 1) =>
  groups
    .filter(({ value }) => value >= least)
    .sort((a, b) => b.value - a.value || a.key - b.key)
    .map(({ key, value }) => ({ value: dictionary[key], count: value }));

/**
 * @param {number[]} rowNumbers
 * @param {(row: number) => number} idAt
 */
export function countingCrossfilter(rowNumbers, idAt) {
  const records = crossfilter(rowNumbers);
  const brush = records.dimension((row) => row);
  const group = records.dimension(idAt).group().reduceCount();
  // A group counts its records when it is first read.
  group.all();
  return { records, brush, group };
}

/**
 * @param {Column} column
 * @param {number[]} rowNumbers The records. Making them is not part of the build.
 * @returns {Contender}
 */
export function buildCrossfilter({ ids, dictionary }, rowNumbers) {
  const { brush, group } = countingCrossfilter(rowNumbers, (row) => ids[row]);
  return {
    majorities(start, end, tau) {
      brush.filterRange([start, end]);
      return entriesOf(group.all(), dictionary, leastCount(tau, end - start));
    },
    topK(start, end, k) {
      brush.filterRange([start, end]);
      return entriesOf(group.top(k), dictionary);
    },
  };
}

/**
 * Makes a group rank by a sum, and returns its top list.
 * @param {crossfilter.Group<number, any, any>} group
 * @param {ArrayLike<any>} measure
 * @param {Column['dictionary']} dictionary
 */
function summing(group, measure, dictionary) {
  /** @type {(sign: number) => (total: { sum: number, count: number }, row: number) => object} */
  const adding = (sign) => (total, row) => {
    total.sum += sign * measure[row];
    total.count += sign;
    return total;
  };
  group.reduce(adding(1), adding(-1), () => ({ sum: 0, count: 0 }));
  group.order(({ sum, count }) => (count > 0 ? sum : -Infinity));
  return (/** @type {number} */ k) =>
    group
      .top(k)
      .sort((a, b) => b.value.sum - a.value.sum || a.key - b.key)
      .map(({ key, value }) => ({ value: dictionary[key], ...value }));
}

/**
 * @param {import('../tables.js').Events} events
 * @returns {import('../race.js').Runner}
 */
export function crossfilterOnTable(events) {
  const records = crossfilter(Array.from(events.times, (_, row) => row));
  const brush = records.dimension((row) => row);
  /** @type {Record<string, crossfilter.Dimension<number, number>>} */
  const dimensions = {};
  /** @param {string} name */
  function dimension(name) {
    const { ids } = events.column(name);
    return (dimensions[name] ??= records.dimension((row) => ids[row]));
  }

  return (cell) => {
    const { column = '', argument: k = 0, sum, filter, click } = cell;
    const { dictionary } = events.column(column);
    const group = dimension(column).group();
    const top = sum
      ? summing(group, events.column(sum).values, dictionary)
      : () => entriesOf(group.top(k), dictionary);

    const filtered = filter && dimension(filter.column);
    const id = filter ? filteredId(events, filter) : -1;
    const applyFilter = () =>
      filter?.excluded ? filtered?.filterFunction((key) => key !== id) : filtered?.filterExact(id);
    function leave() {
      group.dispose();
      filtered?.filterAll();
    }

    if (click) {
      /** @type {import('../timing.js').Aim} The brush is in place before the click. */
      const aim = (start, end) => {
        filtered?.filterAll();
        brush.filterRange([start, end]);
        return [start, end];
      };
      const ask = () => {
        applyFilter();
        return top(k);
      };
      return { ...entranceOf(ask, aim), leave };
    }
    applyFilter();
    /** @type {Ask} */
    const ask = (start, end) => {
      brush.filterRange([start, end]);
      return top(k);
    };
    return { ...entranceOf(ask), leave };
  };
}
