// Seeded requests to Parquet files from two writers, with and without a summary, against the naive model.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { compressors } from 'hyparquet-compressors';
import { randomFrom } from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { FIELDS, pick } from './support/events.js';
import { naiveDescribe, naiveQuery, naiveSelect, naiveToColumns } from './support/naive-query.js';
import { copyWithDuckDb, openParquet, summarizeParquet, writeRows } from './support/parquet.js';
import { Requests } from './support/requests.js';
import { TIME_KINDS, Timeline } from './support/timelines.js';

const MODELS = { query: naiveQuery, select: naiveSelect, toColumns: naiveToColumns };

// Each with its type, its kind, and a row's value. A file holds only UTF-8, and 64 signed bits.
const COLUMNS = {
  page: ['STRING', 'string', (random, row) => FIELDS.page(random, row)?.toWellFormed() ?? null],
  user: ['INT32', 'number', FIELDS.user],
  status: ['INT32', 'number', FIELDS.status],
  cached: ['BOOLEAN', 'boolean', FIELDS.cached],
  day: ['TIMESTAMP', 'date', FIELDS.day],
  delay: ['DOUBLE', 'number', FIELDS.delay],
  price: ['DOUBLE', 'number', FIELDS.price],
  wild: ['DOUBLE', 'number', FIELDS.wild],
  bytes: ['INT64', 'bigint', (random) => BigInt.asIntN(64, FIELDS.bytes(random) ?? 0n) || null],
  vote: ['DOUBLE', 'number', (random) => pick(random, [-1, 0, 0.1, 0.2, 1, 1e17, NaN, null])],
};
const NAMES = Object.keys(COLUMNS);
const KINDS = Object.fromEntries(NAMES.map((name) => [name, COLUMNS[name][1]]));
const SUMS = NAMES.filter((name) => ['number', 'bigint'].includes(KINDS[name]));

// Each with its kind of time, its type, what a file stores for a time, and the options for that.
const TIMES = {
  timestamps: [TIME_KINDS.Dates, 'TIMESTAMP'],
  integers: [TIME_KINDS.numbers, 'DOUBLE'],
  'ISO 8601 text': [TIME_KINDS.Dates, 'STRING', (time) => time.toISOString()],
  bigints: [TIME_KINDS.bigints, 'INT64'],
  microseconds: [TIME_KINDS.Dates, 'INT64', (time) => 1000n * BigInt(+time), 'microseconds'],
  arrivals: [TIME_KINDS.arrivals],
  fractions: [TIME_KINDS.fractions, 'DOUBLE'],
  'seconds with fractions': [TIME_KINDS.Dates, 'DOUBLE', (time) => time / 1000, 'seconds'],
  'more timestamps': [TIME_KINDS.Dates, 'TIMESTAMP'],
};

const ENCODINGS = {
  STRING: ['PLAIN', 'RLE_DICTIONARY', 'DELTA_BYTE_ARRAY', 'DELTA_LENGTH_BYTE_ARRAY'],
  INT32: ['PLAIN', 'RLE_DICTIONARY', 'DELTA_BINARY_PACKED', 'BYTE_STREAM_SPLIT'],
  DOUBLE: ['PLAIN', 'BYTE_STREAM_SPLIT'],
  BOOLEAN: ['PLAIN', 'RLE'],
};

const WRITERS = {
  'hyparquet-writer'(random, rows, types) {
    const names = Object.keys(types);
    const columns = Object.fromEntries(
      Object.entries(types).map(([name, type]) => [
        name,
        { type, encoding: pick(random, ENCODINGS[type] ?? [undefined]) },
      ]),
    );
    const [rowGroupSize, pageSize] = [pick(random, [23, 60, 400]), pick(random, [100, 2 ** 20])];
    const [statistics, codec] = [random.below(4) > 0, pick(random, ['SNAPPY', 'UNCOMPRESSED'])];
    return writeRows(rows, { names, columns, rowGroupSize, pageSize, statistics, codec });
  },
  DuckDB(random, rows, types) {
    const columns = Object.fromEntries(
      Object.entries(types).map(([name, type]) => [name, { type }]),
    );
    const options = [
      `COMPRESSION ${pick(random, ['snappy', 'zstd', 'gzip'])}`,
      `PARQUET_VERSION ${pick(random, ['v1', 'v2'])}`,
    ];
    const input = writeRows(rows, { names: Object.keys(types), columns });
    return copyWithDuckDb('FROM INPUT', `, ${options}`, input);
  },
};

