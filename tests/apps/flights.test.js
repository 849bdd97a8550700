// Real flights, asked the same questions here and in DuckDB-Wasm.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import { readFlights } from '../../examples/flights-data.js';
import { FrequencyTable } from '../support/library.js';
import { connection, query } from './duckdb.js';

// Every third flight is a million.
const thinned = ([name, values]) => [name, values.filter((_, row) => row % 3 === 0)];
const { date, ...fields } = Object.fromEntries(Object.entries(await readFlights()).map(thinned));
const columns = { ...fields, minute: Int32Array.from(date, (time) => time / 60_000) };
const utf8 = flechette.utf8();
const types = { origin: utf8, destination: utf8, route: utf8 };
const arrow = flechette.tableFromArrays(columns, { types, maxBatchRows: 2 ** 17 });
connection.insertArrowFromIPCStream(flechette.tableToIPC(arrow), { name: 'flights' });

const slice = (start, end) =>
  Object.fromEntries(
    Object.entries(columns).map(([name, values]) => [name, values.slice(start, end)]),
  );

// One is built at once. The other grows, and gets a stretch of its rows late.
const fresh = FrequencyTable.from(columns, { orderBy: 'minute' });
const grown = FrequencyTable.from(slice(0, 4e5), { orderBy: 'minute', layout: 'compact' });
for (const [start, end] of [
  [5e5, 7e5],
  [4e5, 5e5],
  [7e5, 1e6],
])
  grown.append(slice(start, end));

const minutes = (...days) => days.map((day) => Date.parse(`2001-${day}`) / 60_000);
const [BEFORE, AFTER] = [minutes('01-10', '02-01'), minutes('02-20', '05-10')];
const within = ([from, to]) => `(minute >= ${from} AND minute < ${to})`;
const rowsOf = (sql) =>
  query(sql)
    .toArray()
    .map((row) => row.toJSON());

const FILTERS = {
  true: {},
  "origin = 'ORD'": { origin: 'ORD' },
  "origin NOT IN ('ORD', 'ATL') AND delay >= 15 AND delay < 180": {
    origin: { not: ['ORD', 'ATL'] },
    delay: { from: 15, to: 180 },
  },
  "destination LIKE 'S%' AND distance < 500": {
    destination: (code) => code.startsWith('S'),
    distance: { to: 500 },
  },
};

const SHARES = [0, 0.25, 0.5, 0.95, 0.999, 1];
const EDGES = [-60, 0, 15, 60, 2000];

for (const [condition, filter] of Object.entries(FILTERS)) {
  test(`where ${condition}`, () => {
    const flights = `flights WHERE ${condition} AND ${within(AFTER)}`;
    const top = (value, score) =>
      rowsOf(`SELECT ${value} AS value, ${score}, count(*)::INT AS count FROM ${flights}
        GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 20`);
    const bins = EDGES.slice(1).map(
      (to, i) => `count_if(delay >= ${EDGES[i]} AND delay < ${to})::INT`,
    );
    const [whole] = rowsOf(`
      SELECT sum(delay)::DOUBLE AS sum, count(DISTINCT route)::INT AS routes, [${bins}] AS bins,
        percentile_disc([${SHARES}]) WITHIN GROUP (ORDER BY delay) AS quantiles FROM ${flights}`);
    const expected = {
      ...whole,
      bins: [...whole.bins],
      quantiles: [...whole.quantiles],
      sums: top('route', 'sum(delay)::DOUBLE AS sum'),
      uniques: top('origin', 'count(DISTINCT destination)::INT AS uniques'),
      changes: rowsOf(`
        SELECT *, after - before AS change FROM (
          SELECT route AS value, count_if(${within(BEFORE)})::INT AS before,
            count_if(${within(AFTER)})::INT AS after FROM flights WHERE ${condition} GROUP BY 1)
        WHERE change <> 0 ORDER BY abs(change) DESC, value LIMIT 20`),
    };

    for (const table of [fresh, grown]) {
      const view = table.where(filter);
      const [rows, delay, route] = [
        view.rows(...AFTER),
        view.column('delay'),
        view.column('route'),
      ];
      const answers = () => ({
        sum: delay.sum(...rows),
        routes: route.countDistinct(...rows),
        bins: delay.histogram(...rows, EDGES),
        quantiles: delay.quantile(...rows, SHARES),
        sums: view.sums('route', 'delay').topK(...rows, 20),
        uniques: view.uniques('origin', 'destination').topK(...rows, 20),
        changes: route.changes(view.rows(...BEFORE), rows, 20),
      });
      assert.deepEqual(answers(), expected);
      delay.prepare('quantile');
      route.prepare('countDistinct');
      assert.deepEqual(answers(), expected);
      view.free();
    }
  });
}
