// Reads and checks the column that a table is ordered by.
import { show } from '../base/arguments.js';
import { isIterable, isTypedArray, kindOf } from '../base/kinds.js';
import { MAX_KEY, MIN_KEY } from '../points/keys.js';
import { TimeScale } from '../points/time-scale.js';
import { cellAt, isArrowVector, unitOf } from '../values/arrow-vector.js';
import { encodeStoredIntegers } from '../values/arrow.js';
import { conformed, valueAs } from '../values/conform.js';
import { encodeColumn, withoutRows } from '../values/encode.js';
import { instantOf, ticksPerMillisecond, UNIT } from '../values/instants.js';
import { PLAIN, precisionWith } from '../values/precision.js';
import { StoredColumn } from '../values/stored-column.js';
import { asInstants, checkFitsDate, nanosecondsFrom, unitNamed } from './time-unit.js';

/** @import { Kind } from '../base/kinds.js' */
/** @import { TimeUnit } from '../types.js' */
/** @import { Vector } from '../values/arrow-vector.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Reading } from '../values/reading.js' */

/**
 * @param {string} name
 * @param {unknown} value
 * @param {number} row
 */
const notATime = (name, value, row) =>
  `${name} has ${show(value)} at row ${row}, but a time is a Date, ISO 8601 text, ` +
  'a signed 64-bit bigint or a finite number.';

/** @type {typeof notATime} */
const untimed = (name, value, row) =>
  `${notATime(name, value, row)} To leave out rows without a time, pass skipUntimed: true.`;

/**
 * Turns whatever names an instant into a Date, and what names no time into null.
 * @param {string} name
 * @param {boolean} skipUntimed
 * @returns {NonNullable<Reading['convert']>}
 */
const timeConverter = (name, skipUntimed) => (value, row) => {
  if (typeof value === 'number') return skipUntimed && Number.isNaN(value) ? null : value;
  if (typeof value === 'bigint') return value;
  const time = value === '' ? NaN : instantOf(value);
  if (time === undefined) throw new TypeError(notATime(name, value, row));
  if (!Number.isNaN(time)) return new Date(time);
  if (skipUntimed) return null;
  throw new TypeError(untimed(name, value, row));
};

/**
 * Libraries give fine timestamps as doubles or Dates, which can make two times one. So these are
 * ordered by their ticks, unless all are whole milliseconds.
 * @param {Vector} vector
 * @param {Reading} reading
 */
function encodeFineTimestamps(vector, reading) {
  const ticks = encodeStoredIntegers(vector, reading);
  const { ids, dictionary } = ticks;
  if (dictionary.kind === 'none') return { column: ticks, kind: dictionary.kind };
  const kind = kindOf(cellAt(vector, ids.indexOf(0), reading));
  const unit = unitOf(vector);
  const per = ticksPerMillisecond(unit);
  const keys = /** @type {BigInt64Array} */ (dictionary.keys);
  let column = ticks;
  if (kind !== 'bigint' && keys.every((key) => key % per === 0n)) {
    const milliseconds = new Float64Array(keys.length).map((_, id) => Number(keys[id] / per));
    column = ticks.withNumbers(milliseconds);
  }
  column.dictionary.precision = { ...PLAIN, unit };
  return { column, kind };
}

/**
 * 1 for each row without a time, or undefined if there is none.
 * @param {EncodedColumn} column
 * @param {string} name
 * @param {boolean} skipUntimed
 */
function untimedRows({ ids, dictionary }, name, skipUntimed) {
  // NaN and null come last in value order.
  const nanId = dictionary.idOf(NaN);
  const firstId = nanId < 0 ? dictionary.nullId : nanId;
  if (firstId === dictionary.size) return undefined;
  if (skipUntimed) return new Uint8Array(ids.length).map((_, row) => Number(ids[row] >= firstId));
  const row = ids.findIndex((id) => id >= firstId);
  const value = dictionary.valueAt(ids[row]);
  throw new (value === null ? TypeError : RangeError)(untimed(name, value, row));
}

/**
 * @param {EncodedColumn} column
 * @param {string} name
 */
