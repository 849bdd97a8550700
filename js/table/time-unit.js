// Reads numbers and bigints as instants, in the unit that the option timeUnit names.
import { show } from '../base/arguments.js';
import { MAX_KEY, MIN_KEY } from '../points/keys.js';
import { floorMilliseconds, TimeScale } from '../points/time-scale.js';
import { Dictionary } from '../values/dictionary.js';
import { EncodedColumn, renumber } from '../values/encoded-column.js';
import { nanosecondsIn, ticksPerMillisecond, UNIT } from '../values/instants.js';
import { PLAIN } from '../values/precision.js';

/** @import { TimeUnit } from '../types.js' */

/** In the order of their numbers, which start at 1. */
export const TIME_UNITS = /** @type {const} */ ([
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
]);

/** @param {TimeUnit | undefined} timeUnit */
export const unitNamed = (timeUnit) => (timeUnit ? TIME_UNITS.indexOf(timeUnit) + 1 : UNIT.none);

const MAX_DATE_MILLISECONDS = 8.64e15;
const ROUND_TICKS = [UNIT.millisecond, UNIT.microsecond].map(nanosecondsIn);

/**
 * Throws for a time that a Date cannot hold.
 * @param {number | bigint} time
 * @param {number} unit
 * @param {string} name What errors call the column.
 * @param {() => number} findRow
 */
export function checkFitsDate(time, unit, name, findRow) {
  const most = (BigInt(MAX_DATE_MILLISECONDS) * 1_000_000n) / nanosecondsIn(unit);
  if (time >= -most && time <= most) return;
  throw new RangeError(
    `${name} has ${show(time)} at row ${findRow()}, but no Date is that many ` +
      `${TIME_UNITS[unit - 1]} from 1970. Is timeUnit the right unit?`,
  );
}

/**
 * A double stands for the roundest time that it could have been rounded from. Otherwise
 * 1714521600.123 seconds, which is really a little less, would fall in the millisecond before.
 * @param {number | bigint} time Finite.
 * @param {number} unit
 */
export function nanosecondsFrom(time, unit) {
  const per = nanosecondsIn(unit);
  if (typeof time === 'bigint' || Number.isSafeInteger(time)) return BigInt(time) * per;
  const whole = Math.trunc(time);
  const nearest = BigInt(whole) * per + BigInt(Math.round((time - whole) * Number(per)));
  for (const tick of ROUND_TICKS) {
    /** @type {bigint} */
    const round = ((nearest + (time < 0 ? -tick : tick) / 2n) / tick) * tick;
    if (Number(round / per) + Number(round % per) / Number(per) === time) return round;
  }
  return nearest;
}

/**
 * @param {Dictionary} times
 * @param {number} unit
 * @returns {Float64Array | undefined} Undefined unless all are whole milliseconds.
 */
function wholeMilliseconds(times, unit) {
  const per = Number(nanosecondsIn(unit));
  const milliseconds = new Float64Array(times.size);
  for (let id = 0; id < milliseconds.length; id++) {
    const time = /** @type {number | bigint} */ (times.keyAt(id));
    if (unit <= UNIT.millisecond && Number.isInteger(time)) {
      milliseconds[id] = Number(time) * (per / 1e6);
    } else {
      const nanoseconds = nanosecondsFrom(time, unit);
      if (nanoseconds % 1_000_000n !== 0n) return undefined;
      milliseconds[id] = Number(nanoseconds / 1_000_000n);
    }
  }
  return milliseconds;
}

/**
 * The times as milliseconds, or as ticks if some lie between two of those.
 * @param {EncodedColumn} column Taken over. Every row has a time.
 * @param {number} unit That of the column's keys.
 * @param {TimeUnit} timeUnit
 * @param {string} name What errors call the column.
 * @param {(id: number) => number} rowOf
 */
export function asInstants(column, unit, timeUnit, name, rowOf) {
  const { placed, dictionary } = column;
  if (dictionary.size === 0) return { times: column, scale: TimeScale.ofArrivals(0) };
  /** @param {number} id */
  const timeAt = (id) => /** @type {number | bigint} */ (dictionary.keyAt(id));
  const extremes = [0, dictionary.size - 1];
  for (const id of extremes) checkFitsDate(timeAt(id), unit, name, () => rowOf(id));
  // As with Arrow's timestamps, bigints bound the times only in a unit finer than a Date's.
  const boundUnit = unitNamed(timeUnit) > UNIT.millisecond ? unitNamed(timeUnit) : UNIT.none;
  const precision = { ...PLAIN, unit: boundUnit };
  const milliseconds = wholeMilliseconds(dictionary, unit);
  if (milliseconds) {
    const times = column.withNumbers(milliseconds, 'date');
    return { times, scale: new TimeScale('date', 'plain', precision) };
  }

  /** @param {number} id */
  const nanosecondsAt = (id) => nanosecondsFrom(timeAt(id), unit);
  const ticks = new BigInt64Array(dictionary.size);
  const isFinest =
    boundUnit === UNIT.nanosecond || ticks.some((_, id) => nanosecondsAt(id) % 1000n !== 0n);
  const tickUnit = isFinest ? UNIT.nanosecond : UNIT.microsecond;
  const tick = nanosecondsIn(tickUnit);
  for (const id of extremes) {
    const key = nanosecondsAt(id) / tick;
    if (key >= MIN_KEY && key <= MAX_KEY) continue;
    throw new RangeError(
      `${name} has a time at row ${rowOf(id)} that is too far off to count in nanoseconds, ` +
        'which reach from 1677 to 2262. Is timeUnit the right unit?',
    );
  }
  for (let id = 0; id < ticks.length; id++) ticks[id] = nanosecondsAt(id) / tick;
  const times = new EncodedColumn(placed, new Dictionary('bigint', ticks, false));
  return { times, scale: new TimeScale('date', 'ticks', precision, tickUnit) };
}

/**
 * What `asInstants` gave as a column of Dates, in which the times of one millisecond are one value.
 * @param {EncodedColumn} times Taken over.
 * @param {TimeScale} scale
 */
export function asDates(times, { coding, tickUnit }) {
  const { keys, size } = times.dictionary;
  const per = ticksPerMillisecond(tickUnit);
  const milliseconds = new Float64Array(size);
  const newIds = new Uint32Array(size);
  let count = 0;
  for (let id = 0; id < size; id++) {
    const key = /** @type {any} */ (keys)[id];
    const time = coding === 'ticks' ? floorMilliseconds(key, per) : key;
    if (count === 0 || time !== milliseconds[count - 1]) milliseconds[count++] = time;
    newIds[id] = count - 1;
  }
  renumber(times.ids, newIds);
  return times.withNumbers(milliseconds.slice(0, count), 'date');
}
