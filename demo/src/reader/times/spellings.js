// Reads common spellings of a time. `Date.parse` will not do: it varies by engine, takes zoneless
// times as local, guesses the order of day and month, and finds dates in text such as "Gate 12".
//
// The clock is cut out of the text first. What surrounds it holds the day and the zone, and repeats
// from row to row, so it is read once and remembered.

/** @import { Zone } from '../types.js' */
/** @import { Day } from './days.js' */

import { HOUR, sinceMidnight } from './calendar.js';
import { dayInMonth, parseNumericDay, parsePeriod } from './days.js';
import { isEnglish, meaningsOf, wordsOf } from './words.js';
import { parseZone } from './zones.js';

/**
 * @typedef {object} Surroundings
 * @property {Day} [day] Absent from a bare time of day.
 * @property {Zone} [zone]
 * @property {boolean} [isAfternoon] Absent on a 24-hour clock.
 *
 * @typedef {object} SpelledTime
 * @property {Day} [day]
 * @property {Zone} [zone]
 * @property {number} [clock] Milliseconds since midnight, if the text has a time of day.
 * @property {boolean} [isRounded] The text is finer than a millisecond.
 */

const MAX_LENGTH = 100;
const MAX_REMEMBERED = 1 << 16;

/** Each captures the hour, minute, second and fraction. */
const CLOCKS = [
  /(?<![\d+])(\d\d?):(\d\d)(?::(\d\d)(?:(?:[.,]|:(?=\d{3}))(\d+))?)?(?!:?\d)/,
  /(?<!\d)(\d\d?) ?[h時时点시] ?(?:(\d\d?)[m分분]? ?(?:(\d\d?)[s秒초]?)?)?/,
  /(?<=(?:\d[-/.]\w+[-/.]\d{2,4}|\D\d{4})(?:[T_, ]+(?:\p{L}+\.? )?|-))(\d\d?)[.-](\d\d)(?:[.-](\d\d)(?:[.,](\d+))?)?(?!\d)/u,
  /(?<=(?:^\d{8}|^\d{4}-\d\d-\d\d)[T_ -])(\d\d)(\d\d)?(?:(\d\d)(?:[.,](\d+))?)?(?!\d)/,
  /(?<![\d:])(\d\d?)(?:\.(\d\d))?(?= ?[ap]\.? ?m\b)/i,
];

