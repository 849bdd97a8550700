// What a request, a status, an address and a level look like, wherever they stand.

import { METHODS } from './fields.js';

const IPV4 = String.raw`\d{1,3}(?:\.\d{1,3}){3}`;
const LEVELS =
  'trace|debug|info|notice|warn|warning|error|err|severe|crit|critical|alert|fatal|panic|log';

export const REQUEST = new RegExp(
  String.raw`^(?:(?:${METHODS}) (?:/|https?://)\S*|CONNECT \S+:\d+|[A-Z-]{3,} .* [A-Z]+/[\d.]+ ?)$`,
);
export const STATUS = /^(?:[A-Z_]+\/)?[1-5]\d\d$/;
export const ADDRESS = new RegExp(
  String.raw`^(?:${IPV4}(?::\d+)?|\[?(?=[\da-f:]*::|(?:\w+:){7})[\da-f:.]+(?:\]:\d+)?)(?:, |$)`,
  'i',
);

/** Captures a module, as in "core:error", and the level. */
export const LEVEL = new RegExp(String.raw`^(?:(\w+)[.:])?(${LEVELS}):?$`, 'i');

/** Captures the request in a message, and a status that follows it. */
export const REQUEST_IN_TEXT = new RegExp(
  String.raw`\b((?:${METHODS}) (?:/|https?://)[^\s"]*(?: HTTP/[\d.]+)?)(?:\W+([1-5]\d\d)(?![\w.]))?`,
);
export const ADDRESS_IN_TEXT = new RegExp(String.raw`(?<![\w./])${IPV4}(?!\.?\w)`);
