// A summary changes what is fetched, and never an answer.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { SUMMARIZED_ROWS } from './fixtures/contents.js';
import { randomFrom } from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { pick } from './support/events.js';
import { FrequencyTable } from './support/library.js';
import { naiveQuery } from './support/naive-query.js';
import {
  at,
  BY_TIME,
  copyWithDuckDb,
  inMemory,
  makeLog,
  openParquet,
  summarizeParquet,
  watched,
  writeLog,
  writeRows,
} from './support/parquet.js';
import { StaticHost } from './support/static-host.js';

const CONTENTS = { ...BY_TIME, columns: ['url', 'country', 'user'], sums: ['bytes'] };
const ROWS = makeLog(8);
const FILE = writeLog(ROWS);
const SUMMARY = await summarizeParquet(FILE, CONTENTS);

/** Checks an answer from a cold start, and returns the chunks that were fetched for it. */
async function ask(request, { files = [FILE], summary = SUMMARY, expected, ...options } = {}) {
  const sources = files.map(watched);
  const table = await openParquet(sources, { ...BY_TIME, ...options, summary });
  for (const source of sources) source.taken();
  assert.deepEqual(await table.query(request), expected ?? log.query(request));
  table.free();
  return sources.flatMap((source) => source.taken());
}

const log = inMemory(ROWS);
const range = [at(0.6), at(6.1)];
const BYTES = { total: { sum: 'bytes' } };

test('a top list fetches only the row groups at the ends of its range', async () => {
  const top = { by: 'url', limit: 10 };
  assert.deepEqual(await ask(top), []);
  assert.deepEqual(await ask({ ...top, range }), ['time 0', 'time 6', 'url 0', 'url 6']);
  const ends = ['bytes 0', 'bytes 6', 'time 0', 'time 6', 'url 0', 'url 6'];
  assert.deepEqual(await ask({ ...top, range, measures: BYTES, offset: 3 }), ends);
  const measures = {
    hits: 'count',
    mean: { mean: 'bytes' },
    before: { count: true, range: [at(1), at(3)] },
  };
  assert.deepEqual(await ask({ ...top, range, measures, having: { mean: { from: 500 } } }), ends);
});

test('a top list fetches a row group that its range cuts on a quarter of an hour', async () => {
  const request = { range: [at(0.25), at(3)], by: 'country' };
  assert.deepEqual(await ask(request), ['country 0', 'time 0']);
});

test('a column of few values is served in any order, and whole', async () => {
  assert.deepEqual(await ask({ by: 'country', measures: BYTES, sort: { total: 'asc' } }), []);
});

test('totals and series fetch nothing while their ends are on quarters of an hour', async () => {
  const quarters = { range: [at(0.25), at(6.75)], measures: { rows: 'count', ...BYTES } };
  for (const by of [[], { every: '45 minutes' }, { every: 'day' }, { part: 'hour' }])
    assert.deepEqual(await ask({ ...quarters, by, zone: 'Asia/Kathmandu' }), []);
  assert.deepEqual(await ask({ range, by: { every: 'hour' } }), ['time 0', 'time 6']);
  assert.equal((await ask({ by: { every: '10 minutes' } })).length, 8);
});

test('what a summary cannot prove is fetched', async () => {
  for (const request of [
    { by: 'user', limit: 10 },
    { by: 'url' },
    { by: 'url', limit: 3000 },
    { by: 'url', limit: 10, sort: { count: 'asc' } },
    { by: 'url', limit: 10, sort: { url: 'desc' } },
    { by: 'bytes', limit: 10 },
    { where: { country: 'de' } },
    { measures: { some: { count: true, where: { country: 'de' } } } },
    { measures: { users: { sum: 'user' } } },
    { measures: { most: { max: 'bytes' } } },
  ])
    assert.equal((await ask(request)).length, 8);
});

/** Rows for each hour, from lists of a value, how many rows it has, and the amount of each. */
function tableOf(hours) {
  const groups = hours.map((values, hour) =>
    values.flatMap(([url, rows, bytes = 1]) =>
      new Array(rows).fill({ time: at(hour), url, bytes }),
    ),
  );
  const rowGroupSize = groups.map(({ length }) => length);
  return { rows: groups.flat(), file: writeRows(groups.flat(), { rowGroupSize }) };
}

