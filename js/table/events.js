// Reads a table's data: its times, and its columns in the order of those.
import { checkChoice, mustBe, show } from '../base/arguments.js';
import { isIterable, isTypedArray } from '../base/kinds.js';
import { fillWholeKeys } from '../points/keys.js';
import { TimeScale } from '../points/time-scale.js';
import { isArrowVector } from '../values/arrow-vector.js';
import { conformed, converterTo } from '../values/conform.js';
import { encodeColumn, withoutRows } from '../values/encode.js';
import { precisionWith } from '../values/precision.js';
import { checked } from '../wasm/heap.js';
import { Placed, Workshop } from '../wasm/workshop.js';
import { missingColumn, sourceOf } from './source.js';
import { asDates, TIME_UNITS } from './time-unit.js';
import { readTimes } from './times.js';

/** @import { RowLimit } from '../base/arguments.js' */
/** @import { TableOptions } from '../types.js' */
/** @import { ColumnType } from '../values/conform.js' */
/** @import { EncodedColumn } from '../values/encoded-column.js' */
/** @import { Reading } from '../values/reading.js' */

export const EVENT_OPTIONS = ['orderBy', 'columns', 'skipUntimed', 'timeUnit'];

const LEAVE_OUT = 'To leave it out, name the columns to index in the option columns.';

/** @param {Partial<TableOptions>} options */
export function checkEventOptions({ orderBy, columns = [], skipUntimed = false, timeUnit }) {
  if (orderBy !== undefined && typeof orderBy !== 'string')
    throw new TypeError(mustBe('orderBy', 'a column name', orderBy));
  if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string')) {
    throw new TypeError(mustBe('columns', 'an array of column names', columns));
  }
  if (typeof skipUntimed !== 'boolean') {
    throw new TypeError(mustBe('skipUntimed', 'true or false', skipUntimed));
  }
  if (timeUnit === undefined) return;
  checkChoice('timeUnit', timeUnit, TIME_UNITS);
  if (orderBy === undefined) {
    throw new TypeError('timeUnit needs a column of times, but the table has no orderBy.');
  }
}

/**
 * The rows in the order of their times, or undefined if that is the order they have.
 * @param {EncodedColumn} times
 */
export function orderOf({ placed: { heap, address, length }, dictionary }) {
  checked(heap.exports.orderRows(address, length, dictionary.size));
  return heap.reply(0) === 0 ? undefined : new Placed(heap, length, heap.reply(0));
}

/**
 * Puts null in the rows that are left out, which may hold anything, such as '' among numbers.
 * @param {unknown} values
 * @param {Uint8Array} skipped
 */
function blanked(values, skipped) {
  if (Array.isArray(values)) return values.map((value, row) => (skipped[row] ? null : value));
  if (!isIterable(values) || isTypedArray(values) || isArrowVector(values)) return values;
  return (function* () {
    let row = 0;
    for (const value of values) yield skipped[row++] ? null : value;
  })();
}

/**
 * The table that new rows are for.
 * @typedef {object} Held
 * @property {HeldColumns} [columns] Given if it has its columns.
 * @property {TimeScale} [scale]
 * @property {number} arrivals
 */

/**
 * @typedef {object} HeldColumns
 * @property {(name: string) => ColumnType} sampleOf
 * @property {(name: string) => boolean} holdsIntegers
 */

/** @typedef {ReturnType<typeof readEvents>} Events */

/**
 * Reads the times now, and each column when it is asked for, so that only one is held at a time.
 * @param {unknown} data
 * @param {Partial<TableOptions>} options
 * @param {RowLimit} limit
 * @param {Held} [held]
 */
