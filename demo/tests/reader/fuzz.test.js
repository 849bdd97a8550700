import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { ReadError } from '../../src/reader/index.js';
import { read, sampleBytes, sampleNames } from './files.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 8);
const TOKENS = [
  '\n',
  '\n\n',
  '\r',
  ',',
  ';',
  '\t',
  '"',
  '#',
  '{',
  '}',
  '[',
  ']',
  ':',
  '-',
  ' ',
  '0',
  '99999999',
  'Total',
  '\0',
];

const columns = { n: [1.5, 2, null], s: ['a', 'b', 'a'], t: [new Date(5), null, new Date(9)] };
// Parquet is left out: its decoder believes a damaged run length, and then takes minutes.
const FILES = [
  ...sampleNames()
    .filter((name) => !name.endsWith('.parquet'))
    .map((name) => [name, sampleBytes(name)]),
  ['a.arrows', Buffer.from(tableToIPC(tableFromArrays(columns), {}))],
];

function seeded(state) {
  return (limit) =>
    Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

function mutate(bytes, below) {
  const at = below(bytes.length);
  const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
  const edits = [
    () => [before],
    () => [before, after.subarray(1 + below(20))],
    () => [before, Buffer.of(below(256)), after.subarray(1)],
    () => [before, Buffer.of(below(256)), after.subarray(1)],
    () => [before, Buffer.from(TOKENS[below(TOKENS.length)]), after],
    () => [before, bytes.subarray(below(bytes.length))],
  ];
  return Buffer.concat(edits[below(edits.length)]());
}

/** @returns The table, if the file gives one. */
async function tryToRead(bytes, name, options) {
  try {
    const table = await read(bytes, name, options);
    for (const { name } of table.columns) assert.equal(table.values(name).length, table.rowCount);
    const dateOrder = table.guesses.find(({ option }) => option === 'dateOrder')?.value;
    if (table.defaultTimeColumn) table.times(table.defaultTimeColumn, { dateOrder });
    return table;
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    assert.fail(`${error.stack}\nwith ${JSON.stringify(options)} on ${bytes.toString('base64')}`);
  }
}

for (const [seed, [name, original]] of FILES.entries()) {
  test(`a damaged ${name} gives a table or a ReadError, under any choice`, async () => {
    const below = seeded(seed);
    for (let round = 0; round < ROUNDS; round++) {
      let bytes = original;
      for (let edits = 1 + below(3); edits > 0; edits--) bytes = mutate(bytes, below);
      const { guesses = [] } = (await tryToRead(bytes, name, {})) ?? {};
      if (guesses.length === 0) continue;
      const { option, choices } = guesses[below(guesses.length)];
      await tryToRead(bytes, name, { [option]: choices[below(choices.length)].value });
    }
  });
}
