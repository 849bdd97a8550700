import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNoted, assertRefused, columnsOf, read, timesOf } from './files.js';

const readLog = (...lines) => read(`${lines.join('\n')}\n`, 'server.log');
const COMMON = '192.0.2.1 - - [01/Mar/2024:00:05:07 -0700] "GET /a HTTP/1.1" 200 5';

/** The first row, without its time. */
function firstRow(table) {
  const names = table.columns
    .map(({ name }) => name)
    .filter((name) => name !== table.defaultTimeColumn);
  return Object.fromEntries(names.map((name) => [name, table.values(name)[0]]));
}

test('the combined format gives its fields, and those added after it', async () => {
  const table = await readLog(
    'example.org:80 ::1 - bob [01/Mar/2024:00:05:07 -0700] "POST /a?b=1 HTTP/2.0" 500 12 "/from" "a \\"b\\"" rt=0.120 7',
  );
  assert.deepEqual(timesOf(table), ['2024-03-01T07:05:07']);
  assert.deepEqual(firstRow(table), {
    host: 'example.org:80',
    address: '::1',
    user: 'bob',
    method: 'POST',
    path: '/a',
    query: 'b=1',
    protocol: 'HTTP/2.0',
    status: 500,
    bytes: 12,
    referrer: '/from',
    agent: 'a "b"',
    rt: 0.12,
    'field 1': 7,
  });
});

