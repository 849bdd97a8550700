// Reads and checks the column that a table is ordered by.
import { show } from '../base/arguments.js';
import { kindOf } from '../base/kinds.js';
import { MAX_KEY, MIN_KEY } from '../points/keys.js';
import { TimeScale } from '../points/time-scale.js';
import { cellAt, isArrowVector, unitOf } from '../values/arrow-vector.js';
import { encodeStoredIntegers } from '../values/arrow.js';
import { encodeColumn, withoutRows } from '../values/encode.js';
import { instantOf, ticksPerMillisecond, UNIT } from '../values/instants.js';
import { PLAIN } from '../values/precision.js';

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
 * @returns {Reading['convert']}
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
 * @returns {{ times: EncodedColumn, scale: TimeScale, skipped?: Uint8Array }} `times` lacks the
 *   rows that `skipped` marks with 1.
 */
export function readTimes(values, reading, skipUntimed) {
  const { name } = reading;
  const { column, kind = column.dictionary.kind } =
    isArrowVector(values) && unitOf(values) > UNIT.millisecond
      ? encodeFineTimestamps(values, reading)
      : { column: encodeColumn(values, { ...reading, convert: timeConverter(name, skipUntimed) }) };
  const skipped = untimedRows(column, name, skipUntimed);
  checkExtremes(column, name);
  const times = skipped ? withoutRows(column, skipped, reading) : column;
  return { times, scale: TimeScale.of(times.dictionary, kind), skipped };
}
