// What it costs to build an index, and to derive something from one.
import { FrequencyIndex, FrequencyTable } from 'rangefreq';
import { rankerOf } from './contenders/table.js';
import { medianTime } from './timing.js';

/** @import { Column } from './column.js' */

const REPEATS = 3;

/**
 * Milliseconds to build a column from its values.
 * @param {Column} column
 * @param {import('rangefreq').IndexOptions} options
 */
export const buildTime = ({ values }, options) =>
  medianTime(REPEATS, () =>
    FrequencyIndex.from(/** @type {Iterable<unknown>} */ (values), options),
  );

/**
 * Milliseconds for a first call, and the bits a row that it adds. Each try gets a newly loaded
 * copy, so that nothing derived is left from the last.
 * @template {{ length: number, serialize(): Uint8Array, free(): void }} Index
 * @param {{ load(bytes: Uint8Array): Index }} Class
 * @param {Index} index
 * @param {(copy: Index) => number} call Returns the bytes that it adds.
 */
export async function firstCall(Class, index, call) {
  const saved = index.serialize();
  let bytes = 0;
  const first = await medianTime(
    REPEATS,
    (copy) => {
      bytes = call(copy);
      return copy;
    },
    () => Class.load(saved),
  );
  return { first, bits: (8 * bytes) / index.length };
}

/**
 * The first top list by a sum or by uniques.
 * @param {FrequencyTable<any>} table
 * @param {import('./workload.js').Cell} cell
 */
export const firstRanking = (table, cell) =>
  firstCall(FrequencyTable, table, (copy) => {
    const ranker = rankerOf(copy, cell);
    ranker.topK(0, cell.rows, cell.argument ?? 0);
    return ranker.byteLength;
  });
