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
    if (!priority && !header) return sides;
    if (priority) {
      record.add('facility', Number(priority[1]) >> 3);
      record.add('severity', SEVERITIES[Number(priority[1]) & 7]);
    }
    const [all = '', host, program, pid, id, data = '-'] = header || [];
    record.add('host', host);
    record.add('program', program);
    record.add('pid', pid);
    if (id) record.add('message id', id);
    if (data !== '-')
      record.add('data id', takePairs(data.slice(1, -1).replaceAll('][', ' '), record));
    return { before: priority ? '' : sides.before, after: sides.after.slice(all.length) };
  };
}
