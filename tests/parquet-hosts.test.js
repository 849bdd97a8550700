// Parquet files on hosts that behave, and on hosts that do not.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import {
  at,
  BY_TIME,
  chunksOf,
  inMemory,
  makeLog,
  openParquet,
  summarizeParquet,
  writeLog,
  writeRows,
} from './support/parquet.js';
import { StaticHost } from './support/static-host.js';

const ROWS = makeLog(4);
const [FILE, expected] = [writeLog(ROWS), inMemory(ROWS)];
const REQUEST = { range: [at(0.5), at(3.5)], by: 'url', limit: 5 };

async function serve(t, settings, file = FILE) {
  const host = await StaticHost.start(t, { 'log.parquet': file }, settings);
  return {
    host,
    open: (options) => openParquet(host.url('log.parquet?key=secret'), { ...BY_TIME, ...options }),
  };
}

const assertAnswers = async (table, request = REQUEST) =>
  assert.deepEqual(await table.query(request), expected.query(request));

const failure = (code, message) => (error) => {
  assert.equal(error.code, `RANGEFREQ_${code}`);
  assert.match(error.message, message);
  assert.match(error.message, /log\.parquet"/);
  return true;
};

test('a host that refuses HEAD works, and gets only ranges that need no preflight', async (t) => {
  const { host, open } = await serve(t, { refusesHead: true });
  const table = await open({ requestInit: { headers: [['Authorization', 'Bearer x']] } });
  await assertAnswers(table);
  for (const { method, headers } of host.log) {
    assert.deepEqual([method, headers.authorization], ['GET', 'Bearer x']);
    assert.match(headers.range, /^bytes=\d+-\d+$/);
    assert.deepEqual(
      Object.keys(headers).filter((name) => name.startsWith('if-')),
      [],
    );
  }
  assert.equal(
    table.fetchedBytes,
    host.log.reduce((sum, { start, end }) => sum + end - start, 0),
  );
  const { length } = host.log;
  await assertAnswers(table, { ...REQUEST, limit: 9 });
  assert.equal(host.log.length, length);
});

test('a summary and a long footer take four round trips in all, with a top list and a series', async (t) => {
  const file = writeLog(ROWS, { rowGroupSize: 100 });
  const { host, open } = await serve(t, {}, file);
  host.files['log.rfq'] = await summarizeParquet(host.url('log.parquet'), {
    ...BY_TIME,
    columns: ['url'],
  });
  const { fetch } = globalThis;
  let roundTrips = 0;
  t.mock.method(globalThis, 'fetch', async (...request) => {
    const own = roundTrips + 1;
    return fetch(...request).finally(() => (roundTrips = Math.max(roundTrips, own)));
  });
  const table = await open({ summary: new URL(host.url('log.rfq')) });
  const range = [at(0.51), at(3.51)];
  await Promise.all(
    [
      { ...REQUEST, range },
      { range, by: { every: 'hour' } },
    ].map((one) => assertAnswers(table, one)),
  );
  assert.equal(roundTrips, 4);
});

test('a host that ignores Range gives a small file whole, once', async (t) => {
  const { host, open } = await serve(t, { ignoresRanges: true });
  await assertAnswers(await open());
  assert.equal(host.log.length, 1);
});

for (const length of ['stated', 'not stated']) {
  test(`a large file is not fetched from a host that ignores Range, with its length ${length}`, async (t) => {
    const { host, open } = await serve(t);
    let closed;
    // This file has no end, so only hanging up lets the test go on.
    host.intercept = (_, response) => {
      closed = once(response, 'close');
      response.writeHead(200, length === 'stated' ? { 'Content-Length': 1e12 } : {});
      const send = () =>
        response.write(Buffer.alloc(2 ** 16), (error) => error || setImmediate(send));
      send();
      return true;
    };
    await assert.rejects(open(), failure('FETCH', /ignores the Range header/));
    await closed;
  });
}

test('a host that stops serving ranges is not taken at its word', async (t) => {
  const { host, open } = await serve(t);
  const table = await open();
  host.ignoresRanges = true;
  await assert.rejects(table.query(REQUEST), failure('FETCH', /ignores the Range header/));
  host.ignoresRanges = false;
  host.intercept = (entry) => void [entry.start++, entry.end++];
  await assert.rejects(table.query(REQUEST), failure('FETCH', /ignores the Range header/));
});

test('without Content-Range the length comes from HEAD, or the error names the header', async (t) => {
  const { host, open } = await serve(t, { hidden: ['Content-Range', 'ETag'] });
  await assertAnswers(await open());
  host.refusesHead = true;
  await assert.rejects(open(), failure('FETCH', /Access-Control-Expose-Headers: Content-Range/));
});

// The first has the same length and the same footer, but for the statistics of one column.
const fixedWidth = (shift) =>
  writeRows(
    Array.from({ length: 9000 }, (_, time) => ({ time, a: time + shift, b: time })),
    {
      codec: 'UNCOMPRESSED',
    },
  );
const REPLACEMENTS = {
  'one of the same length': () => fixedWidth(1),
  'a shorter one': () => writeRows([{ time: 1, a: 1, b: 1 }]),
  'a longer one': () => writeLog(ROWS),
};
const VALIDATORS = {
  'an ETag': {},
  'a weak ETag that stays the same': { headers: { ETag: 'W/"1"' } },
  'a date that stays the same': {
    hidden: ['ETag'],
    headers: { 'Last-Modified': at(0).toUTCString() },
  },
  'no validator and no Content-Range': { hidden: ['ETag', 'Content-Range'] },
};

for (const [validator, settings] of Object.entries(VALIDATORS)) {
  test(`a replaced file is an error, from a host with ${validator}`, async (t) => {
    assert.equal(fixedWidth(1).length, fixedWidth(0).length);
    for (const replacement of Object.values(REPLACEMENTS)) {
      const { host, open } = await serve(t, settings, fixedWidth(0));
      const table = await open();
      const highest = (max) => table.query({ measures: { max: { max } } });
      assert.deepEqual(await highest('b'), [{ max: 8999 }]);
      host.files['log.parquet'] = replacement();
      await assert.rejects(highest('a'), failure('CHANGED', /has been replaced/));
      host.files['log.parquet'] = fixedWidth(0);
      assert.deepEqual(await highest('a'), [{ max: 8999 }]);
    }
  });
}

test('a new date means a new file, unless the ETag is the same', async (t) => {
  for (const hidden of [[], ['ETag']]) {
    const { host, open } = await serve(t, {
      hidden,
      headers: { 'Last-Modified': at(0).toUTCString() },
    });
    const table = await open();
    host.headers = { 'Last-Modified': at(1).toUTCString() };
    if (hidden.length === 0) await assertAnswers(table);
    else await assert.rejects(table.query(REQUEST), failure('CHANGED', /replaced/));
  }
});

const FAULTS = {
  'answers 503': [(response) => response.writeHead(503).end(), /answered 503 Service Unavailable/],
  'hangs up': [(response) => response.destroy(), /could not be fetched/],
  'hangs up within the body': [
    (response, length) =>
      response.writeHead(206, { 'Content-Length': length }).write('PAR', () => response.destroy()),
    /could not be fetched/,
  ],
  'sends too little': [(response) => response.writeHead(206).end('PAR'), /gave 3 bytes where/],
};

for (const [name, [fault, message]] of Object.entries(FAULTS)) {
  test(`a request rejects if its host ${name}, and the next one works`, async (t) => {
    const { host, open } = await serve(t);
    const table = await open();
    const chunk = chunksOf(FILE).find(({ name, group }) => name === 'url' && group === 2);
    host.intercept = ({ start, end }, response) =>
      start === chunk.start && (fault(response, end - start), true);
    await assert.rejects(table.query(REQUEST), failure('FETCH', message));
    host.intercept = () => false;
    await assertAnswers(table);
  });
}

test('an abort hangs up on the host, and the next request works', async (t) => {
  const { host, open } = await serve(t);
  const [table, controller] = [await open(), new AbortController()];
  let closed;
  host.intercept = (_, response) => {
    closed = once(response, 'close');
    controller.abort();
    return true;
  };
  const request = { range: [at(1), at(2)], by: 'url' };
  await assert.rejects(table.query(request, { signal: controller.signal }), { name: 'AbortError' });
  await closed;
  host.intercept = () => false;
  await assertAnswers(table, request);
});

test('opening and summarizing stop on a signal, that of requestInit too', async (t) => {
  const { host } = await serve(t);
  for (const call of [openParquet, summarizeParquet]) {
    for (const optionsWith of [
      (signal) => ({ signal }),
      (signal) => ({ requestInit: { signal } }),
    ]) {
      const controller = new AbortController();
      host.intercept = () => (controller.abort(), true);
      await assert.rejects(call(host.url('log.parquet'), optionsWith(controller.signal)), {
        name: 'AbortError',
      });
    }
  }
});

test('a missing file or summary is named, without its query string', async (t) => {
  const { host, open } = await serve(t);
  await assert.rejects(
    open({ summary: host.url('gone.rfq') }),
    /gone\.rfq" could not be fetched: .* 404/,
  );
  host.files = {};
  await assert.rejects(open(), failure('FETCH', /^(?!.*secret).* 404 Not Found/));
  host.files = { 'log.parquet': new Uint8Array(0) };
  await assert.rejects(open(), failure('FOREIGN', /not a whole Parquet file/));
});

test('an error shows neither the password nor the query string of an address', async (t) => {
  const { host } = await serve(t);
  const url = host.url('log.parquet?key=secret').replace('//', '//ann:secret@');
  await assert.rejects(openParquet(url), failure('FETCH', /^(?!.*secret)/));
});

test('a host without MessageChannel, as workerd may be, gets its answers', async (t) => {
  const { MessageChannel } = globalThis;
  t.after(() => (globalThis.MessageChannel = MessageChannel));
  globalThis.MessageChannel = undefined;
  await assertAnswers(await openParquet(FILE, BY_TIME));
});
