// The common and combined formats of Apache and nginx, with any fields added at the end.

/** @import { LogFormat, LogRecord } from './log.js' */

import { parseTime } from '../times/spellings.js';
import { unescaped } from './pairs.js';

const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;
const LINE = new RegExp(
  String.raw`^(?:(\S*[^\s,]) )??(\S+(?:, \S+)*) (\S+) (\S+) \[([^\]]{8,40})\] +${QUOTED} (\d{3}|-) (\d+|-)(?: ${QUOTED} ${QUOTED})?(?: (.*))?$`,
);
const REQUEST = /^([A-Z-]+) ([^?]*?)(?:\?(.*?))?(?: ([A-Z]+\/[\d.]+))?$/;
const EXTRA = new RegExp(String.raw`(?:([\w.-]+)=)?(?:${QUOTED}|(\S+))`, 'g');

const OPTIONAL = ['query', 'protocol', 'user', 'identity', 'host'];
const COMMON = ['time', 'address', 'method', 'path', 'status', 'bytes', ...OPTIONAL];
const COMBINED = [...COMMON, 'referrer', 'agent'];

/** @type {LogFormat} */
export const accessLog = {
  name: 'an access log',
  optional: new Set(OPTIONAL),
  parserFor: () => parseLine,
  recognises(line) {
    const time = LINE.exec(line)?.[5];
    return time !== undefined && parseTime(time) !== undefined;
  },
};

/**
 * @param {string} line
 * @returns {LogRecord | undefined}
 */
function parseLine(line) {
  const match = LINE.exec(line);
  if (!match) return undefined;
  const [, host, address, identity, user, time, request, status, bytes, referrer, agent, extras] =
    match;
  // What a scanner sends need not be a request. It is kept whole, as the path.
  const [, method, path = request, query, protocol] = REQUEST.exec(request) ?? [];
  /** @type {LogRecord['cells']} */
  const cells = [time, address, method, path, status, bytes, query, protocol, user, identity, host];
  if (agent !== undefined) cells.push(unescaped(referrer), unescaped(agent));
  const standard = agent === undefined ? COMMON : COMBINED;
  if (!extras) return { names: standard, cells };

  const names = [...standard];
  for (const [, key, inQuotes, bare] of extras.matchAll(EXTRA)) {
    names.push(key && !names.includes(key) ? key : `extra ${names.length - standard.length + 1}`);
    cells.push(bare ?? unescaped(inQuotes));
  }
  return { names, cells };
}
