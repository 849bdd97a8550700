// One Parquet file: its footer, and ranges of the version that this footer describes.
import { parquetMetadata, parquetSchema } from 'hyparquet';
import { checksum, viewOf } from '../internal.js';
import { STATISTICS_PARSERS, typeOf } from './column-types.js';
import { fileError, reasonOf, replaced, WRONG_ADDRESS } from './errors.js';

/** @import { ColumnMetaData, RowGroup, SchemaElement } from 'hyparquet' */
/** @import { ColumnType } from './column-types.js' */
/** @import { ByteSource } from './sources.js' */

/**
 * A top-level column. It has no type if it is nested, or holds nothing that a table can.
 * @typedef {{ element: SchemaElement, type?: ColumnType }} FileColumn
 */

/**
 * Where a row group's share of a column is.
 * @typedef {{ start: number, end: number, metadata: ColumnMetaData }} Location
 */

/** @typedef {{ rows: number, locations: Map<string, Location> }} GroupLayout */

// The footer's length and the magic number.
const TRAILER_BYTES = 8;
// The first read, which holds a small footer whole. Saved summaries depend on this number.
const TAIL_BYTES = 8192;
const RECHECKED_BYTES = 1024;

/**
 * The file's end, from the start of its footer or earlier.
 * @param {ByteSource} source
 * @param {AbortSignal} signal
 */
async function readTail(source, signal) {
  const { label, byteLength } = source;
  /** @param {number} length */
  const last = (length) => source.read(Math.max(byteLength - length, 0), byteLength, signal);
  const tail = byteLength >= TRAILER_BYTES ? await last(TAIL_BYTES) : new Uint8Array(0);
  const magic = String.fromCharCode(...tail.subarray(-4));
  if (magic === 'PARE')
    throw fileError('FOREIGN', `${label} is encrypted. Save a copy without encryption.`);
  if (magic !== 'PAR1')
    throw fileError(
      'FOREIGN',
      `${label} is not a whole Parquet file: it does not end with "PAR1". ${WRONG_ADDRESS}`,
    );
  const length = viewOf(tail).getUint32(tail.length - TRAILER_BYTES, true) + TRAILER_BYTES;
  if (length > byteLength)
    throw fileError('DAMAGED', `${label} is damaged: its footer is longer than the file.`);
  // A long footer is read again in one piece, which no replacement of the file can split.
  // It is copied, since hyparquet takes a whole buffer.
  return new Uint8Array(length > tail.length ? await last(length) : tail);
}

/**
 * @param {RowGroup} group
 * @param {Map<string, FileColumn>} columns
 * @param {number} byteLength The file's.
 * @returns {GroupLayout}
 */
function layoutOf(group, columns, byteLength) {
  const rows = Number(group.num_rows);
  if (!Number.isSafeInteger(rows) || rows < 0) throw new Error('a row group has no length');
  /** @type {GroupLayout['locations']} */
  const locations = new Map();
  for (const { meta_data: metadata, file_path } of rows > 0 ? group.columns : []) {
    const name = metadata?.path_in_schema[0] ?? '';
    if (!metadata || !columns.get(name)?.type) continue;
    // Some writers give 0 for a dictionary that there is not.
    const offsets = [metadata.dictionary_page_offset, metadata.data_page_offset].map(Number);
    const start = Math.min(...offsets.filter((offset) => offset > 0));
    const end = start + Number(metadata.total_compressed_size);
    if (file_path || !(start < end && end <= byteLength) || Number(metadata.num_values) !== rows)
      throw new Error(`it misplaces the column "${name}"`);
    locations.set(name, { start, end, metadata });
  }
  for (const [name, { type }] of rows > 0 ? columns : [])
    if (type && !locations.has(name)) throw new Error(`a row group lacks the column "${name}"`);
  return { rows, locations };
}

export class ParquetFile {
  #source;
  #lastBytes;
  /** @type {Map<string, FileColumn>} */
  columns = new Map();

  /**
   * @param {ByteSource} source
   * @param {Uint8Array} tail
   */
  constructor(source, tail) {
    this.#source = source;
    this.#lastBytes = tail.slice(-RECHECKED_BYTES);
    this.label = source.label;
    /** Tells a summary's files apart, wherever they have been moved. */
    this.fingerprint = (BigInt(source.byteLength) << 64n) | checksum(tail);
    this.version = source.version;
    try {
      const metadata = parquetMetadata(/** @type {ArrayBuffer} */ (tail.buffer), {
        parsers: STATISTICS_PARSERS,
      });
      for (const { element, children } of parquetSchema(metadata).children) {
        // Of two columns with one name, neither can be asked for.
        const isPlain = children.length === 0 && !this.columns.has(element.name);
        this.columns.set(element.name, { element, type: isPlain ? typeOf(element) : undefined });
      }
      this.groups = metadata.row_groups.map((group) =>
        layoutOf(group, this.columns, source.byteLength),
      );
    } catch (cause) {
      const message = `${this.label} has a damaged footer: ${reasonOf(cause)}.`;
      throw fileError('DAMAGED', message, cause);
    }
  }

  /**
   * @param {ByteSource} source
   * @param {AbortSignal} signal
   */
  static async open(source, signal) {
    return new ParquetFile(source, await readTail(source, signal));
  }

  /**
   * Whether the footer shows that a column has nothing but null here.
   * @param {string} name
   */
  hasOnlyNulls(name) {
    return this.groups.every(({ rows, locations }) => {
      const location = locations.get(name);
      return !location || Number(location.metadata.statistics?.null_count) === rows;
    });
  }

  /** @type {ByteSource['read']} */
  async read(start, end, signal) {
    const source = this.#source;
    const bytes = await source.read(start, end, signal);
    if (!source.mayChangeUnseen) return bytes;
    // If the footer is still the same afterwards, the bytes came from the same version.
    const [known, { byteLength }] = [this.#lastBytes, source];
    const now = await source.read(byteLength - known.length, byteLength, signal);
    if (now.some((byte, i) => byte !== known[i])) throw replaced(this.label);
    return bytes;
  }
}
