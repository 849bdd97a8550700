import assert from 'node:assert/strict';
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