export function readEvents(data, options, limit, held = { arrivals: 0 }) {
  checkEventOptions(options);
  const { orderBy, columns, timeUnit } = options;
  const source = sourceOf(data, options, limit);
  const names = [...new Set(columns ?? source.names().filter((name) => name !== orderBy))];
  // A few new rows may well all lack a field that others have.
  const needed = held.columns && source.rowCount !== undefined ? [] : names;
  const missing = [...(orderBy === undefined ? [] : [orderBy]), ...needed].find(
    (name) => !source.has(name),
  );
  const getters = source.getters?.() ?? [];
  if (missing !== undefined) throw missingColumn(missing, source.names(), { getters });

  const workshop = Workshop.take();
  /** @type {(name: string) => Reading} */
  const readingOf = (name) => ({ name: `Column ${show(name)}`, limit, workshop });
  /** @type {(name: string, skipped?: Uint8Array) => EncodedColumn} */
  const encode = (name, skipped) => {
    const values = source.column(name);
    /** @type {Reading} */
    const reading = { ...readingOf(name), hint: columns ? undefined : LEAVE_OUT };
    const type = held.columns?.sampleOf(name);
    // Plain rows may mix the ways to name a column's values.
    if (type && type.kind !== 'none' && !isArrowVector(values))
      reading.convert = converterTo(type, reading.name);
    return encodeColumn(skipped ? blanked(values, skipped) : values, reading);
  };

  // One column is read ahead, once only as an iterator must be: the times, or else the first.
  const leadName = orderBy ?? names[0];
  const timed =
    orderBy === undefined
      ? undefined
      : readTimes(source.column(orderBy), readingOf(orderBy), options, held.scale);
  const lead = timed ? timed.times : names.length > 0 ? encode(leadName) : undefined;
  const length = lead?.placed.length ?? source.rowCount ?? 0;
  const order = timed && orderOf(timed.times);
  const scale = timed?.scale ?? TimeScale.ofArrivals(length);
  const skipped = timed?.skipped;
  const givenRows = skipped?.length ?? length;
  const isLeadIndexed = names.includes(leadName) && (timed?.areValues ?? true);
  /** @type {Map<string, ColumnType>} */
  const widerTypes = new Map();

  /**
   * @param {string} name
   * @param {EncodedColumn} column
   * @param {Uint8Array} [leftOut]
   */
  function asHeld(name, column, leftOut) {
    const reading = readingOf(name);
    const type = held.columns?.sampleOf(name);
    const outgrows =
      column.outgrewNumbers &&
      type?.kind === 'number' &&
      !type.precision.unit &&
      held.columns?.holdsIntegers(name);
    const all = type && !outgrows ? conformed(column, type, reading, leftOut) : column;
    const kept = leftOut ? withoutRows(all, leftOut, reading) : all;
    const { dictionary } = kept;
    if (!type || type.kind === 'none' || dictionary.kind === 'none') return kept;
    if (!outgrows) dictionary.precision = precisionWith(type.precision, dictionary);
    if (outgrows || dictionary.precision !== type.precision) widerTypes.set(name, dictionary);
    return kept;
  }

  /** @param {string} name */
  function readColumn(name) {
    if (lead && isLeadIndexed && name === leadName)
      return asHeld(name, timeUnit ? asDates(lead, scale) : lead);
    const column = encode(name, skipped);
    const rows = column.placed.length;
    if (rows !== givenRows) {
      throw new RangeError(
        `${readingOf(name).name} has ${rows} rows, but ${show(leadName)} has ${givenRows}: ` +
          `row ${Math.min(rows, givenRows)} is in only one of them.`,
      );
    }
    return asHeld(name, column, skipped);
  }

  return {
    names,
    getters,
    length,
    scale,
    /** The columns, of those read so far, whose earlier rows must take a wider type. */
    widerTypes,

    /**
     * Only checks a column, for data that has no rows to build from.
     * @param {string} name
     */
    readColumn: (name) => workshop.run(() => readColumn(name).placed.release()),

    /**
     * Runs a build, which takes the keys and then each column, once.
     * @template T
     * @param {(workshop: Workshop) => T} work
     */
    build: (work) =>
      workshop.run(() => {
        const built = work(workshop);
        order?.release();
        return built;
      }),

    /** The key of each row's time, in order. */
    placeKeys() {
      const keys = workshop.allocate(length, 8);
      if (timed) {
        scale.fillKeys(keys.keys, timed.times, order?.words);
        if (!isLeadIndexed) timed.times.placed.release();
      } else {
        fillWholeKeys(keys.keys, (row) => held.arrivals + row);
      }
      return keys;
    },

    /**
     * A column's ids, in the order of the times.
     * @param {string} name
     */
    placeColumn(name) {
      const { placed, dictionary } = readColumn(name);
      return { ids: order ? workshop.copy(order).lookUp(placed) : placed, dictionary };
    },
  };
}