function checkExtremes({ ids, dictionary }, name) {
  const timeCount = dictionary.nullId - Number(dictionary.idOf(NaN) >= 0);
  for (const id of timeCount > 0 ? [0, timeCount - 1] : []) {
    const key = dictionary.keyAt(id);
    const fits = typeof key === 'bigint' ? key >= MIN_KEY && key <= MAX_KEY : Number.isFinite(key);
    if (fits && dictionary.kind !== 'boolean') continue;
    const message = notATime(name, dictionary.valueAt(id), ids.indexOf(id));
    throw fits ? new TypeError(message) : new RangeError(message);
  }
}

/**
 * @param {unknown} values
 * @param {Reading} reading
 * @param {boolean} skipUntimed
 * @param {TimeScale} held
 * @returns {{ column: EncodedColumn, kind?: Kind }} With the kind that callers see, if the column
 *   holds ticks in its place.
 */
function encodeTimes(values, reading, skipUntimed, held) {
  const asTime = timeConverter(reading.name, skipUntimed);
  if (values instanceof StoredColumn && values.encodeTicks)
    return { column: values.encodeTicks(reading.workshop), kind: values.kind };
  if (isArrowVector(values)) {
    if (unitOf(values) > UNIT.millisecond) return encodeFineTimestamps(values, reading);
    return { column: encodeColumn(values, { ...reading, convert: asTime }) };
  }
  const type = held.columnType;
  /** @type {typeof asTime} So that new rows may mix the ways to name the table's times. */
  const asHeldTime = (value, row) => {
    const time = asTime(value, row);
    // Among milliseconds, a bigint might be in any unit.
    const isUnclear = typeof time === 'bigint' && held.kind === 'instant';
    return isUnclear || kindOf(time) === type.kind ? time : (valueAs(time, type) ?? time);
  };
  const convert = held.kind === 'none' ? asTime : asHeldTime;
  return { column: encodeColumn(values, { ...reading, convert }) };
}

/**
 * New times as bigints if the table's are, and otherwise not. `widenedFor` does the rest.
 * @param {EncodedColumn} column
 * @param {Kind} kind
 * @param {TimeScale} held
 * @param {(column: EncodedColumn) => EncodedColumn} conform
 * @returns {{ column: EncodedColumn, kind: Kind }}
 */
function asHeld(column, kind, held, conform) {
  const { unit } = column.dictionary.precision;
  if (held.kind === 'bigint') {
    const isTicks = column.dictionary.kind === 'bigint' && kind !== 'bigint';
    if (isTicks && !held.precision.unit) return { column, kind };
    return { column: conform(column), kind: 'bigint' };
  }
  if (held.kind === 'none' || kind !== 'bigint') return { column, kind };
  if (held.kind === 'number') {
    if (column.outgrewNumbers && held.coding === 'plain') return { column, kind };
    return { column: conform(column), kind: 'number' };
  }
  if (unit === UNIT.none) return { column, kind };
  return { column: unit > UNIT.millisecond ? column : conform(column), kind: held.columnType.kind };
}

/**
 * Whether an array has just one way to write a time: numbers, bigints, or neither.
 * @param {unknown[]} values
 */
function isUniform(values) {
  /** @param {string} type */
  const areAll = (type) =>
    values.every((value) => typeof value === type || value === null || value === undefined);
  const isCount = (/** @type {unknown} */ value) => ['number', 'bigint'].includes(typeof value);
  return areAll('number') || areAll('bigint') || !values.some(isCount);
}

/**
 * Times that are written in several ways, all as nanoseconds.
 * @param {Iterable<unknown>} values
 * @param {number} unit That of the numbers and bigints among them.
 * @param {string} name
 * @param {boolean} skipUntimed
 */
function* inNanoseconds(values, unit, name, skipUntimed) {
  const asTime = timeConverter(name, skipUntimed);
  let row = 0;
  for (const value of values) {
    const time = value === null || value === undefined ? null : asTime(value, row);
    if (Number.isNaN(time)) throw new RangeError(untimed(name, time, row));
    if (typeof time === 'number' || typeof time === 'bigint') {
      checkFitsDate(time, unit, name, () => row);
      yield nanosecondsFrom(time, unit);
    } else {
      yield time && nanosecondsFrom(Number(time), UNIT.millisecond);
    }
    row++;
  }
}

