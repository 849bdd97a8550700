// Time zones, from Intl. Times are milliseconds. A clock time is the reading of a zone's clock,
// counted as if it were UTC.
import { mustBe } from '../base/arguments.js';
import { REMEMBERED_ZONE_DAYS, REMEMBERED_ZONES } from '../base/tuning.js';

export const DAY = 86_400_000;
export const LAST_TIME = 1e8 * DAY;

const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/;
// Intl writes no figures for a zero offset, and seconds for those from before standard time.
const INTL_OFFSET = /([+\-\u2212])(\d+)(?::(\d+))?(?::(\d+))?$/;

/** @param {string[] | null} match */
function offsetOf(match) {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match ?? [];
  const size = 1000 * (3600 * +hours + 60 * +minutes + +seconds);
  return sign === '+' ? size : 0 - size;
}

/**
 * Intl takes microseconds to give an offset, so a zone asks once for each day. No zone changes its
 * offset twice in one.
 */
export class Zone {
  #ask;
  /** @type {Map<number, { before: number, after: number, change: number }>} */
  #days = new Map();

  /**
   * @param {string} name
   * @param {number | ((time: number) => number)} offset
   */
  constructor(name, offset) {
    this.name = name;
    this.#ask = offset;
  }

  /** @param {number} time */
  offsetAt(time) {
    if (typeof this.#ask === 'number') return this.#ask;
    const { before, after, change } = this.#day(Math.floor(time / DAY), this.#ask);
    return time < change ? before : after;
  }

  /**
   * The first time after `from`, and up to `to`, that has a new offset.
   * @param {number} from
   * @param {number} to
   */
  changeIn(from, to) {
    if (typeof this.#ask === 'number') return undefined;
    for (let day = Math.floor(from / DAY); day * DAY < to; day++) {
      const { change } = this.#day(day, this.#ask);
      if (change > from && change <= to) return change;
    }
    return undefined;
  }

  /**
   * The first time at which the clock shows a clock time, or jumps past it.
   * @param {number} clockTime
   */
  timeAt(clockTime) {
    for (let from = clockTime - DAY; ;) {
      const time = clockTime - this.offsetAt(from);
      const change = this.changeIn(from, time);
      if (change === undefined) return Math.max(from, time);
      from = change;
    }
  }

  /**
   * @param {number} day
   * @param {(time: number) => number} ask
   */
  #day(day, ask) {
    const known = this.#days.get(day);
    if (known) return known;
    let [low, high] = [day * DAY, (day + 1) * DAY];
    const [before, after] = [this.#days.get(day - 1)?.after ?? ask(low), ask(high)];
    while (before !== after && high - low > 1) {
      const middle = low + Math.floor((high - low) / 2);
      if (ask(middle) === before) low = middle;
      else high = middle;
    }
    if (this.#days.size === REMEMBERED_ZONE_DAYS) this.#days.clear();
    const found = { before, after, change: before === after ? Infinity : high };
    this.#days.set(day, found);
    return found;
  }
}

export const UTC = new Zone('UTC', 0);

/** @type {Map<string, Zone>} */
const zones = new Map();

/** @param {string} name */
function askingIntl(name) {
  const { format } = new Intl.DateTimeFormat('en-US', {
    timeZone: name,
    timeZoneName: 'longOffset',
    second: 'numeric',
  });
  /** @param {number} time */
  const textAt = (time) => format(Math.max(-LAST_TIME, Math.min(time, LAST_TIME)));
  return (/** @type {number} */ time) => offsetOf(INTL_OFFSET.exec(textAt(time)));
}

/** @param {unknown} name */
export function readZone(name = 'UTC') {
  if (name === 'UTC' || name === 'Z') return UTC;
  const allowed = 'an IANA name such as "Europe/Berlin", or an offset such as "+05:30"';
  if (typeof name !== 'string') throw new TypeError(mustBe('zone', allowed, name));
  let zone = zones.get(name);
  if (zone) return zone;
  try {
    zone = new Zone(name, OFFSET.test(name) ? offsetOf(OFFSET.exec(name)) : askingIntl(name));
  } catch (cause) {
    throw new RangeError(mustBe('zone', allowed, name), { cause });
  }
  if (zones.size === REMEMBERED_ZONES) zones.clear();
  zones.set(name, zone);
  return zone;
}
