// Reads one file and indexes it. Cancelling ends the worker, so every request says all that its
// replacement would need to start again.

/** @import { Table } from '../reader/index.js' */
/** @import { Ordering, Task } from '../types.js' */
/** @import { Reading } from './open-file.js' */

import { FrequencyTable } from 'rangefreq';
import { ReadError, readTable } from '../reader/index.js';
import { quoted } from '../reader/wording.js';
import { serve } from '../workers/serve.js';
import { describeColumns } from './describe.js';
import { lazyColumns, TIME } from './rows.js';

/** @typedef {typeof service} FileService */

/** @type {Promise<Table> | undefined} */
let file;

/**
 * @param {Reading} reading
 * @param {Task} task
 */
function read(reading, { onProgress }) {
  return (file ??= readTable(reading.file, { ...reading.overrides, onProgress }));
}

const service = {
  /**
   * All that the reader has to say about the file.
   * @param {Reading} reading
   * @param {Task} task
   */
  async outline(reading, task) {
    return { ...(await read(reading, task)) };
  },

  /**
   * @param {Reading & { ordering: Ordering }} request
   * @param {Task} task
   */
  async index(request, task) {
    const source = await read(request, task);
    const { timeColumn, ...options } = request.ordering;
    const times = timeColumn === undefined ? undefined : source.times(timeColumn, options);
    if (times?.missingCount === source.rowCount) {
      throw new ReadError(`No row has a time in ${quoted(String(timeColumn))}.`);
    }
    const names = source.columns
      .map(({ name }) => name)
      .filter((name, _, all) => name !== timeColumn || all.length === 1);
    const events = lazyColumns([TIME, ...names], (name) =>
      name === TIME ? times?.milliseconds : source.values(name),
    );
    const table = FrequencyTable.from(events, {
      orderBy: times && TIME,
      columns: names,
      skipUntimed: true,
      onProgress: task.onProgress,
    });
    try {
      const untimed = { ...times, milliseconds: undefined };
      return { saved: table.serialize(), columns: describeColumns(table), untimed };
    } finally {
      table.free();
    }
  },
};

serve(service);
