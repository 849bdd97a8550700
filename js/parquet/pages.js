// Has hyparquet decode a column chunk a page at a time. Going by pages lets each be checked first,
// and keeps dictionary indexes as they are, where hyparquet's own reader makes a value of every row.
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage, readDataPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { viewOf } from '../internal.js';
import { checkCrc, checkDeltas, checkRuns } from './page-checks.js';

/** @import { ColumnMetaData, Compressors, Encoding, SchemaElement } from 'hyparquet' */

/**
 * @typedef {object} DecodedChunk
 * @property {ArrayLike<unknown>[]} pools The values that are spelled out, as they are stored: those
 *   of the dictionary, and of each page that does without it.
 * @property {Uint32Array} codes By row: 0 for null, or else one more than its place in the pools.
 */

/**
 * @typedef {object} Page
 * @property {number} rows
 * @property {Encoding} encoding
 * @property {Uint8Array} [levels] Says which rows have values, if some may not.
 * @property {Uint8Array} values
 */

// Writers leave long statistics out of a page's header.
const LONGEST_HEADER = 2 ** 15;

/** @type {(bytes: Uint8Array, offset?: number) => import('./page-checks.js').Reader} */
const readerOf = (bytes, offset = 0) => ({ view: viewOf(bytes), offset });

/**
 * @template {Uint8Array | Uint32Array} T
 * @param {Uint8Array} bytes
 * @param {number} width
 * @param {T} output
 */
function readRuns(bytes, width, output) {
  if (width === 0) return output;
  const reader = readerOf(bytes);
  checkRuns(reader, width, output.length);
  // fastparquet does not pad its last eight values.
  const isShort = reader.offset > bytes.length;
  const padded = isShort ? new Uint8Array(bytes.length + width - 1) : bytes;
  if (isShort) padded.set(bytes);
  readRleBitPackedHybrid(readerOf(padded), width, output, bytes.length);
  return output;
}

/**
 * @param {Pick<Page, 'encoding' | 'values'>} page
 * @param {number} count
 * @param {SchemaElement} element
 * @returns {ArrayLike<unknown>}
 */
function readValues({ encoding, values }, count, element) {
  if (count === 0) return [];
  const reader = readerOf(values);
  if (encoding === 'RLE' && element.type === 'BOOLEAN')
    return readRuns(values.subarray(4), 1, new Uint8Array(count));
  if (encoding === 'RLE') throw new Error('only booleans can be stored as runs');
  if (encoding?.startsWith('DELTA_')) {
    if (element.type?.startsWith('INT') !== (encoding === 'DELTA_BINARY_PACKED'))
      throw new Error(`a column of type ${element.type} cannot be stored as ${encoding}`);
    checkDeltas(reader, count);
    if (encoding === 'DELTA_BYTE_ARRAY') checkDeltas(reader, count);
  }
  // Plain values are read from the underlying buffer, which therefore has to end with the page.
  const isLast = values.byteOffset + values.length === values.buffer.byteLength;
  // With an empty path, hyparquet looks for no levels.
  const column = /** @type {any} */ ({ type: element.type, element, schemaPath: [] });
  const header = /** @type {any} */ ({ num_values: count, encoding });
  return readDataPage(isLast ? values : new Uint8Array(values), header, column).dataPage;
}

/**
 * Yields the pages of a chunk, decompressed.
 * @param {Uint8Array} bytes
 * @param {ColumnMetaData} metadata
 * @param {boolean} isNullable
 * @param {Compressors} [compressors]
 * @returns {Generator<Page & { isDictionary?: boolean }>}
 */
