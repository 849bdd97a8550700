import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRefused, read } from './files.js';

async function wordsOf(text, options) {
  return (await read(text, 'book.txt', options)).values('word').join(' ');
}

test('plain text is its words, in lower case and without punctuation', async () => {
  assert.equal(
    await wordsOf('“The café isn’t open,” the Cook said.'),
    "the café isn't open the cook said",
  );
});

test('prose with a comma on every line is not a table', async () => {
  assert.equal(await wordsOf('Well, yes.\nThen,  no.\n'), 'well yes then no');
});

test('a log whose lines open with a bracket is neither JSON nor words', async () => {
  const table = await read('[12] \x1b[32mup\x1b[0m\n[13] down\n', 'book.txt');
  assert.deepEqual(table.values('message'), ['up', 'down']);
});

test('scripts without spaces are split into words', async () => {
  assert.equal(await wordsOf('今天天气'), '今天 天气');
});

test('the caller can have a table read as words', async () => {
  assert.equal(await wordsOf('a,b\n1,2\n', { format: 'words' }), 'a b 1 2');
});

test('text without words is refused', async () => {
  await assertRefused(read('... !!!', 'book.txt'), /no words/);
});

test('prose that mentions a time, an address or a footnote is still words', async () => {
  const prose =
    'We met on 14 March 2024 10:30 at noon.\n[1] See 192.0.2.1 for more\nand so on\nand on\n';
  assert.equal((await read(prose, 'book.txt')).format, 'words');
});
