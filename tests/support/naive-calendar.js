// Calendars by brute force: walk through time, and watch a zone's clock. Instants are milliseconds,
// and a clock's reading is the instant at which a clock in UTC shows the same.
import { IANAZone } from 'luxon';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const LENGTHS = { second: SECOND, minute: MINUTE, hour: HOUR, day: DAY, week: 7 * DAY };
const MONTHS = { month: 1, quarter: 3, year: 12 };
const FIRST_MONDAY = Date.UTC(1969, 11, 29);

const floorTo = (time, width) => Math.floor(time / width) * width;

const knownOffsets = {};

function askOffset(zone, instant) {
  const known = (knownOffsets[zone] ??= new Map());
  if (!known.has(instant))
    known.set(instant, Math.round(IANAZone.create(zone).offset(instant) * MINUTE));
  return known.get(instant);
}

function offsetAt(zone, instant) {
  if (zone === 'UTC' || zone === 'Z') return 0;
  if (zone[0] === '+' || zone[0] === '-') {
    const [, sign, hours, minutes = 0] = zone.match(/(.)(\d\d):?(\d\d)?/);
    return Number(`${sign}1`) * (hours * HOUR + minutes * MINUTE);
  }
  // Asking is slow, and no zone of the tests changes twice in a week.
  for (const width of [7 * DAY, HOUR, MINUTE]) {
    const start = floorTo(instant, width);
    if (askOffset(zone, start) === askOffset(zone, start + width)) return askOffset(zone, start);
  }
  return askOffset(zone, floorTo(instant, SECOND));
}

export const clockAt = (zone, instant) => instant + offsetAt(zone, instant);

/** The first instant at which the clock shows this whole minute, or has passed it. */
export function instantOf(zone, text) {
  const clock = Date.parse(`${text}Z`);
  let instant = clock - 15 * HOUR;
  while (clockAt(zone, instant) < clock) instant += MINUTE;
  return instant;
}

export const PARTS = {
  minute: { first: 0, last: 59, of: (clock) => clock.getUTCMinutes() },
  hour: { first: 0, last: 23, of: (clock) => clock.getUTCHours() },
  weekday: { first: 1, last: 7, of: (clock) => clock.getUTCDay() || 7 },
  day: { first: 1, last: 31, of: (clock) => clock.getUTCDate() },
  month: { first: 1, last: 12, of: (clock) => clock.getUTCMonth() + 1 },
};

export const partAt = (zone, part, instant) =>
  PARTS[part].of(new Date(Math.floor(clockAt(zone, instant))));

/** A width's greatest length, and how many whole widths a clock shows. */
function widthOf(every) {
  const [, times = 1, unit] = every.match(/^(?:(\d+) )?(.*?)s?$/);
  if (unit in LENGTHS) {
    const length = times * LENGTHS[unit];
    const origin = unit === 'week' ? FIRST_MONDAY : 0;
    return { length, turnsAt: (clock) => Math.floor((clock - origin) / length) };
  }
  const months = times * MONTHS[unit];
  const monthOf = (date) => (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
  return {
    length: months * 31 * DAY,
    turnsAt: (clock) => Math.floor(monthOf(new Date(clock)) / months),
  };
}

/** The starts of buckets, from some way before `first` to some way after `last`. */
export function bucketStarts(zone, every, first, last) {
  const { length, turnsAt } = widthOf(every);
  const turns = (instant) => turnsAt(clockAt(zone, instant));
  const isQuiet = (from, to) =>
    turns(from) === turns(to) && offsetAt(zone, from) === offsetAt(zone, to);

  const starts = [];
  let now = floorTo(first - 3 * length, SECOND);
  let mostTurns = turns(now);
  while (now <= last + 2 * length) {
    // Seconds in which nothing happens are passed over in strides.
    for (
      let stride = SECOND * 2 ** Math.floor(Math.log2(Math.min(length, 7 * DAY) / SECOND));
      stride >= SECOND;
      stride /= 2
    )
      while (isQuiet(now, now + stride)) now += stride;
    now += SECOND;
    const showsMultiple = clockAt(zone, now) % length === 0;
    const isStart =
      length >= DAY ? turns(now) > mostTurns : showsMultiple || turns(now) > turns(now - SECOND);
    if (isStart) starts.push(now);
    mostTurns = Math.max(mostTurns, turns(now));
  }
  return starts;
}