const many = (length, make) => Array.from({ length }, (_, i) => make(i));

async function askOf(hours, request) {
  const { rows, file } = tableOf(hours);
  const summary = await summarizeParquet(file, { ...CONTENTS, columns: ['url'] });
  return ask(request, { files: [file], summary, expected: inMemory(rows).query(request) });
}

const filler = (hour) => many(300, (i) => [`/filler/${hour}/${i}`, i < 70 ? 3 : 1]);

test('a value that leads no row group is found when it leads the range, or ties for that', async () => {
  for (const rows of [11, 12, 13]) {
    const hours = many(4, (hour) => [
      ...filler(hour),
      ['/quiet', 3],
      ...(hour === 0 ? [['/star', rows]] : []),
    ]);
    const fetched = await askOf(hours, { by: 'url', limit: 1 });
    assert.equal(fetched.includes('url 3'), rows <= 12);
  }
});

test('sums that are negative, too large for a number or not sums at all', async () => {
  const top = { by: 'url', measures: BYTES, limit: 2 };
  const debts = (hour) => many(300, (i) => [`/${hour}/${i}`, 1, -1 - i]);
  await askOf(many(3, debts), top);
  const extremes = [
    ['/a', 2, 1.5e308],
    ['/b', 3, 1e308],
    ['/c', 1, 5e-324],
  ];
  assert.deepEqual(
    await askOf(
      [
        extremes,
        [
          ['/a', 2, -1.5e308],
          ['/c', 1, 0.1],
        ],
      ],
      top,
    ),
    [],
  );
  const gaps = [
    [
      ['/a', 1, null],
      ['/a', 1, 3],
    ],
    [['/a', 1, 6]],
  ];
  assert.deepEqual(await askOf(gaps, { measures: { mean: { mean: 'bytes' } } }), ['bytes 0']);

  const { file } = tableOf([[['/a', 1, 2]], [['/a', 1, Infinity]]]);
  const summary = await summarizeParquet(file, { ...CONTENTS, columns: ['url'] });
  const table = await openParquet(file, { ...BY_TIME, summary });
  await assert.rejects(table.query(top), /has Infinity in these rows/);
  assert.deepEqual(await table.query({ ...top, range: [null, at(1)] }), [{ url: '/a', total: 2 }]);
});

test('a total stays exact when only the row groups together pass 2^53', async () => {
  const hours = many(80, () => [['/a', 1, 2n ** 48n - 1n]]);
  assert.deepEqual(await askOf(hours, { measures: BYTES }), []);
});

test('a count and a mean of one column differ by its NaNs', async () => {
  const hours = [
    [['/a', 2, 2]],
    [
      ['/a', 1, NaN],
      ['/a', 1, null],
      ['/a', 1, 8],
    ],
  ];
  const [count, mean] = [{ count: 'bytes' }, { mean: 'bytes' }];
  await askOf(hours, { measures: { count, mean } });
  await askOf(hours, { by: 'url', measures: { mean, count } });
});

test('a column with many values in only some row groups is not taken as whole', async () => {
  await askOf([[['/a', 2]], filler(1)], { by: 'url' });
});

