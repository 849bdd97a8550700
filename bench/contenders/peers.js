// Each peer gets the ready-made ids, which is its best case, and is used as its manual advises.
import { createRequire } from 'node:module';
import { desc, table } from 'arquero';
import crossfilter from 'crossfilter2';
import { leastCount } from '../workload.js';

/** @import { Column } from '../column.js' */
/** @import { Contender, Entry } from '../workload.js' */

const require = createRequire(import.meta.url);

/**
 * @param {Column} column
 * @param {number[]} rowNumbers The records. Making them is not part of the build.
 * @returns {Contender}
 */
function buildCrossfilter({ ids, dictionary }, rowNumbers) {
  const records = crossfilter(rowNumbers);
  const brush = records.dimension((row) => row);
  const group = records
    .dimension((row) => ids[row])
    .group()
    .reduceCount();
  // A group counts its records when it is first read.
  group.all();
  /** @type {(groups: readonly { key: any, value: any }[], least: number) => Entry[]} */
  const entries = (groups, least) =>
    groups
      .filter(({ value }) => value >= least)
      .sort((a, b) => b.value - a.value || a.key - b.key)
      .map(({ key, value }) => ({ value: dictionary[key], count: value }));
  return {
    majorities(start, end, tau) {
      brush.filterRange([start, end]);
      return entries(group.all(), leastCount(tau, end - start));
    },
    topK(start, end, k) {
      brush.filterRange([start, end]);
      return entries(group.top(k), 1);
    },
  };
}

/**
 * @param {Column} column
 * @returns {Contender}
 */
function buildArquero({ ids, dictionary }) {
  const events = table({ id: ids });
  /** @type {(start: number, end: number) => import('arquero').ColumnTable} */
  const counted = (start, end) => events.slice(start, end).groupby('id').count();
  /** @type {(counts: import('arquero').ColumnTable, limit?: number) => Entry[]} */
  const entries = (counts, limit) =>
    counts
      .orderby(desc('count'), 'id')
      .objects({ limit })
      .map((/** @type {any} */ { id, count }) => ({ value: dictionary[id], count }));
  return {
    majorities(start, end, tau) {
      const withLeast = counted(start, end).params({ least: leastCount(tau, end - start) });
      return entries(/** @type {any} */ (withLeast).filter('(d, $) => d.count >= $.least'));
    },
    topK: (start, end, k) => entries(counted(start, end), k),
  };
}

async function startDuckDb() {
  const duckdb = require('@duckdb/duckdb-wasm/blocking');
  const eh = {
    mainModule: require.resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm'),
    mainWorker: '',
  };
  const database = await duckdb.createDuckDB(
    { mvp: eh, eh },
    new duckdb.VoidLogger(),
    duckdb.NODE_RUNTIME,
  );
  await database.instantiate();
  return database.connect();
}

/**
 * The sorted position column lets DuckDB skip the row groups outside a range.
 * @param {Column} column
 * @param {any} connection
 * @returns {Contender}
 */
function buildDuckDb({ ids, dictionary }, connection) {
  const { tableFromArrays, tableToIPC } = require('apache-arrow');
  const position = new Int32Array(ids.length).map((_, row) => row);
  connection.insertArrowFromIPCStream(tableToIPC(tableFromArrays({ position, id: ids })), {
    name: 'events',
  });
  const counted =
    'SELECT id, count(*)::INTEGER AS n FROM events WHERE position >= ?::INTEGER AND position < ?::INTEGER GROUP BY id';
  const majorities = connection.prepare(`${counted} HAVING n >= ?::INTEGER ORDER BY n DESC, id`);
  const top = connection.prepare(`${counted} ORDER BY n DESC, id LIMIT ?::INTEGER`);
  /** @type {(result: any) => Entry[]} */
  const entries = (result) => {
    const counts = result.getChild('n').toArray();
    return Array.from(result.getChild('id').toArray(), (id, i) => ({
      value: dictionary[id],
      count: counts[i],
    }));
  };
  return {
    majorities: (start, end, tau) =>
      entries(majorities.query(start, end, leastCount(tau, end - start))),
    topK: (start, end, k) => entries(top.query(start, end, k)),
  };
}

/**
 * Each does its set-up, and returns the build to be timed.
 * @type {Record<string, (column: Column) => Promise<() => Contender>>}
 */
export const PEERS = {
  async crossfilter2(column) {
    const rowNumbers = Array.from(column.ids, (_, row) => row);
    return () => buildCrossfilter(column, rowNumbers);
  },
  async 'DuckDB-Wasm'(column) {
    const connection = await startDuckDb();
    return () => buildDuckDb(column, connection);
  },
  Arquero: async (column) => () => buildArquero(column),
};