const shuffled = (random, items) =>
  items
    .map((item) => [random.fraction(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/** Files that mostly follow each other in time. Some overlap, are unsorted, or lack a column. */
async function makeFiles(random, timeline, write, [timeKind, timeType, stored], skipUntimed) {
  const [files, rows] = [[], []];
  const fileCount = 8;
  for (let file = 0; file < fileCount; file++) {
    const span = random.below(6) === 0 ? [0, 1] : [file / fileCount, (file + 1) / fileCount];
    const names = file === 0 ? NAMES : shuffled(random, NAMES).slice(random.below(2));
    const own = Array.from(
      { length: pick(random, [1, 70, 150, 150]) + (file ? 0 : 30) },
      (_, i) => ({
        time: timeKind.isUntimed ? rows.length + i : timeline.time(...span),
        ...Object.fromEntries(
          NAMES.map((name) => [
            name,
            names.includes(name) ? COLUMNS[name][2](random, 200 * file) : null,
          ]),
        ),
      }),
    );
    if (random.below(4) > 0) own.sort((a, b) => Number(a.time - b.time));
    if (skipUntimed && file % 2) for (const row of own) if (random.below(40) === 0) row.time = null;
    rows.push(...own.filter(({ time }) => time !== null));
    const types = Object.fromEntries(names.map((name) => [name, COLUMNS[name][0]]));
    const written = own.map((row) => ({
      ...row,
      time: row.time && stored ? stored(row.time) : row.time,
    }));
    files.push(await write(random, written, timeType ? { ...types, time: timeType } : types));
  }
  return { files, rows: rows.sort((a, b) => Number(a.time - b.time)) };
}

/** A request of a shape that a summary serves. */
function summarizedRequest(random, timeline) {
  const column = () => pick(random, SUMS);
  const every = { every: timeline.every() };
  const part = { part: pick(random, ['hour', 'weekday', 'month']) };
  const by = pick(random, [[], every, timeline.hasCalendar ? part : every, pick(random, NAMES)]);
  const range = by !== every && random.below(3) === 0 ? { range: timeline.range() } : {};
  const measures = {
    first: pick(random, ['count', { sum: column() }]),
    second: { ...pick(random, [{ count: true }, { sum: column() }]), ...range },
    ...pick(random, [
      {},
      { third: { mean: column() } },
      { third: { count: column() } },
      { third: { [pick(random, ['ratio', 'difference'])]: ['first', 'second'] } },
    ]),
  };
  const paging = pick(random, [
    {},
    { limit: 3 },
    { limit: 4, offset: 2, sort: { second: 'desc' } },
  ]);
  return { range: timeline.range(), by, measures, zone: timeline.zone(), ...paging };
}

// QUERY_SEEDS=500 tries for longer.
for (let seed = 0; seed < Number(process.env.QUERY_SEEDS ?? (IS_BRIEF ? 2 : 18)); seed++) {
  const [writer, write] = Object.entries(WRITERS)[seed % 2];
  const [timeName, times] = Object.entries(TIMES)[seed % 9];
  test(`requests ${seed}: files from ${writer}, with ${timeName} for times`, async () => {
    const random = randomFrom(seed);
    const [timeKind, , , timeUnit] = times;
    const orderBy = timeKind.isUntimed ? undefined : 'time';
    const options = {
      orderBy,
      timeUnit,
      compressors,
      skipUntimed: Boolean(orderBy) && seed % 4 >= 2,
    };
    const timeline = new Timeline(random, timeKind, () => rows);
    const { files, rows } = await makeFiles(random, timeline, write, times, options.skipUntimed);
    const source = { rows, orderBy, kinds: KINDS, isDated: timeKind.isDated };
    const requests = new Requests(random, source, timeline);

    // One file is unknown to the summary.
    const known = files.filter((_, file) => file !== 5);
    const summary = await summarizeParquet(known, { ...options, columns: NAMES, sums: SUMS });
    const tables = {
      plain: await openParquet(files, options),
      summarized: await openParquet(files, { ...options, summary }),
    };
    async function assertAnswers(call, request) {
      const expected = MODELS[call](source, request);
      // A table that holds nothing yet has to fetch just what this request needs.
      const fresh = await openParquet(files, {
        ...options,
        summary: pick(random, [summary, undefined]),
      });
      for (const [name, table] of Object.entries({ ...tables, fresh })) {
        const actual = await table[call](request).catch((error) => error);
        try {
          assert.deepEqual(actual, expected);
        } catch (cause) {
          throw new Error(`${name}.${call}(${inspect(request, { depth: null })})`, { cause });
        }
      }
      fresh.free();
    }

    for (let step = 0; step < 8; step++) {
      await assertAnswers('query', requests.query());
      await assertAnswers('query', summarizedRequest(random, timeline));
      await assertAnswers(pick(random, ['select', 'toColumns']), requests.select());
    }
    for (const table of Object.values(tables)) {
      assert.deepEqual(await table.describe(), naiveDescribe(source));
      table.free();
    }
  });
}
