/** @import { ParquetParsers, SchemaElement } from 'hyparquet' */
/** @import { Context, Source } from '../types.js' */

import { parquetScan, parquetSchema } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { ColumnBuilder } from '../columns/builder.js';
import { noteIfRounded } from '../columns/numbers.js';
import { decodeOrExplain } from '../errors.js';
import { checkTableSize } from '../limits.js';

/**
 * Times come out as epoch milliseconds, because millions of `Date`s would not be modest.
 * @type {Partial<ParquetParsers>}
 */
const parsers = {
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (micros) => toMilliseconds(micros, 1000n),
  timestampFromNanoseconds: (nanos) => toMilliseconds(nanos, 1_000_000n),
  dateFromDays: (days) => days * 86_400_000,
};

/**
 * Decodes one column of one row group at a time, so only that much is ever held unpacked.
 * @param {Blob} blob
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readParquet(blob, { note, advance }) {
  const file = {
    byteLength: blob.size,
    /** @type {(start: number, end?: number) => Promise<ArrayBuffer>} */
    slice: (start, end) => blob.slice(start, end).arrayBuffer(),
  };
  const scan = await decodeOrExplain('Parquet', () => parquetScan({ file, compressors, parsers }));
  const elements = parquetSchema(scan.metadata).children.map(({ element }) => element);
  const rowCount = Number(scan.metadata.num_rows);
  checkTableSize(rowCount, elements.length);

  const columns = [];
  for (const element of elements) {
    const builder = new ColumnBuilder(element.name);
    for (const range of scan.ranges) {
      const values = await decodeOrExplain('Parquet', () =>
        scan.readColumn({ column: element.name, ...range }),
      );
      for (let row = 0; row < values.length; row++) builder.add(values[row]);
      advance((columns.length + range.rowEnd / rowCount) / elements.length);
    }
    if (element.converted_type === 'DECIMAL') noteIfRounded(element.name, element.precision, note);
    columns.push({ ...builder.finish(), holdsDates: holdsDates(element) });
  }
  return { columns, isTyped: true };
}

/** @param {SchemaElement} element */
function holdsDates({ type, converted_type: converted, logical_type: logical }) {
  return (
    type === 'INT96' ||
    logical?.type === 'TIMESTAMP' ||
    ['DATE', 'TIMESTAMP_MILLIS', 'TIMESTAMP_MICROS'].includes(converted ?? '')
  );
}

/**
 * @param {bigint} ticks
 * @param {bigint} ticksPerMillisecond
 */
function toMilliseconds(ticks, ticksPerMillisecond) {
  const fraction = Number(ticks % ticksPerMillisecond) / Number(ticksPerMillisecond);
  return Number(ticks / ticksPerMillisecond) + fraction;
}
