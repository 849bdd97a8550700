import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { readTable } from '../../src/reader/index.js';

export function read(content, name = 'data.csv', options = {}) {
  return readTable(new File([content], name), options);
}

/** The table as an object of columns. */
export function columnsOf(table) {
  return Object.fromEntries(table.columns.map(({ name }) => [name, table.values(name)]));
}

export async function readColumns(content, name) {
  return columnsOf(await read(content, name));
}

/** Reads the cells as one column of a CSV file. */
export function readCells(cells, name = 'x') {
  return read(`${name},row\n${cells.map((cell, row) => `"${cell}",${row}\n`).join('')}`);
}

export function assertNoted(table, pattern) {
  assert.match(table.notes.join('\n'), pattern);
}

export function assertRefused(reading, message) {
  return assert.rejects(reading, { name: 'ReadError', message });
}

const SAMPLES = new URL('samples/', import.meta.url);

export const sampleNames = () => readdirSync(SAMPLES);
export const sampleBytes = (name) => readFileSync(new URL(name, SAMPLES));

export function readSample(name, options) {
  return read(sampleBytes(name), name, options);
}

/** The times that order the rows, in ISO form without what is zero at its end. */
export function timesOf(table) {
  return Array.from(table.times(table.defaultTimeColumn).milliseconds, (time) =>
    Number.isNaN(time) ? null : new Date(time).toJSON().replace(/(T00:00:00|:00)?\.000Z$|Z$/, ''),
  );
}

export function guessOf(table, option) {
  return table.guesses.find((guess) => guess.option === option);
}

export function zip(files, options) {
  const entries = Object.entries(files).map(([name, data]) => [
    name,
    typeof data === 'string' ? strToU8(data) : data,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

export function sumOf(table, name) {
  return Number(
    table
      .values(name)
      .reduce((sum, value) => sum + value, 0)
      .toFixed(6),
  );
}