/**
 * @param {unknown} values
 * @param {Reading} reading
 * @param {boolean} skipUntimed
 * @param {number} unit That of plain numbers and bigints. Arrow's timestamps keep their own.
 * @returns {{ column: EncodedColumn, unit: number }} With the unit of the column's keys.
 */
function encodeInUnit(values, reading, skipUntimed, unit) {
  const isArrow = isArrowVector(values);
  const stored = values instanceof StoredColumn ? values : undefined;
  const ownUnit = isArrow ? unitOf(values) : (stored?.unit ?? UNIT.none);
  if (stored?.encodeTicks) return { column: stored.encodeTicks(reading.workshop), unit: ownUnit };
  if (isArrow && ownUnit > UNIT.millisecond)
    return { column: encodeStoredIntegers(values, reading), unit: ownUnit };
  const isOneKind = Array.isArray(values) ? isUniform(values) : isArrow || isTypedArray(values);
  if (!isOneKind && isIterable(values)) {
    const nanoseconds = inNanoseconds(values, unit, reading.name, skipUntimed);
    return { column: encodeColumn(nanoseconds, reading), unit: UNIT.nanosecond };
  }
  const convert = timeConverter(reading.name, skipUntimed);
  const column = encodeColumn(values, { ...reading, convert });
  const { kind } = column.dictionary;
  if (kind === 'boolean') checkExtremes(column, reading.name);
  const isMilliseconds = kind === 'date' || (kind === 'number' && ownUnit !== UNIT.none);
  return { column, unit: isMilliseconds ? UNIT.millisecond : ownUnit || unit };
}

/**
 * @param {unknown} values
 * @param {Reading} reading
 * @param {{ skipUntimed: boolean, timeUnit: TimeUnit }} options
 * @param {TimeScale} held
 * @returns {Times}
 */
function readInstants(values, reading, { skipUntimed, timeUnit }, held) {
  const { name } = reading;
  if (held.kind === 'number' || held.kind === 'bigint') {
    throw new TypeError(
      `${name} holds ${held.kind}s, so new rows cannot have a timeUnit. ` +
        'Leave it out, or give one to FrequencyTable.from too.',
    );
  }
  const { column, unit } = encodeInUnit(values, reading, skipUntimed, unitNamed(timeUnit));
  const skipped = untimedRows(column, name, skipUntimed);
  const timed = skipped ? withoutRows(column, skipped, reading) : column;
  /** @param {number} id */
  const rowOf = (id) => {
    let before = timed.ids.indexOf(id);
    return skipped ? skipped.findIndex((isSkipped) => !isSkipped && before-- === 0) : before;
  };
  return { ...asInstants(timed, unit, timeUnit, name, rowOf), skipped, areValues: true };
}

/**
 * @typedef {object} Times
 * @property {EncodedColumn} times Without the rows that `skipped` marks with 1.
 * @property {TimeScale} scale
 * @property {Uint8Array} [skipped]
 * @property {boolean} areValues False for Arrow's ticks, since its libraries give other values.
 */

/**
 * @param {unknown} values
 * @param {Reading} reading
 * @param {{ skipUntimed?: boolean, timeUnit?: TimeUnit }} options
 * @param {TimeScale} [held] That of the table that the rows are for.
 * @returns {Times}
 */
export function readTimes(values, reading, options, held = TimeScale.ofArrivals(0)) {
  const { skipUntimed = false, timeUnit } = options;
  if (timeUnit) return readInstants(values, reading, { skipUntimed, timeUnit }, held);
  const { name } = reading;
  const given = encodeTimes(values, reading, skipUntimed, held);
  const skipped = untimedRows(given.column, name, skipUntimed);
  const { column, kind } = asHeld(
    given.column,
    given.kind ?? given.column.dictionary.kind,
    held,
    (times) => conformed(times, held.columnType, reading, skipped),
  );
  checkExtremes(column, name);
  const times = skipped ? withoutRows(column, skipped, reading) : column;
  const { dictionary } = times;
  if (held.kind !== 'none' && kind !== 'bigint') {
    const { unit } = dictionary.precision;
    const rounding = unit ? PLAIN : precisionWith(held.precision, dictionary);
    dictionary.precision = { ...rounding, unit };
  }
  return { times, scale: TimeScale.of(dictionary, kind), skipped, areValues: !given.kind };
}
