// Names the fields of lines that have no free text, such as those of access logs.

/** @import { Field } from './fields.js' */

import { share } from '../grid/cells.js';
import { parseTime } from '../times/spellings.js';
import { knownNamesFor } from './known.js';
import { ADDRESS, LEVEL, REQUEST, STATUS } from './roles.js';

/**
 * @typedef {object} Layout
 * @property {string[]} names
 * @property {number[][]} places For each name, the positions of the fields that make its value.
 */

const AGENT = /^[A-Za-z][\w.-]*\/\d/;

/**
 * @param {Field[][]} lines With fields of the same kinds, and no pairs.
 * @param {string} example One of them, whole.
 * @returns {Layout}
 */
export function layoutOf(lines, example) {
  const [fields] = lines;
  const positions = [...fields.keys()];
  /** An empty name leaves a field out. @type {(string | undefined)[]} */
  const names = fields.map(({ kind }) => (kind === 'bar' ? '' : undefined));
  /** @type {(position: number, pattern: RegExp) => boolean} */
  const holds = (position, pattern) =>
    position in fields && share(lines, (line) => pattern.test(line[position].text)) >= 0.5;
  /** @type {(name: string, pattern: RegExp, among?: number[]) => number} Gives its position. */
  function assign(name, pattern, among = positions) {
    if (names.includes(name)) return names.indexOf(name);
    const position = among.find((other) => names[other] === undefined && holds(other, pattern));
    if (position !== undefined) names[position] = name;
    return position ?? -1;
  }

  const lastTime = nameTimes(fields, names);
  const known = knownNamesFor(example);
  // Fields before a known log's own, such as a container's name, must not shift its names.
  const unnamed = positions.filter((position) => names[position] === undefined);
  const shift =
    unnamed.findIndex((position) => holds(position, ADDRESS)) - known.indexOf('address');
  unnamed.slice(Math.max(shift, 0)).forEach((position, i) => (names[position] = known[i]));
  const isCommon = !names.includes('address') && nameCommonStart(lastTime, names, holds);

  const request = assign('request', REQUEST);
  if (request >= 0) {
    assign('status', /^(\d{3}|-)$/, [request + 1]);
    const status = assign('status', STATUS, [...positions.slice(request), ...positions]);
    if (isCommon && assign('bytes', /^(\d+|-)$/, [status + 1]) >= 0) {
      const areQuoted = [2, 3].every((offset) => fields[status + offset]?.kind === 'quoted');
      if (areQuoted) names.splice(status + 2, 2, 'referrer', 'agent');
    }
    assign(
      'agent',
      AGENT,
      positions.filter((position) => fields[position].kind === 'quoted'),
    );
  }
  assign('address', ADDRESS);
  assign('level', LEVEL);

  /** @type {Map<string, number[]>} */
  const places = new Map(names.includes('time') ? [['time', []]] : []);
  let unnamedCount = 0;
  for (const position of positions) {
    const name = names[position] ?? `field ${++unnamedCount}`;
    if (name) places.set(name, [...(places.get(name) ?? []), position]);
  }
  return { names: [...places.keys()], places: [...places.values()] };
}

/**
 * A program's own time, in brackets, may have the year that syslog's lacks.
 * @type {(fields: Field[], names: (string | undefined)[]) => number} Gives the later one's position.
 */
function nameTimes(fields, names) {
  const first = fields.findIndex(({ kind }) => kind === 'time');
  const own = fields.findIndex(({ kind, text }) => kind === 'bracketed' && parseTime(text)?.day);
  if (first >= 0) names[first] = 'time';
  if (own < 0) return first;
  const isBetter = first < 0 || parseTime(fields[first].text)?.day?.lacksYear;
  names[own] = isBetter ? 'time' : 'time (2)';
  if (isBetter && first >= 0) names[first] = 'syslog time';
  return own;
}

/**
 * The common log format starts with an address, an identity and a user, whose name may have spaces.
 * @param {number} time Its position.
 * @param {(string | undefined)[]} names
 * @param {(position: number, pattern: RegExp) => boolean} holds
 */
function nameCommonStart(time, names, holds) {
  for (let address = time - 3; address >= 0; address--) {
    if (names.slice(address, time).some((name) => name !== undefined)) break;
    if (holds(address, ADDRESS) || (holds(address + 1, /^-$/) && !holds(address, /^-$/))) {
      names.fill('user', address + 2, time).splice(address, 2, 'address', 'identity');
      if (holds(address - 1, /[.:]|^localhost$/)) names[address - 1] ??= 'host';
      return true;
    }
  }
  return false;
}
