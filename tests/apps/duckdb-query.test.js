// Seeded requests, each also written as SQL and answered by DuckDB-Wasm.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { randomFrom } from '../support/columns.js';
import { pick } from '../support/events.js';
import { FrequencyTable } from '../support/library.js';
import { query } from './duckdb.js';

const [FIRST, SPAN] = [Date.UTC(2023, 11, 20), 80 * 864e5];

// Times are milliseconds. Prices are quarters, which DuckDB's doubles add exactly.
query(`
  SET autoinstall_known_extensions = false;
  SET autoload_known_extensions = false;
  CREATE TABLE events AS SELECT
    (${FIRST} + hash(i) % ${SPAN / 6e4} * 60000)::DOUBLE AS time,
    CASE WHEN i % 23 > 0 THEN '/' || hash(i + 1e4) % (1 + i % 60) END AS page,
    CASE WHEN i % 7 > 0 THEN (hash(i + 2e4) % 900)::INTEGER END AS visitor,
    ([200, 200, 200, 404, 500])[1 + (hash(i + 3e4) % 5)::INTEGER] AS status,
    CASE WHEN i % 11 > 0 THEN (hash(i + 4e4) % 400)::DOUBLE / 4 - 20 END AS price
  FROM range(8000) AS rows (i)`);

const rowsOf = (sql) =>
  query(sql)
    .toArray()
    .map((row) => row.toJSON());

const ZONES = { UTC: 0, '+05:45': 345 * 6e4, '-08:00': -480 * 6e4 };
const NUMBERS = { visitor: [0, 30, 450, 899], status: [200, 404, 500], price: [-20, 0, 7.25, 60] };
const COLUMNS = ['page', ...Object.keys(NUMBERS)];
const OPERATORS = { from: '>=', above: '>', to: '<', atMost: '<=' };
const PARTS = { minute: 'minute', hour: 'hour', weekday: 'isodow', day: 'day', month: 'month' };

// Each part of a request is drawn as a pair: its form in the request, and its SQL.

function drawFilter(random, depth = 2) {
  const name = pick(random, Object.keys(NUMBERS));
  const [value, bound] = [pick(random, NUMBERS[name]), pick(random, Object.keys(OPERATORS))];
  const digit = String(random.below(6));
  if (depth === 0 || random.below(2) === 0) {
    const [filter, sql] = pick(random, [
      [{ [name]: { [bound]: value } }, `${name} ${OPERATORS[bound]} ${value}`],
      [{ [name]: [value, null] }, `${name} = ${value} OR ${name} IS NULL`],
      [{ [name]: { not: value } }, `${name} IS DISTINCT FROM ${value}`],
      [{ page: { contains: digit } }, `contains(page, '${digit}')`],
      [{ page: { startsWith: `/${digit}` } }, `starts_with(page, '/${digit}')`],
      [{ page: new RegExp(`${digit}$`) }, `regexp_matches(page, '${digit}$')`],
    ]);
    return [filter, `coalesce(${sql}, false)`];
  }
  const [[a, aSql], [b, bSql]] = [drawFilter(random, depth - 1), drawFilter(random, depth - 1)];
  return pick(random, [
    [{ $or: [a, b] }, `(${aSql} OR ${bSql})`],
    [{ $and: [a, b] }, `(${aSql} AND ${bSql})`],
    [{ $not: a }, `(NOT ${aSql})`],
  ]);
}

const maybeFilter = (random) => (random.below(2) ? drawFilter(random) : [{}, 'true']);

function drawGrouping(random, as, offset) {
  const clock = `epoch_ms(time::BIGINT + ${offset})`;
  const startOf = (sql) => `epoch_ms(${sql}::TIMESTAMP) - ${offset}`;
  const unit = pick(random, ['hour', 'day', 'week', 'month', 'quarter', 'year']);
  const width = pick(random, ['90 minutes', '7 hours', '3 days', '5 months']);
  const [column, part] = [pick(random, COLUMNS), pick(random, Object.keys(PARTS))];
  return pick(random, [
    [column, column],
    [column, column],
    [{ every: unit, as }, startOf(`date_trunc('${unit}', ${clock})`)],
    [
      { every: width, as },
      startOf(`time_bucket(INTERVAL '${width}', ${clock}, TIMESTAMP '1970-01-01')`),
    ],
    [{ part, as }, `date_part('${PARTS[part]}', ${clock})`],
    [
      { bin: 'price', edges: [-5, 0, 7.25, 60], as },
      `CASE WHEN price >= 60 THEN NULL WHEN price >= 7.25 THEN 7.25::DOUBLE
        WHEN price >= 0 THEN 0 WHEN price >= -5 THEN -5 END`,
    ],
  ]);
}

