// Contenders that take new rows of the log.
import { FrequencyTable } from 'rangefreq';
import { named, URLS } from '../log.js';
import { countingCrossfilter, entriesOf as crossfilterEntries } from './crossfilter.js';
import { arrowOf, entriesOf as duckDbEntries, startDuckDb } from './duckdb.js';

/** @import { NumberedLog } from '../log.js' */

/**
 * @typedef {object} Growing
 * @property {(batch: NumberedLog) => () => unknown} stage Puts a batch in the form that the
 *   contender likes best, and returns the call to be timed.
 * @property {() => unknown} topUrls The top 10 of all rows.
 */

/**
 * @param {NumberedLog} log
 * @param {import('rangefreq').IndexOptions} options
 */
export function growingTable(log, options) {
  const table = FrequencyTable.from(named(log), { orderBy: 'time', ...options });
  return {
    table,
    /** @param {NumberedLog} batch */
    stage(batch) {
      const rows = named(batch);
      return () => table.append(rows);
    },
    topUrls: () => table.column('url').topK(0, table.length, 10),
  };
}

/** @type {Record<string, (log: NumberedLog) => Promise<Growing>>} */
export const GROWING_PEERS = {
  // It keeps two dimensions, the time and the URL, where the others take all seven columns.
  async crossfilter2(log) {
    const urls = Array.from(log.url);
    const rowNumbers = urls.map((_, row) => row);
    const { records, group } = countingCrossfilter(rowNumbers, (row) => urls[row]);
    return {
      stage(batch) {
        const rows = Array.from(batch.url, (url) => urls.push(url) - 1);
        return () => records.add(rows);
      },
      topUrls: () => crossfilterEntries(group.top(10), URLS),
    };
  },

  async 'DuckDB-Wasm'(log) {
    const connection = await startDuckDb();
    connection.insertArrowFromIPCStream(arrowOf(log), { name: 'log' });
    const top = `SELECT url AS id, count(*)::INTEGER AS count FROM log
                 GROUP BY id ORDER BY count DESC, id LIMIT 10`;
    return {
      stage(batch) {
        const stream = arrowOf(batch);
        return () => connection.insertArrowFromIPCStream(stream, { name: 'log', create: false });
      },
      topUrls: () => duckDbEntries(connection.query(top), URLS),
    };
  },
};
