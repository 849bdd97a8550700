// DuckDB-Wasm in its blocking build, with prepared statements over ready-made ids.
import { createRequire } from 'node:module';
import { entranceOf } from '../race.js';
import { columnsOf, filteredId, pixelEdges, PIXELS, pixelsOf } from '../tables.js';
import { leastCount } from '../workload.js';

/** @import { Column } from '../column.js' */
/** @import { Runner } from '../race.js' */
/** @import { Events } from '../tables.js' */
/** @import { Cell, Contender } from '../workload.js' */

const require = createRequire(import.meta.url);

// The sorted position column lets DuckDB skip the row groups outside a range.
const IN_RANGE = 'position >= ?::INTEGER AND position < ?::INTEGER';

/** @returns {Promise<any>} A connection. */
export async function startDuckDb() {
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
 * Columns as the Arrow stream that DuckDB takes in.
 * @param {Record<string, any>} columns
 * @returns {Uint8Array}
 */
export function arrowOf(columns) {
  const { tableFromArrays, tableToIPC } = require('apache-arrow');
  return tableToIPC(tableFromArrays(columns));
}

/**
 * @param {any} connection
 * @param {number} length
 * @param {Record<string, any>} columns
 */
function createEvents(connection, length, columns) {
  const position = new Int32Array(length).map((_, row) => row);
  connection.insertArrowFromIPCStream(arrowOf({ position, ...columns }), { name: 'events' });
}

/**
 * @param {any} result With the columns id and count, and the score if that is another.
 * @param {Column['dictionary']} dictionary
 * @param {string} [score]
 */
export function entriesOf(result, dictionary, score = 'count') {
  const [ids, scores, counts] = ['id', score, 'count'].map((name) =>
    result.getChild(name).toArray(),
  );
  return Array.from(ids, (id, i) => ({
    value: dictionary[id],
    [score]: scores[i],
    count: counts[i],
  }));
}

/**
 * @param {Column} column
 * @param {any} connection
 * @returns {Contender}
 */
export function buildDuckDb({ ids, dictionary }, connection) {
  createEvents(connection, ids.length, { id: ids });
  const counted = `SELECT id, count(*)::INTEGER AS count FROM events WHERE ${IN_RANGE} GROUP BY id`;
  const order = 'ORDER BY count DESC, id';
  const majorities = connection.prepare(`${counted} HAVING count >= ?::INTEGER ${order}`);
  const top = connection.prepare(`${counted} ${order} LIMIT ?::INTEGER`);
  return {
    majorities: (start, end, tau) =>
      entriesOf(majorities.query(start, end, leastCount(tau, end - start)), dictionary),
    topK: (start, end, k) => entriesOf(top.query(start, end, k), dictionary),
  };
}

/**
 * The parts of a cell's query.
 * @param {Events} events
 * @param {Cell} cell
 */
function clausesOf(events, { column = '', argument, sum, unique, filter }) {
  const score = sum ? 'sum' : unique ? 'uniques' : 'count';
  const fields = [
    `"${column}" AS id`,
    'count(*)::INTEGER AS count',
    sum && `sum("${sum}")::DOUBLE AS sum`,
    unique && `count(DISTINCT "${unique}")::INTEGER AS uniques`,
  ];
  return {
    fields: fields.filter(Boolean).join(),
    kept: filter
      ? `"${filter.column}" ${filter.excluded ? '<>' : '='} ${filteredId(events, filter)}`
      : 'true',
    ranked: `GROUP BY id ORDER BY ${score} DESC, id LIMIT ${argument}`,
    read: (/** @type {any} */ result) => entriesOf(result, events.column(column).dictionary, score),
  };
}

/**
 * @param {any} connection
 * @param {Events} events
 * @returns {Runner}
 */
const querying = (connection, events) => (cell) => {
  const { fields, kept, ranked, read } = clausesOf(events, cell);
  const top = connection.prepare(
    `SELECT ${fields} FROM events WHERE ${IN_RANGE} AND ${kept} ${ranked}`,
  );
  return entranceOf((start, end) => read(top.query(start, end)));
};

/**
 * Mosaic's method: totals for each pixel of the brush, made again for each filter. It answers for
 * whole pixels only, and cannot count uniques.
 * @param {any} connection
 * @param {Events} events
 * @returns {Runner}
 */
const preAggregating = (connection, events) => (cell) => {
  if (cell.unique) return undefined;
  const { fields, kept, ranked, read } = clausesOf(events, cell);
  // Sorting speeds up a brush and slows down a click, so each gets its better case.
  const aggregate = () =>
    connection.query(
      `CREATE OR REPLACE TEMP TABLE totals AS SELECT pixel, ${fields} FROM events WHERE ${kept}
       GROUP BY pixel, id ${cell.click ? '' : 'ORDER BY pixel'}`,
    );
  aggregate();
  const top = connection.prepare(
    `SELECT id, sum(count)::INTEGER AS count ${cell.sum ? ', sum(sum) AS sum' : ''} FROM totals
     WHERE pixel >= ?::INTEGER AND pixel < ?::INTEGER ${ranked}`,
  );
  return entranceOf((start, end) => {
    if (cell.click) aggregate();
    return read(top.query(...pixelsOf(events.times.length, [start, end])));
  });
};

/** The ways to answer from the connection of `loadDuckDb`. */
export const DUCKDB_METHODS = { 'DuckDB-Wasm': querying, 'pre-aggregation': preAggregating };

/**
 * A connection to a table of what the cells need, with each row's pixel ready-made.
 * @param {Events} events
 * @param {Cell[]} cells
 */
export async function loadDuckDb(events, cells) {
  const { length } = events.times;
  const [pixel, edges] = [new Uint16Array(length), pixelEdges(events.times)];
  for (let i = 0; i < PIXELS; i++) pixel.fill(i, edges[i], edges[i + 1]);
  const columns = columnsOf(cells).map((name) => [
    name,
    events.column(name)[cells.some(({ sum }) => sum === name) ? 'values' : 'ids'],
  ]);
  const connection = await startDuckDb();
  createEvents(connection, length, { pixel, ...Object.fromEntries(columns) });
  return connection;
}