const ZONED_DATE = /^(\d{4}-\d\d-\d\d)(Z| UTC| ?[-+]\d\d:\d\d)$/;
// Beside an offset, a zone's name adds nothing.
const OFFSET =
  /[([]?((?<!\/)(?:UTC|GMT) ?[-+−]\d\d?(?::?\d\d)?|(?<!\w)[-+−]\d\d?(?::?\d\d)?)(?![\d/.-])(?:[)\]].*|\s?[([].*| [A-Z]{2,5}\b(?: m=.*)?| [-+]\d+$| \w+\/\S+)?/;
const ZONE_NAME =
  /[([]?\b([A-Z][A-Za-z]+(?:\/[A-Z][\w+-]*){1,2}|(?:[A-Z][a-z]+ ){1,4}Time|(?![AP]M\b)[A-Z]{2,5}|[Zz]|utc|gmt)\b[)\]]?/;

/**
 * @param {string} [language] The one to try first for the names of months.
 * @returns {(text: string) => SpelledTime | undefined} Undefined unless the text is a real time in
 *   at least one order.
 */
export function createTimeParser(language) {
  /** @type {Map<string, Surroundings | undefined>} */
  const remembered = new Map();
  /** @type {{ before: string, after?: string, found?: Surroundings }} */
  let last = { before: '' };

  /** @type {(before: string, after?: string) => Surroundings | undefined} */
  function surroundings(before, after) {
    if (before === last.before && after === last.after) return last.found;
    const key = after === undefined ? before : `${before}\0${after}`;
    if (!remembered.has(key)) {
      if (remembered.size === MAX_REMEMBERED) remembered.clear();
      remembered.set(key, parseSurroundings(before, after, language));
    }
    last = { before, after, found: remembered.get(key) };
    return last.found;
  }

  return function parse(text) {
    if (text.length > MAX_LENGTH) return undefined;
    for (const pattern of CLOCKS) {
      const match = pattern.exec(text);
      if (!match) continue;
      const end = match.index + match[0].length;
      const found = surroundings(text.slice(0, match.index), text.slice(end));
      // Alone, "3h" is a duration.
      if (found && (found.day || match[2] || found.isAfternoon !== undefined)) {
        return withClock(found, match);
      }
    }
    if (/[０-９]/.test(text)) return parse(text.normalize('NFKC'));
    return /\d/.test(text) ? surroundings(text) : undefined;
  };
}

export const parseTime = createTimeParser();

/**
 * @param {Surroundings} surroundings
 * @param {RegExpExecArray} match
 * @returns {SpelledTime | undefined}
 */
function withClock({ day, zone, isAfternoon }, match) {
  const hour = Number(match[1]);
  const fraction = match[4] ?? '';
  let clock = sinceMidnight(hour, Number(match[2] ?? 0), Number(match[3] ?? 0));
  if (Number.isNaN(clock) || (isAfternoon === false && hour > 12)) return undefined;
  if (isAfternoon === true && hour < 12) clock += 12 * HOUR;
  if (isAfternoon === false && hour === 12) clock -= 12 * HOUR;
  if (fraction) clock += Number(fraction.slice(0, 3).padEnd(3, '0'));
  return { day, zone, clock, isRounded: fraction.length > 3 && Number(fraction.slice(3)) > 0 };
}

/**
 * @param {string} before The text before the clock, or all of it.
 * @param {string | undefined} after Undefined if there is no clock.
 * @param {string} [language]
 * @returns {Surroundings | undefined}
 */
function parseSurroundings(before, after, language) {
  const hasClock = after !== undefined;
  const period = hasClock ? undefined : parsePeriod(before);
  if (period) return { day: period };

  const [, date = before, suffix = ''] = (hasClock ? null : ZONED_DATE.exec(before)) ?? [];
  const { zone, rest } = splitZone(after ?? suffix, /\d/.test(before));
  const text = `${date} ${rest.replace(/^ ?([ap])\b(?![.\s]\s?\p{L})/iu, '$1m')}`.replace(
    /(?<=\d) ?[年月日년월일] ?/g,
    '/',
  );
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length > 3 || /[^\p{L}\p{M}\d\s.,:/@'"’()[\]_-]/u.test(text)) return undefined;

  const words = wordsOf(text);
  const numericDay = parseNumericDay(text.replace(/^\D+|\D+$/g, ''), hasClock);
  // With so little to go by, "Set 12" would be a day in a Portuguese September.
  const isSlight = !hasClock && numbers.length === 1 && numbers[0].length < 4;
  if (isSlight && !words.every(isEnglish) && !/[-.]\s?\d\d\b|\b\d\d-/.test(text)) return undefined;
  const needsMonth = numbers.length > 0 && !numericDay;
  const meanings = meaningsOf(words, needsMonth, language);
  if (!meanings) return undefined;
  // A weekday comes first, and may be spelled like a month, as Tuesday is in Spanish.
  const month = meanings.findLast((meaning) => meaning.month)?.month;
  const isAfternoon = meanings.findLast((m) => m.isAfternoon !== undefined)?.isAfternoon;
  if (numbers.length === 0) return month ? undefined : { zone, isAfternoon };

  // Without a clock, a stray letter makes a code of "T2024-03".
  if (!month && !hasClock && words.length > 0 && numbers.length < 3) return undefined;
  const day = month ? dayInMonth(month, numbers, hasClock) : numericDay;
  const midnights = Object.values(day?.byOrder ?? [day?.midnight]);
  const isReal = midnights.some(Number.isFinite) && !(hasClock && day?.isPeriod);
  return isReal ? { day, zone, isAfternoon } : undefined;
}

/**
 * @param {string} text What follows a clock.
 * @param {boolean} followsDay If not, the day is in the text, and "MAR" may be its month.
 * @returns {{ zone?: Zone, rest: string }}
 */
function splitZone(text, followsDay) {
  const match = OFFSET.exec(text) ?? ZONE_NAME.exec(text);
  const isMonth = !followsDay && match && isEnglish(match[1].toLowerCase());
  const zone = match && !isMonth ? parseZone(match[1]) : undefined;
  return match && zone ? { zone, rest: text.replace(match[0], ' ') } : { rest: text };
}
