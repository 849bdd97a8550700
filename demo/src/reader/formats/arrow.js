/** @import { Context, Source } from '../types.js' */

import { CompressionType, setCompressionCodec, tableFromIPC, Type } from '@uwdata/flechette';
import { decompressZstd } from 'hyparquet-compressors';
import lz4 from 'lz4js';
import { ColumnBuilder } from '../columns/builder.js';
import { noteIfRounded } from '../columns/numbers.js';
import { decodeOrExplain } from '../errors.js';
import { checkTableSize } from '../limits.js';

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
  const table = await decodeOrExplain('Arrow', () => tableFromIPC(bytes, { useBigInt: true }));
  checkTableSize(table.numRows, table.numCols);

  const columns = [];
  for (const [position, field] of table.schema.fields.entries()) {
    const builder = new ColumnBuilder(field.name);
    await decodeOrExplain('Arrow', () => {
      for (const value of table.getChildAt(position)) builder.add(value);
    });
    const type = field.type.typeId === Type.Dictionary ? field.type.dictionary : field.type;
    if (type.typeId === Type.Decimal) noteIfRounded(field.name, type.precision, note);
    const holdsDates = type.typeId === Type.Date || type.typeId === Type.Timestamp;
    columns.push({ ...builder.finish(), holdsDates });
    advance(columns.length / table.numCols);
  }
  return { columns, isTyped: true };
}

/**
 * @param {Parameters<typeof setCompressionCodec>[0]} type
 * @param {(bytes: Uint8Array, size: number) => Uint8Array} decode
 */
function registerDecoder(type, decode) {
  // A buffer that does not shrink is stored as it is, so this encoder just never compresses.
  setCompressionCodec(type, { decode, encode: (bytes) => bytes });
}
