/** @import { ParquetParsers, SchemaElement, SchemaTree } from 'hyparquet' */
/** @import { Context, Source } from '../types.js' */

import { parquetMetadataAsync, parquetScan, parquetSchema } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { ColumnBuilder } from '../columns/builder.js';
import { decodeOrExplain, ReadError } from '../errors.js';
import { checkTableSize } from '../limits.js';
import { clockText } from '../times/calendar.js';
import { fromDecimals, fromFloat32, integerOf } from './stored-values.js';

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
export async function readParquet(blob, { note, noteColumn, advance }) {
  const file = {
    byteLength: blob.size,
    /** @type {(start: number, end?: number) => Promise<ArrayBuffer>} */
    slice: (start, end) => blob.slice(start, end).arrayBuffer(),
  };
  const metadata = await decodeOrExplain('Parquet', () => parquetMetadataAsync(file, { parsers }));
  // Where only the columns are encrypted, the footer is readable and says so.
  if (metadata.row_groups.some(({ columns }) => columns.some((c) => c.crypto_metadata))) {
    throw new ReadError('The file is encrypted Parquet. Save a copy without encryption.');
  }
  const { children } = await decodeOrExplain('Parquet', () => parquetSchema(metadata));
  const fields = children.filter((field) => {
    const type = unreadableTypeIn(field);
    /** @param {string} columns */
    const word = (columns) =>
      `Left out ${columns}, because this page cannot read the type ${type}.`;
    if (type) noteColumn(field.element.name, word, 'loss');
    return !type;
  });
  const elements = fields.map(({ element }) => ({ ...element }));
  // The decoder would round decimals to doubles, so it is asked for their digits.
  for (const { element } of fields.filter(({ element }) => isDecimal(element))) {
    element.converted_type = element.logical_type = undefined;
  }
  const scan = await decodeOrExplain('Parquet', () =>
    parquetScan({ file, metadata, compressors, parsers, utf8: false }),
  );
  const rowCount = Number(metadata.num_rows);
  checkTableSize(rowCount, elements.length);

  const columns = [];
  for (const element of elements) {
    const builder = new ColumnBuilder(element.name);
    const convert = converterFor(element);
    for (const range of scan.ranges) {
      const values = await decodeOrExplain('Parquet', () =>
        scan.readColumn({ column: element.name, ...range }),
      );
      for (let row = 0; row < values.length; row++) builder.add(convert(values[row]));
      advance((columns.length + range.rowEnd / rowCount) / elements.length);
    }
    if (builder.length !== rowCount) {
      throw new ReadError('The Parquet file is damaged: its columns differ in length.');
    }
    const { logical_type: logical } = element;
    const isUtc = logical?.type === 'TIMESTAMP' && logical.isAdjustedToUTC;
    const column = builder.finish();
    const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
    if (isDecimal(element)) column.entries = fromDecimals(column, scale, note);
    else if (element.type === 'FLOAT') column.entries = column.entries.map(fromFloat32);
    columns.push({ ...column, holdsDates: holdsDates(element), isUtc });
  }
  return { columns, isTyped: true };
}

/**
 * Times of day are spelled out, so that they can be joined with a column of dates.
 * @param {SchemaElement} element
 * @returns {(value: unknown) => unknown}
 */
function converterFor(element) {
  const { logical_type: logical } = element;
  if (isDecimal(element)) {
    return (value) => (value instanceof Uint8Array ? integerOf(value) : value);
  }
  if (logical?.type !== 'TIME') return (value) => value;
  const ticks = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 }[logical.unit];
  return (value) => (value == null ? null : clockText(Number(value) / ticks));
}

/** @param {SchemaElement} element */
function isDecimal({ converted_type: converted, logical_type: logical }) {
  return converted === 'DECIMAL' || logical?.type === 'DECIMAL';
}

/** @type {(field: SchemaTree) => string | undefined} */
function unreadableTypeIn({ element: { converted_type: type }, children }) {
  return type === 'INTERVAL' || type === 'BSON'
    ? type
    : children.map(unreadableTypeIn).find(Boolean);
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