function drawMeasure(random) {
  const [column, number] = [pick(random, COLUMNS), pick(random, Object.keys(NUMBERS))];
  const [where, whereSql] = maybeFilter(random);
  const p = pick(random, [0.25, 0.5, 0.875]);
  const over = (aggregate) => `${aggregate} FILTER (${whereSql})`;
  const [measure, sql] = pick(random, [
    [{ count: true }, over('count(*)')],
    [{ count: column }, over(`count(${column})`)],
    [{ uniques: column }, over(`count(DISTINCT ${column})`)],
    [{ sum: number }, `coalesce(${over(`sum(${number}::DOUBLE)`)}, 0)`],
    [{ mean: number }, over(`avg(${number}::DOUBLE)`)],
    [{ min: column }, over(`min(${column})`)],
    [{ max: column }, over(`max(${column})`)],
    [{ quantile: column, p }, over(`quantile_disc(${column}, ${p})`)],
  ]);
  return [{ ...measure, where }, sql];
}

function drawRequest(random) {
  const zone = pick(random, Object.keys(ZONES));
  const from = FIRST + random.below(SPAN / 2);
  const range = [from, from + random.below(SPAN)];
  const [where, whereSql] = maybeFilter(random);
  const groupings = new Map();
  for (let i = random.below(4); i > 0; i--) {
    const grouping = drawGrouping(random, `by${i}`, ZONES[zone]);
    groupings.set(grouping[0].as ?? grouping[0], grouping);
  }
  const measures = new Map([
    ['n', ['count', 'count(*)']],
    ...['a', 'b'].map((name) => [name, drawMeasure(random)]),
  ]);
  const [sorted, direction] = [
    pick(random, [...measures.keys()]),
    pick(random, ['desc', 'desc', 'asc']),
  ];
  // SQL lists no empty groups, so the least count is never under 1.
  const [least, limit, offset] = [
    [1, 1, 3, 20],
    [3, 10, 10_000],
    [0, 0, 2],
  ].map((choices) => pick(random, choices));

  const request = {
    range,
    zone,
    where,
    by: [...groupings.values()].map(([grouping]) => grouping),
    measures: Object.fromEntries([...measures].map(([name, [measure]]) => [name, measure])),
    having: { n: { from: least } },
    sort: { [sorted]: direction },
    limit,
    offset,
  };
  const selected = (entries) => [...entries].map(([name, [, sql]]) => `${sql} AS ${name}`);
  const names = [...groupings.keys()];
  const inBins = request.by.filter(({ bin }) => bin).map(({ as }) => `AND ${as} IS NOT NULL`);
  const sql = `
    SELECT ${selected([...groupings, ...measures])} FROM events
    WHERE time >= ${range[0]} AND time < ${range[1]} AND ${whereSql} ${inBins.join(' ')}
    GROUP BY (${names}) HAVING n >= ${least}
    ORDER BY ${[`${sorted} ${direction}`, ...names].map((key) => `${key} NULLS LAST`)}
    LIMIT ${limit} OFFSET ${offset}`;
  return { request, sql };
}

/** Dates and DuckDB's bigints become numbers. */
const plain = (rows) =>
  rows.map((row) =>
    Object.entries(row).map(([name, value]) => [
      name,
      value instanceof Date || typeof value === 'bigint' ? Number(value) : value,
    ]),
  );

const events = rowsOf('FROM events').map((row) => ({ ...row, time: new Date(row.time) }));

for (let seed = 0; seed < Math.ceil(Number(process.env.QUERY_SEEDS ?? 30) / 10); seed++) {
  const layout = ['fast', 'compact', 'bounded'][seed % 3];
  test(`requests ${seed}, in ${layout}, are answered as DuckDB answers them`, () => {
    const random = randomFrom(seed);
    const table = FrequencyTable.from(events.slice(0, 6000), { orderBy: 'time', layout });
    table.append(events.slice(6000));
    for (let round = 0; round < 50; round++) {
      const { request, sql } = drawRequest(random);
      if (round >= 30) table.prepare(request);
      const what = inspect(request, { depth: null });
      assert.deepEqual([what, plain(table.query(request))], [what, plain(rowsOf(sql))]);
    }
    table.free();
  });
}
