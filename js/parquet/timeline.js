// The times of all the files. One scale keys them, and it is chosen from their type before any is read.
import {
  fillWholeKeys,
  KEY_LIMIT,
  kindOf,
  nanosecondsIn,
  orderOf,
  Points,
  readTimes,
  show,
  StoredColumn,
  TimeScale,
  unitNamed,
  Workshop,
} from '../internal.js';
import { encodeChunk } from './encode-chunk.js';

/** @import { Statistics } from 'hyparquet/src/types.js' */
/** @import { Extremes } from '../segments/sequence.js' */
/** @import { TimeUnit } from '../types.js' */
/** @import { Values } from './encode-chunk.js' */
/** @import { TableColumn } from './schema.js' */

/** @typedef {{ orderBy?: string, timeUnit?: TimeUnit, skipUntimed?: boolean }} TimeOptions */

/**
 * A time of the column's type that needs as fine a key as any could.
 * @param {TableColumn} column
 * @param {TimeUnit} [timeUnit]
 */
function finestTime({ sample: { kind }, isWhole, magnitude }, timeUnit) {
  if (kind === 'bigint') return 1n;
  if (kind !== 'number') return new Date(0);
  if (isWhole) return 1;
  if (!timeUnit) return 0.5;
  // Keys count nanoseconds, unless some time is too far off for that. Then they count microseconds.
  const perUnit = Number(nanosecondsIn(unitNamed(timeUnit)));
  return (magnitude * perUnit < 2 ** 63 ? 1 : 1000) / perUnit;
}

/**
 * The rows that have times, in the order of those.
 * @param {Uint32Array | undefined} order Of the rows that are left.
 * @param {Uint8Array | undefined} skipped
 */
function rowsInOrder(order, skipped) {
  if (!skipped) return order;
  const kept = Uint32Array.from(skipped.keys()).filter((row) => !skipped[row]);
  return order?.map((place) => kept[place]) ?? kept;
}

export class Timeline {
  #options;

  /**
   * @param {TimeOptions} options
   * @param {TableColumn} [column] Given with `orderBy`.
   */
  constructor(options, column) {
    this.#options = options;
    this.orderBy = options.orderBy;
    this.timeUnit = options.timeUnit;
    this.skipUntimed = options.skipUntimed ?? false;
    if (column?.sample.kind === 'boolean')
      throw new TypeError(`Column ${show(this.orderBy)} holds booleans, which are not times.`);
    this.scale = column
      ? Workshop.run(1, (workshop) => {
          const { times, scale } = this.#read([finestTime(column, this.timeUnit)], '', workshop);
          times.placed.release();
          return scale;
        })
      : TimeScale.ofArrivals(1);
  }

  /**
   * What a row group's statistics say of its times, if they can be relied on.
   * @param {Statistics} statistics
   * @param {import('./file.js').FileColumn} column
   * @returns {Extremes | undefined}
   */
  extremesIn(statistics, { type, element }) {
    const { min_value: least, max_value: most, min, max } = statistics;
    // Statistics leave NaN out, and order text by its bytes. The older pair is in signed order.
    const isFloat = element.type === 'FLOAT' || element.type === 'DOUBLE';
    const isOrdered = isFloat ? !this.skipUntimed : type?.isWhole && element.type !== 'INT96';
    const ends = type?.isUnsigned ? [least, most] : [least ?? min, most ?? max];
    const areExact =
      (statistics.is_min_value_exact ?? true) && (statistics.is_max_value_exact ?? true);
    if (!isOrdered || !areExact || ends.some((end) => kindOf(end) !== type?.kind)) return undefined;
    try {
      return Workshop.run(2, (workshop) => {
        const placed = this.#placeKeys(this.#read(ends, '', workshop), '', workshop);
        const [firstKey, lastKey] = Array.from(placed.keys, (key) => this.keyFrom(key));
        placed.release();
        return firstKey <= lastKey ? { firstKey, lastKey } : undefined;
      });
    } catch {
      // Reading the times themselves will name the row at fault.
      return undefined;
    }
  }

  /**
   * An integer as a key of the kind that segments give.
   * @param {number | bigint} integer
   */
  keyFrom(integer) {
    return this.scale.keyKind === 'bigint' ? BigInt(integer) : Number(integer);
  }

  /**
   * Indexes a row group's times.
   * @param {Values} values
   * @param {string} name What errors call them.
   * @returns {{ points: Points, order?: Uint32Array }} With the rows that the keys belong to, unless
   *   those are all the rows in turn.
   */
  index(values, name) {
    return Workshop.runScan((workshop) => {
      const column = encodeChunk(values, workshop);
      // Text has yet to be read as instants.
      const cells =
        values.kind === 'string'
          ? Array.from(column.placed.takeOut(), (id) => column.dictionary.valueAt(id))
          : new StoredColumn(() => column);
      const timed = this.#read(cells, name, workshop);
      const order = orderOf(timed.times)?.takeOut();
      const keys = this.#placeKeys(timed, name, workshop, order);
      const points = Points.build(keys, this.scale.keyKind, workshop);
      return { points, order: rowsInOrder(order, timed.skipped) };
    });
  }

  /**
   * Indexes arrival numbers, which stand for times where there is no `orderBy`.
   * @param {number} first
   * @param {number} rows
   */
  indexArrivals(first, rows) {
    return Workshop.runScan((workshop) => {
      const keys = workshop.allocate(rows, 8);
      fillWholeKeys(keys.keys, (row) => first + row);
      return { points: Points.build(keys, 'number', workshop) };
    });
  }

  /**
   * @param {unknown} cells
   * @param {string} name
   * @param {Workshop} workshop
   */
  #read(cells, name, workshop) {
    return readTimes(cells, { name, limit: KEY_LIMIT, workshop }, this.#options);
  }

  /**
   * @param {import('../table/times.js').Times} timed Taken over.
   * @param {string} name
   * @param {Workshop} workshop
   * @param {Uint32Array} [order]
   */
  #placeKeys({ times, scale }, name, workshop, order) {
    const keys = workshop.allocate(times.placed.length, 8);
    scale.fillKeys(keys.keys, times, order);
    times.placed.release();
    try {
      this.scale.adopt(keys.keys, scale);
    } catch (cause) {
      const cure = 'Write the times as timestamps, or with statistics.';
      throw new RangeError(`${name} has a time outside the years 1677 to 2262. ${cure}`, { cause });
    }
    return keys;
  }
}
