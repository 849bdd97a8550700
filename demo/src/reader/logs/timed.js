// Any log whose entries start with a time. Common fields after it get columns of their own.

/** @import { LogFormat, LogRecord } from './log.js' */

import { share } from '../grid/cells.js';
import { parseTime } from '../times/spellings.js';
import { parseKnownZone } from '../times/zones.js';
import { addPairs, isPairs } from './pairs.js';

const LEVELS =
  'trace|debug|info|notice|warn|warning|error|err|severe|crit|critical|fatal|panic|log';
const CLOCK = String.raw`\d:\d\d(?::\d\d(?:[.,:]\d+)?)?(?: ?[AP]M)?(?:Z| ?[-+]\d\d:?\d\d|[-+]\d\d)?`;
const START = new RegExp(
  String.raw`^(?:<\d+>(?:1 )?)?(?:\[?(${LEVELS.toUpperCase()})\]?:? +)?` +
    String.raw`(?:\[([^\]]{8,50})\]:?|(.{4,32}?${CLOCK}|1\d{9}(?:\.\d+|\d{3})?):?(?=\s|$))\s*`,
);
const ZONE = /^([A-Z]{2,4}T|UTC):?(?:\s+|$)/;
const YEAR = /^((?:19|20)\d\d):?(?:\s+|$)/;
const SEPARATOR = /^[-|:]\s+/;

const SYSLOG = /^([\w.-]+) ([^\s:[]+)(?:\[(\d+)\])?: ?/;
const LEVEL = new RegExp(
  String.raw`^((?:\S+ +){0,3}?)[[<]?(?:(\w+)[.:])?(${LEVELS}) *[\]>]?:?(?: +(?:[-|:] +)?|$)`,
  'i',
);

/** @type {LogFormat} */
export const timedLog = {
  name: 'lines that start with a time',
  isMultiline: true,
  optional: new Set(['level', 'pid']),
  recognises: (line) => splitTime(line) !== undefined,
  parserFor(sample) {
    const starts = sample.map((line) => splitTime(line)).filter((start) => start !== undefined);
    // One message that starts with "POST" or "2048" must not pass for a zone or a year.
    const hasZone = share(starts, ({ rest }) => parseKnownZone(ZONE.exec(rest)?.[1] ?? '')) > 0.9;
    const hasYear =
      share(starts, ({ time, rest }) => !/\d{4}/.test(time) && YEAR.test(rest.replace(ZONE, ''))) >
      0.9;
    const tails = [...(hasZone ? [ZONE] : []), ...(hasYear ? [YEAR] : [])];
    const rests = sample.flatMap((line) => splitTime(line, tails)?.rest ?? []);
    const hasLevel = share(rests, (rest) => LEVEL.test(rest)) > 0.7;
    const isSyslog =
      share(rests, (rest) => SYSLOG.test(rest) && !LEVEL.test(SYSLOG.exec(rest)?.[0] ?? '')) > 0.7;
    const hasPairs = share(rests, isPairs) > 0.7;

    return (line) => {
      const start = splitTime(line, tails);
      if (!start) return undefined;
      let { rest, level } = start;
      /** @type {LogRecord} */
      const record = { names: ['time'], cells: [start.time] };
      const origin = isSyslog && SYSLOG.exec(rest);
      if (origin) {
        record.names.push('host', 'program', 'pid');
        record.cells.push(...origin.slice(1));
        rest = rest.slice(origin[0].length);
      }
      const graded = hasLevel && !level && LEVEL.exec(rest);
      if (graded) {
        const [all, before, module, word] = graded;
        [level, rest] = [word, before + (module ? `${module} ` : '') + rest.slice(all.length)];
      }
      if (level) {
        record.names.push('level');
        record.cells.push(level);
      }
      if (hasPairs) return addPairs(record, rest);
      record.names.push('message');
      record.cells.push(rest.trimEnd());
      return record;
    };
  },
};

/**
 * @param {string} line
 * @param {RegExp[]} [tails] What else belongs to the time, in this log.
 * @returns {{ time: string, level?: string, rest: string } | undefined}
 */
function splitTime(line, tails = []) {
  const match = START.exec(line);
  if (!match) return undefined;
  let time = match[2] ?? match[3];
  if (!/^1[\d.]{9,}$/.test(time) && !parseTime(time)?.day) return undefined;
  let rest = line.slice(match[0].length);
  for (const tail of tails) {
    const [all = '', part] = tail.exec(rest) ?? [];
    if (part) time += ` ${part}`;
    rest = rest.slice(all.length);
  }
  return { time, level: match[1], rest: rest.replace(SEPARATOR, '') };
}