test('a dash is a missing number, and a request that is none keeps its row', async () => {
  const { bytes, method, path } = columnsOf(
    await readLog(COMMON, COMMON.replace(/".*/, '"\\x16\\x03" 400 -')),
  );
  assert.deepEqual(
    [bytes, method, path],
    [
      [5, null],
      ['GET', null],
      ['/a', '\\x16\\x03'],
    ],
  );
});

test('lines that do not fit, and a line that is cut off, are noted first', async () => {
  const table = await read(
    [COMMON, 'restarting', COMMON, `${COMMON} "-" "Mozi`].join('\n'),
    'a.csv',
  );
  assert.equal(table.rowCount, 2);
  assert.match(table.notes.slice(0, 2).join(), /cut off.*Line 2 has no time: "restarting"/);
});

test('a W3C log may change its fields, and use tabs', async () => {
  const table = await readLog(
    '#Fields: date time sc-bytes',
    '2024-03-01 00:05:07 -',
    '#Fields: date time cs(User-Agent) sc-bytes',
    '2024-03-02\t10:00:00\ta b\t7',
  );
  assert.deepEqual(timesOf(table), ['2024-03-01T00:05:07', '2024-03-02T10:00']);
  assert.deepEqual(
    [table.values('sc-bytes'), table.values('cs(User-Agent)')],
    [
      [null, 7],
      [null, 'a b'],
    ],
  );
});

test('logfmt has quotes, absent keys and durations', async () => {
  const table = await readLog(
    'msg="a \\"b\\" c=d" took=1m0.5s status=200',
    'took=250µs status=- user=x',
  );
  assert.deepEqual(columnsOf(table), {
    msg: ['a "b" c=d', null],
    took: [60_500, 0.25],
    status: [200, null],
    user: [null, 'x'],
  });
});

for (const [line, fields] of [
  [
    '2024-03-01 00:05:07,000 - app - INFO - hi, all',
    { 'field 1': 'app', level: 'INFO', message: 'hi, all' },
  ],
  ['[Fri Mar 01 00:05:07 2024] [core:error] x', { module: 'core', level: 'error', message: 'x' }],
  ['Fri Mar  1 00:05:07 2024 hello', { message: 'hello' }],
  ['2024-03-01 01:05:07 CET [1] LOG:  x', { 'field 1': 1, level: 'LOG', message: 'x' }],
  ['2024-03-01 00:05:07 POST /a', { method: 'POST', path: '/a' }],
  [
    '[GIN] 2024/03/01 - 00:05:07 | 404 | 2ms | 192.0.2.1 | GET   "/a"',
    {
      'field 1': 'GIN',
      status: 404,
      'field 2': 2,
      address: '192.0.2.1',
      method: 'GET',
      path: '/a',
    },
  ],
  [
    '2024/03/01 00:05:07 [error] no such file here, client: 192.0.2.1, request: "GET /a"',
    {
      level: 'error',
      address: '192.0.2.1',
      method: 'GET',
      path: '/a',
      message: 'no such file here, client: 192.0.2.1, request: "GET /a"',
    },
  ],
  ['1:M 01 Mar 2024 00:05:07.000 saved', { 'field 1': '1:M', message: 'saved' }],
  [
    '2024-03-01 00:05:07 paid user=ann {"order": {"id": 7}}',
    { user: 'ann', message: 'paid', 'order.id': 7 },
  ],
  ['\x1b[32m2024/03/01 00:05:07\x1b[0m up', { message: 'up' }],
  ['2024-03-01\u00a000:05:07\u00a0INFO\u00a0up', { level: 'INFO', message: 'up' }],
  ['WARN 2024-03-01T00:05:07Z low', { level: 'WARN', message: 'low' }],
  ['1709251507.000 5 TCP_MISS', { message: '5 TCP_MISS' }],
  [
    '2024-03-01T00:05:07Z web1 sshd[7]: in',
    { host: 'web1', program: 'sshd', pid: 7, message: 'in' },
  ],
  ['2024-03-01T00:05:07Z path=/ service=18ms', { path: '/', service: 18 }],
]) {
  test(`${JSON.stringify(line)} gives its time and the rest`, async () => {
    const table = await readLog(line);
    assert.deepEqual([timesOf(table), firstRow(table)], [['2024-03-01T00:05:07'], fields]);
  });
}

test('a stack trace goes on with its entry', async () => {
  const table = await readLog(
    '2024-03-01 00:05:07 boom',
    'Error',
    '  at a',
    '  at b',
    '2024-03-01 00:05:08 ok',
  );
  assert.deepEqual(table.values('message'), ['boom\nError\n  at a\n  at b', 'ok']);
  assertNoted(table, /Joined 3 lines.* line 2/);
});

test('a table whose rows start with a time is not a log', async () => {
  for (const text of [
    '2024-03-01 10:00,a b,1\n2024-03-01 10:01,c,2',
    't,n\n2024-03-01 10:00 CET,1\n2024-03-01 10:01 CET,2',
  ]) {
    assert.equal((await read(text, 'download')).format, 'csv');
  }
});

test('lines without any fields are a message each, in a file that is named as a log', async () => {
  const table = await read('starting up\nall is ready\n', 'app.log.1');
  assert.deepEqual(columnsOf(table), { message: ['starting up', 'all is ready'] });
});

test('what a program prints before its log begins is skipped with a note', async () => {
  const table = await readLog(...Array(5).fill('Launching'), ...Array(6).fill(COMMON));
  assert.equal(table.rowCount, 6);
  assertNoted(table, /Skipped 5 lines at the start of the log/);
});

test('a line with another shape, far past the first lines, keeps its columns', async () => {
  const table = await readLog(...Array(300).fill(COMMON), COMMON.replace('- - ', '- Ann Lee '));
  const { address, user, status } = columnsOf(table);
  assert.deepEqual([address[300], user[300], status[300]], ['192.0.2.1', 'Ann Lee', 200]);
});

test('a line that is cut off in the middle of a log is bad, and many are a refusal', async () => {
  const cut = COMMON.slice(0, -12);
  assertNoted(await readLog(COMMON, cut, COMMON), /Skipped 1 bad line. Line 2 ends too early/);
  await assertRefused(
    readLog(...Array(9).fill([COMMON, COMMON, cut]).flat()),
    /^Line 3 .* 9 of 27/,
  );
  assertNoted(
    await readLog('#Fields: a b', '1 2', '3', '4 5'),
    /Line 3 has 1 field where the log names 2/,
  );
});

test('a log needs no time', async () => {
  const table = await readLog('GET /a 200 5ms', 'POST /b 404 7ms');
  assert.deepEqual(
    [table.values('path'), table.values('status')],
    [
      ['/a', '/b'],
      [200, 404],
    ],
  );
});

test('a time in a stack trace starts no entry', async () => {
  const table = await readLog(
    '2024-03-01 00:05:07 boom',
    'Caused by: expired at 2020-01-01 00:00:00',
    '2024-03-01 00:05:08 ok',
  );
  assert.equal(table.rowCount, 2);
});

test('a table with a header is not a log, though its cells hold JSON or requests', async () => {
  for (const text of [
    'at\tdata\n2024-03-01 10:00\t{"a": 1}\n2024-03-01 10:01\t{"a": 2}\n',
    'at, data\n2024-03-01 10:00, "GET /a HTTP/1.1"\n2024-03-01 10:01, "GET /b HTTP/1.1"\n',
  ]) {
    assert.equal((await read(text, 'a.csv')).values('data').length, 2);
  }
});
