// Finds the time in a line of a log, wherever it stands: first a clock, then the date before it.

import { parseTime } from '../times/spellings.js';
import { parseKnownZone } from '../times/zones.js';

/** @typedef {{ time: string, before: string, after: string }} Stamped */

const CLOCK =
  /\d(?<!\.\d{1,3})(?::\d\d){1,3}(?:[.,:]\d+)?(?: ?[AP]M\b)?(?:Z| ?[-+]\d\d:?\d\d|[-+]\d\d)?(?=:?(?:\s|$)|[\]>"])/g;
const EPOCH = /^\[?(1\d{9}(?:\.\d+|\d{3})?)\]?:?(?=\s|$)/;
const WEEKDAY = /(?<!\w)(Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? $/;
const ZONE = / ([A-Z]{2,4}T|UTC)(?=:?(?:\s|$)|[\]>"])/y;
const YEAR = / (?:19|20)\d\d(?=:?(?:\s|$)|[\]>"])/y;

/** A date has up to this many words, and a line's time is among this many of its clocks. */
const MAX_DATE_WORDS = 5;
const MAX_CLOCKS = 3;

const CLOSERS = new Map(Object.entries({ '[': ']', '<': '>', '"': '"' }));

/**
 * @param {boolean} needsDate Otherwise a time of day will do.
 * @returns {(line: string) => Stamped | undefined}
 */
export function createTimeFinder(needsDate) {
  /** What stood before the last clock. The next line is likely to have the same. */
  let last = { date: '\n', lacksYear: false };
  /** @type {Map<string, boolean>} */
  const isZoneByWord = new Map(['GET', 'POST', 'PUT'].map((method) => [method, false]));

  /** @type {(line: string, clock: number, end: number) => number} Gives -1 if there is no date. */
  function startOfDate(line, clock, end) {
    const likely = clock - last.date.length;
    if (likely >= 0 && line.slice(likely, clock) === last.date && startsWord(line, likely))
      return likely;
    let found = -1;
    let start = clock + 1;
    for (let words = 0; words <= MAX_DATE_WORDS && start > 0; words++) {
      do start--;
      while (!startsWord(line, start));
      // "14 Mar 24 10:00" has a date in its last three words too, but one without a year.
      if (found >= 0 && !/\d/.test(line[start])) break;
      const time = parseTime(line.slice(start, end));
      if (time && (time.day || !needsDate)) {
        found = start;
        last = { date: line.slice(start, clock), lacksYear: Boolean(time.day?.lacksYear) };
        if (!last.lacksYear) break;
      } else if (found >= 0) break;
      if (CLOSERS.has(line[start - 1])) break;
    }
    const weekday = found > 0 && WEEKDAY.exec(line.slice(0, found));
    if (!weekday) return found;
    last.date = weekday[0] + last.date;
    return weekday.index;
  }

  /** @type {(line: string, end: number) => number} Takes in a zone and a year after the clock. */
  function endOfTime(line, end) {
    if (line[end] !== ' ') return end;
    ZONE.lastIndex = end;
    const word = ZONE.exec(line)?.[1];
    if (word && !isZoneByWord.has(word)) isZoneByWord.set(word, Boolean(parseKnownZone(word)));
    const zoned = word && isZoneByWord.get(word) ? ZONE.lastIndex : end;
    YEAR.lastIndex = zoned;
    return last.lacksYear && YEAR.test(line) ? YEAR.lastIndex : zoned;
  }

  return (line) => {
    const epoch = (line[0] === '1' || line[1] === '1') && EPOCH.exec(line);
    if (epoch) return { time: epoch[1], before: '', after: line.slice(epoch[0].length) };
    CLOCK.lastIndex = line.indexOf(':') - 1;
    for (let clocks = 0; clocks < MAX_CLOCKS; clocks++) {
      const clock = CLOCK.exec(line);
      if (!clock) break;
      const start = startOfDate(line, clock.index, CLOCK.lastIndex);
      if (start < 0) continue;
      const end = endOfTime(line, CLOCK.lastIndex);
      const closer = start > 0 && CLOSERS.get(line[start - 1]);
      const isEnclosed = closer && line[end] === closer;
      const rest = isEnclosed ? end + 1 : end;
      // A bracket that holds more than the time is opened again after it.
      const opener = closer && !isEnclosed ? line[start - 1] : '';
      return {
        time: line.slice(start, end),
        before: line.slice(0, isEnclosed || opener ? start - 1 : start),
        after: opener + line.slice(line[rest] === ':' ? rest + 1 : rest),
      };
    }
    return undefined;
  };
}

/** @type {(line: string, at: number) => boolean} */
function startsWord(line, at) {
  return at === 0 || (line[at] !== ' ' && ' \t[<>"'.includes(line[at - 1]));
}
