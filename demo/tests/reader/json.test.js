import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNoted, assertRefused, columnsOf, read, readColumns } from './files.js';

const RECORDS = '[{"a": "x", "b": 1}, {"a": "y"}]';

for (const [shape, content, format] of [
  ['an array of objects', RECORDS, 'json'],
  ['an object of columns', '{"a": ["x", "y"], "b": [1, null]}', 'json'],
  ['columns keyed by row', '{"a": {"0": "x", "1": "y"}, "b": {"0": 1, "1": null}}', 'json'],
  ['records wrapped in a key', `{"data": ${RECORDS}}`, 'json'],
  ['records beside other fields', `{"errors": [], "result": {"items": ${RECORDS}}}`, 'json'],
  ['JSON in UTF-16', Buffer.from(`\ufeff${RECORDS}`, 'utf16le'), 'json'],
  ['JSON Lines', '{"a": "x", "b": 1}\r\n\r\n{"a": "y"}', 'jsonl'],
]) {
  test(`${shape} is recognised, whatever the file's name`, async () => {
    for (const name of ['data.json', 'data.csv', '']) {
      const table = await read(content, name);
      assert.equal(table.format, format);
      assert.deepEqual(columnsOf(table), { a: ['x', 'y'], b: [1, null] });
    }
  });
}

test('scalars make one column', async () => {
  assert.deepEqual(await readColumns('[3, null, 3]', ''), { value: [3, null, 3] });
  assert.deepEqual(await readColumns('"a"\n"b"\n', 'x.jsonl'), { value: ['a', 'b'] });
});

test('nested objects give dotted names, and lists stay as JSON text', async () => {
  assert.deepEqual(await readColumns('[{"user": {"id": 1}}, {"tags": ["a", 2]}]'), {
    'user.id': [1, null],
    tags: [null, '["a",2]'],
  });
});

test('the key that wrapped the records is noted', async () => {
  assertNoted(await read(`{"page": 1, "data": ${RECORDS}}`), /under "data"/);
});

test('long integers are not rounded', async () => {
  const json = '[{"id": 9007199254740993, "s": "n 9007199254740993"}, {"id": 9007199254740992}]';
  assert.deepEqual(await readColumns(json), {
    id: [9007199254740993n, 9007199254740992n],
    s: ['n 9007199254740993', null],
  });
});

test('the NaN and Infinity that Python writes are numbers', async () => {
  assert.deepEqual(await readColumns('[1.5, NaN, -Infinity]'), { value: [1.5, NaN, -Infinity] });
});

test('a column of mixed kinds becomes text', async () => {
  const table = await read('[3, "x", true]');
  assert.deepEqual(table.values('value'), ['3', 'x', 'true']);
  assertNoted(table, /mixes kinds/);
});

test('__proto__ is an ordinary key', async () => {
  const table = await read('[{"__proto__": "a"}, {"constructor": "b"}]');
  assert.deepEqual(table.values('__proto__'), ['a', null]);
  assert.deepEqual(table.values('constructor'), [null, 'b']);
});

test('a syntax error is refused by its line', async () => {
  await assertRefused(read('[\n{"a": 1}\n{"a": 2}\n]'), /^Line 3 .* comma expected/);
  await assertRefused(read('[\n{"a": 1},\n{"a":'), /^Line 3 .* ends too early/);
});

test('a key that clashes with a nested path is refused', async () => {
  await assertRefused(read('[{"a.b": 1, "a": {"b": 2}}]'), /^Record 1 has "a.b" both/);
});
