// Results of DuckDB-Wasm, which has an older apache-arrow of its own, against DuckDB's own answers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyTable } from '../support/library.js';
import { query } from './duckdb.js';

// Rows enough for several chunks, out of order, and 50 ns apart.
query(`
  CREATE TYPE verb AS ENUM ('GET', 'POST', 'PUT');
  CREATE TABLE events AS SELECT
    make_timestamp_ns(1714521600000000000 + (i * 7919 % 5000 - 2500) * 50) AS t,
    DATE '2024-05-01' + (i * i % 7)::INTEGER AS day,
    CASE WHEN i % 11 > 0 THEN (i * i % 31 * 0.57 - 3)::DECIMAL(9, 2) END AS price,
    (i * i % 13)::HUGEINT AS total,
    i * i % 17 AS id,
    (['GET', 'POST', 'PUT'])[1 + i * i % 3]::verb AS method,
    '/' || i * i % 19 AS page
  FROM range(5000) AS rows (i)`);

const AS_GIVEN = {
  day: 'epoch_ms(day)::DOUBLE',
  price: 'price::DOUBLE',
  total: 'total::DOUBLE',
  id: 'id',
  method: 'method::TEXT',
  page: 'page',
};

test('every type of column counts as DuckDB counts it', () => {
  const table = FrequencyTable.from(query('FROM events'), { orderBy: 't' });
  const rows = table.rows('2024-05-01', Infinity);
  assert.deepEqual(rows, [2500, 5000]);
  for (const [name, value] of Object.entries(AS_GIVEN)) {
    const expected = query(`
      SELECT ${value} AS value, count(*)::INTEGER AS count FROM events
      WHERE epoch_ns(t) >= 1714521600000000000 GROUP BY 1 ORDER BY 2 DESC, 1 NULLS LAST`);
    assert.deepEqual(
      table.column(name).topK(...rows, Infinity),
      expected.toArray().map((row) => row.toJSON()),
    );
  }
  assert.equal(table.column('day').count(0, 5000, new Date('2024-05-01')), Math.ceil(5000 / 7));
});

test('an empty result is an empty table', () => {
  const table = FrequencyTable.from(query('FROM events WHERE id < 0'), { orderBy: 't' });
  assert.deepEqual(table.column('price').topK(...table.rows(0, new Date()), 5), []);
});

test('two columns of one name are an error', () => {
  const result = query('SELECT t, page, method AS page FROM events');
  assert.throws(
    () => FrequencyTable.from(result, { orderBy: 't' }),
    /More than one column is named "page"/,
  );
});