function* pagesOf(bytes, { codec, total_uncompressed_size: mostBytes }, isNullable, compressors) {
  for (let at = 0; at < bytes.length;) {
    const reader = readerOf(bytes.subarray(at, at + LONGEST_HEADER));
    const header = parquetHeader(reader);
    const { compressed_page_size: storedSize, uncompressed_page_size: size } = header;
    const stored = bytes.subarray((at += reader.offset), (at += storedSize));
    if (
      stored.length !== storedSize ||
      !(size >= 0 && size <= Math.max(Number(mostBytes), bytes.length))
    )
      throw new Error('a page is longer than its column');
    if (header.crc !== undefined) checkCrc(stored, header.crc);
    /** @param {number} start What comes before is not compressed. */
    const unpack = (start) =>
      size === start
        ? new Uint8Array(0)
        : decompressPage(stored.subarray(start), size - start, codec, compressors);

    const {
      dictionary_page_header: dictionary,
      data_page_header: v1,
      data_page_header_v2: v2,
    } = header;
    if (dictionary) {
      if (dictionary.num_values > 8 * size) throw new Error('a dictionary is longer than its page');
      yield {
        rows: dictionary.num_values,
        encoding: 'PLAIN',
        values: unpack(0),
        isDictionary: true,
      };
    } else if (v1) {
      const page = unpack(0);
      const start = isNullable ? 4 + viewOf(page).getUint32(0, true) : 0;
      const levels = isNullable ? page.subarray(4, start) : undefined;
      yield { rows: v1.num_values, encoding: v1.encoding, levels, values: page.subarray(start) };
    } else if (v2) {
      const from = v2.repetition_levels_byte_length;
      const start = from + v2.definition_levels_byte_length;
      if (!(from >= 0 && start >= from)) throw new Error('a page has a negative length');
      const levels = isNullable ? stored.subarray(from, start) : undefined;
      const values = v2.is_compressed === false ? stored.subarray(start) : unpack(start);
      yield { rows: v2.num_values, encoding: v2.encoding, levels, values };
    } else {
      throw new Error('a page is of no known type');
    }
  }
}

/**
 * @param {Uint32Array} codes Those of a page's rows, all 0.
 * @param {Uint8Array | undefined} hasValue By row.
 * @param {Uint32Array | undefined} indexes The place of each value in a pool, if not in turn.
 * @param {{ start: number, length: number }} pool
 */
function fillCodes(codes, hasValue, indexes, { start, length }) {
  for (let row = 0, next = 0; row < codes.length; row++) {
    if (hasValue !== undefined && hasValue[row] === 0) continue;
    const index = indexes === undefined ? next++ : indexes[next++];
    if (index >= length) throw new Error('a row has a value that its dictionary lacks');
    codes[row] = 1 + start + index;
  }
}

/** @param {Uint8Array} flags */
function countSet(flags) {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += Number(flags[i] !== 0);
  return count;
}

/**
 * Throws whatever shows that the chunk is damaged.
 * @param {Uint8Array} bytes
 * @param {ColumnMetaData} metadata
 * @param {SchemaElement} element
 * @param {Compressors} [compressors]
 * @returns {DecodedChunk}
 */
export function decodeChunk(bytes, metadata, element, compressors) {
  /** @type {DecodedChunk['pools']} */
  const pools = [];
  const codes = new Uint32Array(Number(metadata.num_values));
  let [row, pooled] = [0, 0];
  /** @type {(page: Page, count: number) => { start: number, length: number }} */
  function addPool(page, length) {
    if (length > 0) pools.push(readValues(page, length, element));
    return { start: (pooled += length) - length, length };
  }

  let dictionary = { start: 0, length: 0 };
  for (const page of pagesOf(
    bytes,
    metadata,
    element.repetition_type !== 'REQUIRED',
    compressors,
  )) {
    const { rows, encoding, levels, values } = page;
    if (!(rows >= 0)) throw new Error('a page has a negative length');
    if (page.isDictionary) {
      dictionary = addPool(page, rows);
      continue;
    }
    if (row + rows > codes.length) break;
    const hasValue = levels && readRuns(levels, 1, new Uint8Array(rows));
    const count = hasValue ? countSet(hasValue) : rows;
    const indexes =
      count > 0 && encoding?.endsWith('_DICTIONARY')
        ? readRuns(values.subarray(1), viewOf(values).getUint8(0), new Uint32Array(count))
        : undefined;
    const pool = indexes ? dictionary : addPool(page, count);
    fillCodes(codes.subarray(row, (row += rows)), hasValue, indexes, pool);
    if (row === codes.length) return { pools, codes };
  }
  throw new Error('its pages do not have as many rows as the footer says');
}
