// Takes off what syslog puts around a program's line, in RFC 3164's form or RFC 5424's.

/** @import { LogRecord } from './record.js' */
/** @import { Sides } from './message.js' */

import { share } from '../grid/cells.js';
import { takePairs } from './message.js';
import { LEVEL } from './roles.js';

const PRIORITY = /^(?:\d+ )?<(\d{1,3})>(1 )?$/;
const OLD_HEADER = /^ ([\w.-]+) ([^\s:[]+)(?:\[(\d+)\])?:(?: |$)/;
const NEW_HEADER = /^ (\S+) (\S+) (\S+) (\S+)(?: (-|(?:\[(?:[^\]\\]|\\.)*\])+))?(?: |$)/;
const SEVERITIES = ['emerg', 'alert', 'crit', 'err', 'warning', 'notice', 'info', 'debug'];

/**
 * @param {Sides[]} sample
 * @returns {(sides: Sides, record: LogRecord) => Sides} Gives what is left.
 */
export function createSyslogReader(sample) {
  /** @param {Sides} sides "INFO app: started" has the same shape. */
  const hasOldHeader = ({ after }) =>
    OLD_HEADER.exec(after)
      ?.slice(1, 3)
      .every((word) => !LEVEL.test(word));
  const isOld = share(sample, hasOldHeader) > 0.7;

  return (sides, record) => {
    const priority = sides.before.includes('<') ? PRIORITY.exec(sides.before) : null;
    const header = priority?.[2]
      ? NEW_HEADER.exec(sides.after)
      : isOld && OLD_HEADER.exec(sides.after);
    if (priority) {
      record.add('facility', Number(priority[1]) >> 3);
      record.add('severity', SEVERITIES[Number(priority[1]) & 7]);
    }
    if (!header) return priority ? { before: '', after: sides.after } : sides;
    record.add('host', header[1]);
    record.add('program', header[2]);
    record.add('pid', header[3]);
    if (header[4]) record.add('message id', header[4]);
    if (header[5]?.startsWith('[')) {
      record.add('data id', takePairs(header[5].slice(1, -1).replaceAll('][', ' '), record));
    }
    return { before: priority ? '' : sides.before, after: sides.after.slice(header[0].length) };
  };
}
