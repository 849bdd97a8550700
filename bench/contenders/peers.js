// Each peer gets the ready-made ids, which is its best case, and is used as its manual advises.
import { desc, table } from 'arquero';
import { leastCount } from '../workload.js';
import { buildCrossfilter } from './crossfilter.js';
import { buildDuckDb, startDuckDb } from './duckdb.js';

/** @import { Column } from '../column.js' */
/** @import { Contender, Entry } from '../workload.js' */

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
