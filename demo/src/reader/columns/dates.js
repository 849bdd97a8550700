// Reads common spellings of a date. `Date.parse` will not do: it varies by engine, takes zoneless
// times as local, guesses the order of day and month, and finds dates in text such as "Gate 12".

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

/** Two-digit years run from 1969 to 2068, as in POSIX. */
const CENTURY_PIVOT = 69;

const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const MONTH_NAME = String.raw`(?<month>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?`;
const ZONE = String.raw`(?:z|utc|gmt)?(?:(?<sign>[-+])(?<zoneHour>\d\d):?(?<zoneMinute>\d\d)?)?`;
const TIME = String.raw`(?:(?:t|:|,? +| at )${CLOCK}\s?(?<meridiem>[ap]m)? ?${ZONE}(?: \(.+\))?)?`;

const SPELLINGS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)${TIME}`,
  // With dots, a short year needs the padding that a version such as 1.2.10 lacks.
  String.raw`(?!\d\.\d\d?\.\d\d$|\d\d\.\d\.\d\d$)(?<left>\d\d?)(?<gap>[-/.])(?<right>\d\d?)\k<gap>${YEAR}${TIME}`,
  String.raw`${WEEKDAY}${DAY}\.?[-/ ]?${MONTH_NAME},?[-/ ]?${YEAR}${TIME}`,
  String.raw`${WEEKDAY}${MONTH_NAME} +${DAY},? ${YEAR}${TIME}`,
  String.raw`(?<year>\d{4})-(?<month>\d\d)`,
  String.raw`${MONTH_NAME}[- ](?<year>\d{4})`,
].map((source) => new RegExp(`^${source}$`, 'i'));

/**
 * @typedef {object} SpelledDate
 * @property {number} dayFirst Epoch milliseconds if the day comes first, or NaN if it cannot.
 * @property {number} monthFirst The same number, unless the spelling leaves the order open.
 * @property {boolean} isExact Whether a `Date` says no more and no less than the text does.
 * @property {boolean} hasShortYear
 */

/**
 * @param {string} text
 * @returns {SpelledDate | undefined} Undefined unless it is a real date in at least one order.
 */
export function parseDate(text) {
  const parts = matchSpelling(text);
  if (!parts) return undefined;

  const hasShortYear = parts.year.length === 2;
  let year = Number(parts.year);
  if (hasShortYear) year += year < CENTURY_PIVOT ? 2000 : 1900;

  const time = sinceMidnightUtc(parts);
  let dayFirst, monthFirst;
  if (parts.left) {
    dayFirst = midnight(year, Number(parts.right), Number(parts.left)) + time;
    monthFirst = midnight(year, Number(parts.left), Number(parts.right)) + time;
  } else {
    dayFirst = monthFirst = midnight(year, monthNumber(parts.month), Number(parts.day ?? 1)) + time;
  }
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;

  const hasDay = Boolean(parts.day ?? parts.left);
  const isExact = hasDay && !hasShortYear && !Number(parts.fraction?.slice(3));
  return { dayFirst, monthFirst, isExact, hasShortYear };
}

/**
 * @param {number} year
 * @param {number} month From 1.
 * @param {number} day
 * @returns {number} Epoch milliseconds, or NaN if the calendar has no such day.
 */
export function midnight(year, month, day) {
  const date = new Date(0);
  const time = date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? time : NaN;
}

/** @param {string} text */
function matchSpelling(text) {
  for (const spelling of SPELLINGS) {
    const match = spelling.exec(text);
    if (match) return match.groups;
  }
  return undefined;
}

/** @param {string} month Digits, or the start of an English name. */
function monthNumber(month) {
  return Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
}

/**
 * @param {Record<string, string | undefined>} parts
 * @returns {number} Milliseconds, or NaN if no clock shows that time.
 */
function sinceMidnightUtc(parts) {
  let hour = Number(parts.hour ?? 0);
  const minute = Number(parts.minute ?? 0);
  const second = Number(parts.second ?? 0);
  if (hour > (parts.meridiem ? 12 : 23) || minute > 59 || second > 60) return NaN;
  if (parts.meridiem) hour = (hour % 12) + (parts.meridiem.toLowerCase() === 'pm' ? 12 : 0);

  const zone = 60 * Number(parts.zoneHour ?? 0) + Number(parts.zoneMinute ?? 0);
  const minutes = 60 * hour + minute - (parts.sign === '-' ? -zone : zone);
  const millisecond = parts.fraction ? Number(parts.fraction.slice(0, 3).padEnd(3, '0')) : 0;
  return (60 * minutes + second) * 1000 + millisecond;
}
