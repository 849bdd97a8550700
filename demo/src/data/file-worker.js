// Reads one file, and indexes it in a second call, so that the page can ask about it in between.

/** @import { Table } from '../reader/index.js' */
/** @import { Task } from '../types.js' */
/** @import { Reading } from './open-file.js' */

import { FrequencyTable } from 'rangefreq';
import { ReadError, readTable } from '../reader/index.js';
import { quoted } from '../reader/wording.js';
import { serve } from '../workers/serve.js';
import { describeColumns } from './describe.js';
import { lazyColumns, TIME } from './rows.js';

/** @typedef {typeof service} FileService */

/** @type {Table} */
let source;

const service = {
  /**
   * All that the reader has to say about the file.
   * @param {Reading} reading
   * @param {Task} task
   */
  async outline({ file, overrides }, { onProgress }) {
    source = await readTable(file, { ...overrides, onProgress });
    return { ...source };
  },

  /**
   * @param {undefined} _
   * @param {Task} task
   */
  index(_, { onProgress }) {
    const timeColumn = source.defaultTimeColumn;
    const times = timeColumn === undefined ? undefined : source.times(timeColumn);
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
      onProgress,
    });
    const firstUntimed = times?.firstMissing;
    return { saved: table.serialize(), columns: describeColumns(table), firstUntimed };
  },
};

serve(service);
