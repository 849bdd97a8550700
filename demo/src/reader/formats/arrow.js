/** @import { DataType } from '@uwdata/flechette' */
/** @import { Context, Source } from '../types.js' */

import {
  CompressionType,
  Precision,
  setCompressionCodec,
  tableFromIPC,
  Type,
} from '@uwdata/flechette';
import { decompressZstd } from 'hyparquet-compressors';
import lz4 from 'lz4js';
import { ColumnBuilder } from '../columns/builder.js';
import { decodeOrExplain } from '../errors.js';
import { checkTableSize, checkUnpackedSize } from '../limits.js';
import { clockText } from '../times/calendar.js';
import { checkArrow } from './arrow-check.js';
import { fromDecimals, fromFloat32 } from './stored-values.js';

// Feather files are Arrow files, and pandas and R compress them unless told not to.
registerDecoder(CompressionType.LZ4_FRAME, (bytes, size) => lz4.decompress(bytes, size));
registerDecoder(CompressionType.ZSTD, (bytes) => decompressZstd(bytes));

/**
 * Reads Arrow IPC, in its file or its stream form.
 * @param {Blob} file
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readArrow(file, { note, advance }) {
  const bytes = await file.arrayBuffer();
  await decodeOrExplain('Arrow', () => checkArrow(bytes));
  const table = await decodeOrExplain('Arrow', () =>
    tableFromIPC(bytes, { useBigInt: true, useDecimalInt: true }),
  );
  checkTableSize(table.numRows, table.numCols);

  const columns = [];
  for (const [position, field] of table.schema.fields.entries()) {
    const builder = new ColumnBuilder(field.name);
    const type = typeOfValues(field.type);
    /** @param {unknown} value A time of day counts seconds, or a thousandth of the unit before. */
    const convert = (value) =>
      type.typeId === Type.Time && value !== null
        ? clockText(Number(value) * 1000 ** (1 - type.unit))
        : value;
    await decodeOrExplain('Arrow', () => {
      const column = table.getChildAt(position);
      if (column.length !== table.numRows) throw new Error('its columns differ in length');
      for (const value of column) builder.add(convert(value));
      if (builder.length !== table.numRows) throw new Error('a column is cut short');
    });
    const column = builder.finish();
    if (type.typeId === Type.Decimal) column.entries = fromDecimals(column, type.scale, note);
    if (type.typeId === Type.Float && type.precision === Precision.SINGLE) {
      column.entries = column.entries.map(fromFloat32);
    }
    const holdsDates = type.typeId === Type.Date || type.typeId === Type.Timestamp;
    columns.push({
      ...column,
      holdsDates,
      isUtc: type.typeId === Type.Timestamp && Boolean(type.timezone),
    });
    advance(columns.length / table.numCols);
  }
  return { columns, isTyped: true };
}

/** @type {(type: DataType) => DataType} Whichever way they are encoded. */
function typeOfValues(type) {
  if (type.typeId === Type.Dictionary) return typeOfValues(type.dictionary);
  return type.typeId === Type.RunEndEncoded ? typeOfValues(type.children[1].type) : type;
}

/**
 * @param {Parameters<typeof setCompressionCodec>[0]} type
 * @param {(bytes: Uint8Array, size: number) => Uint8Array} decompress
 */
function registerDecoder(type, decompress) {
  setCompressionCodec(type, {
    decode(bytes, size) {
      checkUnpackedSize(size);
      const result = decompress(bytes, size);
      // The decoder lays arrays of 8-byte numbers over the result, so it must be aligned.
      return result.byteOffset % 8 === 0 ? result : result.slice();
    },
    // A buffer that does not shrink is stored as it is, so this encoder just never compresses.
    encode: (bytes) => bytes,
  });
}
