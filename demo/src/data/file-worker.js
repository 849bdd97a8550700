// Reads one file and indexes its columns. Cancelling ends the worker, so every request says all
// that its replacement would need to start again.

/** @import { Layout } from 'rangefreq' */
/** @import { Table } from '../reader/index.js' */
/** @import { Ordering, Task } from '../types.js' */
/** @import { Reading } from './open-file.js' */

import { FrequencyIndex } from 'rangefreq';
import { ReadError, readTable } from '../reader/index.js';
import { quoted } from '../reader/wording.js';
import { serve } from '../workers/serve.js';
import { idsOf, rowsInTimeOrder, saveTimes, spaceOf } from './prepare.js';

/** @typedef {Reading & { ordering: Ordering }} RowsRequest */
/** @typedef {RowsRequest & { column: string }} ColumnRequest */
/** @typedef {ColumnRequest & { layout: Layout }} IndexRequest */
/** @typedef {typeof service} FileService */

/** @type {Promise<Table> | undefined} */
let table;
/** @type {{ key: string, rows: Uint32Array } | undefined} */
let lastSort;

/**
 * @param {Reading} reading
 * @param {Task} task
 */
function tableOf({ file, overrides }, { onProgress }) {
  return (table ??= readTable(file, { ...overrides, onProgress }));
}

/**
 * @param {Table} table
 * @param {Ordering} ordering With a time column.
 */
function sortedRows(table, { timeColumn = '', dateOrder }) {
  const key = `${dateOrder} ${timeColumn}`;
  if (lastSort?.key !== key) {
    lastSort = { key, rows: rowsInTimeOrder(table.times(timeColumn, { dateOrder }).milliseconds) };
  }
  return lastSort.rows;
}

/**
 * @param {ColumnRequest} request
 * @param {Task} task
 */
async function orderedValues(request, task) {
  const table = await tableOf(request, task);
  const values = table.values(request.column);
  if (request.ordering.timeColumn === undefined) return values;
  return Array.from(sortedRows(table, request.ordering), (row) => values[row]);
}

/**
 * @template T
 * @param {(index: FrequencyIndex) => T} extract
 * @returns {(request: IndexRequest, task: Task) => Promise<T>}
 */
function fromIndex(extract) {
  return async (request, task) => {
    const values = await orderedValues(request, task);
    const options = { layout: request.layout, onProgress: task.onProgress };
    const index = FrequencyIndex.from(values, options);
    try {
      return extract(index);
    } finally {
      index.free();
    }
  };
}

const service = {
  /**
   * @param {Reading} reading
   * @param {Task} task
   */
  async outline(reading, task) {
    return { ...(await tableOf(reading, task)) };
  },

  /**
   * @param {RowsRequest} request
   * @param {Task} task
   */
  async times(request, task) {
    const table = await tableOf(request, task);
    const { timeColumn = '', dateOrder } = request.ordering;
    const { milliseconds, ...missing } = table.times(timeColumn, { dateOrder });
    const rows = sortedRows(table, request.ordering);
    if (rows.length === 0) throw new ReadError(`No row has a time in ${quoted(timeColumn)}.`);
    return { ...saveTimes(Float64Array.from(rows, (row) => milliseconds[row])), ...missing };
  },

  /**
   * @param {ColumnRequest} request
   * @param {Task} task
   */
  async ids(request, task) {
    return idsOf(await orderedValues(request, task));
  },

  index: fromIndex((index) => index.serialize()),
  space: fromIndex(spaceOf),
};

serve(service);
