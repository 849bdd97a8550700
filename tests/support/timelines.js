// Seeded times of every kind, around moments at which clocks do something awkward.
import { TimestampMicrosecond } from 'apache-arrow';
import { stored } from './arrow.js';
import { pick } from './events.js';
import { clockAt, DAY, HOUR, MINUTE, SECOND } from './naive-calendar.js';

const MOMENTS = [
  ['Europe/Berlin', '2024-03-31T01:00Z'],
  ['Europe/Berlin', '2024-10-27T01:00Z'],
  // Midnight is skipped; the hour before midnight is repeated; the hour after it is.
  ['America/Santiago', '2024-09-08T04:00Z'],
  ['America/Santiago', '2024-04-07T03:00Z'],
  ['America/Havana', '2023-11-05T05:00Z'],
  // The clock goes back from 00:01 into the day before.
  ['America/St_Johns', '2006-10-29T02:31Z'],
  // Changes of 30 and 15 minutes, and a day that never was.
  ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  ['Australia/Lord_Howe', '2024-10-05T15:30Z'],
  ['Asia/Kathmandu', '1985-12-31T18:30Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
  ['America/New_York', '1969-10-26T06:00Z'],
  ['-03:30', '1970-01-01T00:00Z'],
];

const OTHER_ZONES = [undefined, 'UTC', 'Z', '+05:45', '-0800', '+02', 'Asia/Tokyo'];

/** How far times lie from the moment, a step that many of them fall on, and widths to suit. */
const SCALES = [
  { reach: 3 * MINUTE, step: SECOND, units: ['second', '7 seconds', 'minute', 'hour', 'day'] },
  { reach: 3 * HOUR, step: MINUTE, units: ['minute', '15 minutes', '45 minutes', 'hour', '1 day'] },
  {
    reach: 2 * DAY,
    step: 15 * MINUTE,
    units: [
      '30 minutes',
      '90 minutes',
      'hour',
      '2 hours',
      '7 hours',
      '24 hours',
      '36 hours',
      'day',
    ],
  },
  { reach: 20 * DAY, step: HOUR, units: ['12 hours', 'day', '3 days', 'week', 'month'] },
  {
    reach: 400 * DAY,
    step: DAY,
    units: ['week', '2 weeks', 'month', '5 months', 'quarter', '3 quarters', 'year', '2 years'],
  },
];

/** Each turns a distance from the moment into a time, and a length in milliseconds into a width. */
export const TIME_KINDS = {
  Dates: { hasCalendar: true, isDated: true, timeOf: (away, moment) => new Date(moment + away) },
  numbers: { timeOf: (away) => away },
  'Arrow microseconds': {
    hasCalendar: true,
    // Eighths of a millisecond are exact as numbers.
    timeOf: (away, moment, random) => moment + away + pick(random, [0, 0, 0.125, -0.125]),
    columnOf: (times) =>
      stored(
        new TimestampMicrosecond(),
        times.map((time) => BigInt(time * 8) * 125n),
      ),
  },
  fractions: { timeOf: (away) => away / 4096, widthOf: (length) => length / 4096 },
  bigints: {
    timeOf: (away, moment) => BigInt(away) + (moment > 1e12 ? 2n ** 62n : 0n),
    widthOf: (length, random) => pick(random, [length, BigInt(length)]),
  },
  arrivals: { isUntimed: true, timeOf: () => 0 },
};

export class Timeline {
  #random;
  #kind;
  #scale;
  #zone;
  #moment;

  /** `rowsOf()` gives the table's rows. */
  constructor(random, kind, rowsOf) {
    const [zone, moment] = pick(random, MOMENTS);
    this.#random = random;
    this.#kind = kind;
    this.#scale = pick(random, SCALES);
    this.#zone = zone;
    this.#moment = Date.parse(moment);
    this.hasCalendar = kind.hasCalendar;
    this.rowsOf = rowsOf;
  }

  /** A time between two shares of the way along. Many are on a step, or just before one. */
  time(from = 0, to = 1) {
    const random = this.#random;
    const { reach, step } = this.#scale;
    const away = Math.floor((2 * (from + random.fraction() * (to - from)) - 1) * reach);
    const onStep = Math.floor(away / step) * step;
    return this.#kind.timeOf(pick(random, [away, onStep, onStep - 1]), this.#moment, random);
  }

  /** The time of a row, or one near the rows. */
  bound() {
    const [random, rows] = [this.#random, this.rowsOf()];
    if (rows.length > 0 && random.below(2) === 0) return pick(random, rows).time;
    return this.#kind.isUntimed
      ? (rows[0]?.time ?? 0) + random.below(rows.length + 9)
      : this.time();
  }

  range() {
    const random = this.#random;
    const ends = [this.bound(), this.bound()].sort((a, b) => (a < b ? -1 : 1));
    const [from, to] = ends;
    return pick(random, [
      ...new Array(8).fill(ends),
      [null, to],
      [from, null],
      [-Infinity, to],
      [from, Infinity],
      [null, null],
      [from, from],
      ...(this.hasCalendar
        ? [ends.map(Number), [null, this.#text(to)], [this.#text(from), null]]
        : []),
    ]);
  }

  every() {
    const random = this.#random;
    const { reach, step, units } = this.#scale;
    if (this.#kind.isUntimed) return pick(random, [7, 64, 1000]);
    if (this.hasCalendar && random.below(6) > 0) return pick(random, units);
    const length = pick(random, [8 * step, reach / 20 + 1, reach]);
    return this.#kind.widthOf?.(length, random) ?? length;
  }

  zone() {
    if (!this.hasCalendar) return undefined;
    return this.#random.below(4) > 0 ? this.#zone : pick(this.#random, OTHER_ZONES);
  }

  /** A clock's reading, perhaps one that the clock skips. Others are too far for the finest widths. */
  #text(time) {
    const zone = this.#zone;
    if (this.#scale.reach < DAY) return time;
    const clock = pick(this.#random, [
      clockAt(zone, Number(time)),
      clockAt(zone, this.#moment - 1) + 10 * MINUTE,
      clockAt(zone, this.#moment) + 10 * MINUTE,
    ]);
    return new Date(clock).toISOString().slice(0, 16);
  }
}