// With this many row groups the lists are past their budget, so most values are listed in only some.
for (let seed = 0; seed < Number(process.env.QUERY_SEEDS ?? 2) / (IS_BRIEF ? 2 : 1); seed++) {
  test(`top lists ${seed} of values that come and go, against the model`, async () => {
    const random = randomFrom(seed);
    const hours = many(48, (hour) => [
      ...many(260, () => [`/rare/${random.below(3000)}`, 1, random.below(40) / 4 - 2]),
      ...many(12, (i) => [`/${Math.floor(hour / 2 ** (i % 6))}/${i}`, random.below(14), 2.5]),
      ...many(3, () => [`/once/${random.below(40)}`, random.below(25), random.below(9) - 2]),
    ]);
    const { rows, file } = tableOf(hours);
    const summary = await summarizeParquet(file, { ...CONTENTS, columns: ['url'] });
    const source = {
      rows,
      orderBy: 'time',
      kinds: { url: 'string', bytes: 'number' },
      isDated: true,
    };
    const anyRange = () => {
      const length = Math.ceil(48 ** random.fraction());
      const from = random.below(49 - length);
      return [at(from), at(from + length)];
    };
    let proved = 0;
    for (let i = 0; i < 40; i++) {
      const others = { hits: 'count', ...BYTES, before: { sum: 'bytes', range: anyRange() } };
      const measures = { top: pick(random, Object.values(others)), ...pick(random, [{}, others]) };
      const request = {
        range: anyRange(),
        by: 'url',
        measures,
        limit: pick(random, [1, 3, 10, 20]),
      };
      const fetched = await ask(request, {
        files: [file],
        summary,
        expected: naiveQuery(source, request),
      });
      proved += fetched.length === 0;
    }
    assert.ok(proved >= 10 && proved < 40, `${proved} were proved`);
  });
}

test('a summary serves the files that it matches, in any order, and the rest are fetched', async () => {
  const parts = [0, 1, 2, 3].map((i) => ROWS.slice(4000 * i, 4000 * (i + 1)));
  const summary = await summarizeParquet(
    parts.slice(0, 3).map((rows) => writeLog(rows)),
    CONTENTS,
  );
  const request = { by: 'url', limit: 5 };
  // A leader that the summary has never seen may have rows in any file, so then all are fetched.
  for (const [url, chunks] of Object.entries({ '/page/2': 4, '/new': 8 })) {
    const rewritten = parts[1].map((row) => (row.country === 'us' ? { ...row, url } : row));
    const now = [parts[2], rewritten, parts[0], parts[3]];
    const [files, expected] = [
      now.map((rows) => writeLog(rows)),
      inMemory(now.flat()).query(request),
    ];
    assert.equal((await ask(request, { files, summary, expected })).length, chunks);
  }
});

test('bins of a summarized column are bins, and not its values', async () => {
  const rows = many(6, (hour) => ({ time: at(hour), status: 200 + 60 * hour }));
  const [file, request] = [writeRows(rows), { by: { bin: 'status', edges: [200, 400, 600] } }];
  const summary = await summarizeParquet(file, { ...BY_TIME, columns: ['status'] });
  await ask(request, { files: [file], summary, expected: inMemory(rows).query(request) });
});

test('a rewrite that leaves the footer as it was is noticed by its ETag', async (t) => {
  const write = (changed) =>
    copyWithDuckDb(`SELECT TIMESTAMP '2024-05-01' + to_seconds(i) AS time,
      ['de', 'fr', 'uk', 'us'][1 + ((hash(i) % 4)::INT + (i = ${changed})::INT) % 4] AS country,
      (hash(i + 7) % 1000000)::INT AS visitor FROM range(20000) AS rows(i)`);
  const [old, rewritten] = [await write(-1), await write(100)];
  assert.deepEqual(rewritten.subarray(-8192), old.subarray(-8192));
  const host = await StaticHost.start(t, { log: old, moved: old });
  const summary = await summarizeParquet(host.url('log'), { ...BY_TIME, columns: ['country'] });
  async function isServed(name) {
    const table = await openParquet(host.url(`${name}?signed`), { ...BY_TIME, summary });
    const [{ fetchedBytes }, plain] = [table, await openParquet(host.files[name])];
    assert.deepEqual(await table.query({ by: 'country' }), await plain.query({ by: 'country' }));
    return table.fetchedBytes === fetchedBytes;
  }
  assert.ok(await isServed('log'));
  host.files.log = rewritten;
  assert.ok(!(await isServed('log')));
  host.headers = { ETag: '"of another host"' };
  assert.ok(await isServed('moved'));
});

test('a summary serves rows without times wherever their file now stands', async () => {
  const parts = [[{ url: '/a' }, { url: '/a' }], many(3, () => ({ url: '/b' }))];
  const files = parts.map((rows) => writeRows(rows));
  const summary = await summarizeParquet(files, { columns: ['url'] });
  const options = { files: files.toReversed(), summary, orderBy: undefined };
  const expected = [{ url: '/a', count: 2 }];
  assert.deepEqual(await ask({ range: [3, 5], by: 'url' }, { ...options, expected }), []);
});

