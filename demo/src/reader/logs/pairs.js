// logfmt: lines of key=value pairs.

/** @import { LogFormat, LogRecord } from './log.js' */

const PAIR = /([^\s="]+)=(?:"([^"\\]*(?:\\.[^"\\]*)*)"(?!\S)|(\S*))|\S+/g;

/** @type {LogFormat} */
export const pairsLog = {
  name: 'key=value pairs',
  parserFor: () => (line) =>
    line.includes('=') ? addPairs({ names: [], cells: [] }, line) : undefined,
  recognises: (line) => /^[\w.@-]+=/.test(line) && isPairs(line),
};

/** @param {string} text */
export function isPairs(text) {
  const tokens = [...text.matchAll(PAIR)];
  const pairs = tokens.filter(([, key]) => /^[\w.@-]+$/.test(key ?? ''));
  return pairs.length >= 2 && pairs.length >= tokens.length / 2;
}

/**
 * Words that are part of no pair go into a field of their own.
 * @param {LogRecord} record
 * @param {string} text
 */
export function addPairs(record, text) {
  /** @type {(name: string, value: string | undefined) => void} */
  const add = (name, value) => {
    const isRepeat = record.names.includes(name);
    record.names.push(isRepeat ? `${name} (field ${record.names.length + 1})` : name);
    record.cells.push(value);
  };
  const words = [];
  for (const [token, key, inQuotes, bare] of text.matchAll(PAIR)) {
    if (key) add(key, bare ?? unescaped(inQuotes));
    else words.push(token);
  }
  if (words.length > 0) add('text', words.join(' '));
  return record;
}

/** @param {string | undefined} text From between quotes. */
export function unescaped(text) {
  return text?.includes('\\') ? text.replace(/\\(["\\])/g, '$1') : text;
}
