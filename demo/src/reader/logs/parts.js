// Splits the columns of a log that hold several things, such as a request's method and path.

/** @import { EncodedColumn, Scalar } from '../types.js' */

import { ColumnBuilder } from '../columns/builder.js';
import { share } from '../grid/cells.js';
import { sampleOf } from '../times/texts.js';
import { REQUEST } from './roles.js';

const REQUEST_PARTS =
  /^([A-Z-]+) (?:\w+:\/\/([^/?\s]*))?([^?]*?)(?:\?(.*?))?(?: ([A-Z]+\/[\d.]+|-) ?)?$/;
const ADDRESS_AND_PORT = /^(?:([\d.]+)|\[(.*)\]):(\d+)$/;

/**
 * @param {EncodedColumn} column
 * @returns {EncodedColumn[]}
 */
export function splitParts(column) {
  const { name, entries } = column;
  if (
    name !== 'message' &&
    share(sampleOf(entries), (entry) => REQUEST.test(`${entry}`)) >=
      (name === 'request' ? 0.1 : 0.5)
  ) {
    return split(column, ['method', 'path', 'query', 'protocol', 'host'], (request) => {
      // What a scanner sends need not be a request. It is kept whole, as the path.
      const [, method, host, path = request, query, protocol] = REQUEST_PARTS.exec(request) ?? [];
      return [method, path || '/', query, protocol, host];
    });
  }
  if (name === 'address' && entries.some((entry) => ADDRESS_AND_PORT.test(`${entry}`))) {
    return split(column, ['address', 'port'], (text) => {
      const [, short, long, port] = ADDRESS_AND_PORT.exec(text) ?? [];
      return [short ?? long ?? text, port];
    });
  }
  if (name === 'status' && entries.some((entry) => /^000$|^[A-Z_]+\/\d{3}$/.test(`${entry}`))) {
    // 000 is the status of a request that got no answer, and Squid writes TCP_MISS/200.
    return split(column, ['status', 'result'], (text) => {
      const [status, result] = text.split('/').reverse();
      return [status === '000' ? '0' : status, result];
    });
  }
  return [column];
}

/**
 * @param {EncodedColumn} column
 * @param {string[]} names
 * @param {(text: string) => (Scalar | undefined)[]} partsOf
 * @returns {EncodedColumn[]}
 */
function split({ entries, codes }, names, partsOf) {
  const builders = names.map((name) => new ColumnBuilder(name));
  for (const entry of entries) {
    const parts = entry === null ? [] : partsOf(`${entry}`);
    for (let i = 0; i < builders.length; i++) builders[i].add(parts[i] || null);
  }
  return builders.map((builder) => {
    const byEntry = builder.finish();
    const byRow = new Uint32Array(codes.length);
    for (let row = 0; row < codes.length; row++) byRow[row] = byEntry.codes[codes[row]];
    return { ...byEntry, codes: byRow };
  });
}