test('a summary tells the times of row groups that have no statistics', async () => {
  const files = [writeLog(ROWS, { statistics: false })];
  const summary = await summarizeParquet(files, BY_TIME);
  assert.deepEqual(await ask({ range: [at(2), at(3)], by: 'url' }, { files, summary }), ['url 2']);
});

test('a summary that was made with other options is refused, or not used', async () => {
  await assert.rejects(
    openParquet(FILE, { summary: SUMMARY }),
    /made with orderBy: "time", .* undefined/,
  );
  const file = writeRows([{ time: 1 }, { time: null }], { statistics: false });
  const summary = await summarizeParquet(file, { ...BY_TIME, skipUntimed: true });
  await assert.rejects(openParquet(file, { ...BY_TIME, timeUnit: 'seconds', summary }), /timeUnit/);
  const table = await openParquet(file, { ...BY_TIME, summary });
  await assert.rejects(table.query({ range: [0, 5] }), /skipUntimed/);

  const files = [writeRows([{ time: 1 }, { time: 3 }]), writeRows([{ time: 1.5 }])];
  const narrow = await summarizeParquet(files[0], BY_TIME);
  await ask({ range: [1, 2] }, { files, summary: narrow, expected: [{ count: 2 }] });
});

test('a summary is not used once a column has another kind', async () => {
  const first = writeRows([{ time: 1 }]);
  const [old, now] = [404, 'gone'].map((status) => writeRows([{ time: 2, status }]));
  const summary = await summarizeParquet([first, old], { ...BY_TIME, columns: ['status'] });
  const expected = [
    { status: 'gone', count: 1 },
    { status: null, count: 1 },
  ];
  await ask({ by: 'status' }, { files: [first, now], summary, expected });
});

test('a summary tells apart files of one length', async () => {
  const [old, now] = ['/a', '/b'].map((url) => writeRows([{ time: 1, url }]));
  assert.equal(old.length, now.length);
  const summary = await summarizeParquet(old, { ...BY_TIME, columns: ['url'] });
  await ask({ by: 'url' }, { files: [now], summary, expected: [{ url: '/b', count: 1 }] });
});

test('a summary and a saved table are not taken for each other', async () => {
  assert.throws(() => FrequencyTable.load(SUMMARY), /hold a summary, .* give them to openParquet/);
  await assert.rejects(openParquet(FILE, { ...BY_TIME, summary: log.serialize() }), {
    code: 'RANGEFREQ_FOREIGN',
    message: /The summary cannot be used\. These bytes hold a FrequencyTable/,
  });
});

test('summarizing reads one row group at a time, and reports its progress', async () => {
  const [file, fractions] = [watched(FILE), []];
  const bytes = await summarizeParquet(file, {
    ...CONTENTS,
    onProgress: (share) => fractions.push(share),
  });
  assert.deepEqual(bytes, SUMMARY);
  const groups = file.reads
    .slice(1)
    .flat()
    .map((chunk) => chunk.at(-1))
    .join('');
  assert.match(groups, /^(0+1+2+3+4+5+6+7+){2}$/);
  assert.deepEqual(
    fractions,
    many(16, (i) => (i + 1) / 16),
  );
});

test('v3: the saved summary still serves its file', async () => {
  const [file, summary] = ['summarized.parquet', 'summary.rfq'].map((name) =>
    readFileSync(new URL(`fixtures/v3/${name}`, import.meta.url)),
  );
  const table = inMemory(SUMMARIZED_ROWS);
  const measures = { rows: 'count', price: { sum: 'price' }, bytes: { sum: 'bytes' } };
  for (const shape of [
    { by: 'url', limit: 2 },
    { by: 'cached' },
    { by: { every: '15 minutes' } },
  ]) {
    const request = { ...shape, measures };
    assert.deepEqual(
      await ask(request, { files: [file], summary, expected: table.query(request) }),
      [],
    );
  }
});
