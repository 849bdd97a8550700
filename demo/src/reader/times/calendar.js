export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The range of a `Date`, to either side of 1970. */
export const MAX_TIME = 8.64e15;

/** Day 0 for spreadsheets. */
export const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

/** Old workbooks from a Mac count from this day instead. */
export const DAYS_TO_1904 = 1462;

/** The calendar repeats after this many years, which are this long. */
const CYCLE = { years: 400, length: 146_097 * DAY };

/**
 * @param {number} year
 * @param {number} month From 1.
 * @param {number} day
 * @returns {number} Epoch milliseconds, or NaN if the calendar has no such day.
 */
export function midnight(year, month, day) {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  // `Date.UTC` takes years below 100 for the 1900s.
  const time = Date.UTC(year + CYCLE.years, month - 1, day);
  return day <= 28 || time < Date.UTC(year + CYCLE.years, month, 1) ? time - CYCLE.length : NaN;
}

/**
 * @param {number} hour 24 is the end of the day.
 * @param {number} minute
 * @param {number} second 60 is a leap second.
 * @returns {number} Milliseconds, or NaN if no clock shows that time.
 */
export function sinceMidnight(hour, minute, second) {
  const time = hour * HOUR + minute * MINUTE + second * SECOND;
  return minute < 60 && second < 61 && time >= 0 && time <= DAY ? time : NaN;
}

/** @param {number} time Milliseconds since midnight. */
export function clockText(time) {
  return new Date(time % DAY).toISOString().slice(11, time % SECOND ? 23 : 19);
}
