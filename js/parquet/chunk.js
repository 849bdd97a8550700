// One column of one row group: the unit that is fetched, held and dropped.
import { show } from '../internal.js';
import { UnfitValue } from './column-types.js';
import { fileError, reasonOf } from './errors.js';
import { decodeChunk } from './pages.js';

/** @import { Compressors } from 'hyparquet' */
/** @import { ColumnType } from './column-types.js' */
/** @import { Values } from './encode-chunk.js' */
/** @import { FileColumn, Location } from './file.js' */
/** @import { RowGroup } from './row-group.js' */

// Beside its ids, a light column has counts at its checkpoints.
const CHECKPOINT_BYTES_PER_ROW = 2;
const BYTES_PER_TIME = 4;
const OVERHEAD_BYTES = 512;
const MOST_COMPRESSION = 4;

/**
 * About the bytes that a column will take once it is indexed. This is usually too high.
 * @param {number} rows
 * @param {Location} [location]
 */
function estimatedSize(rows, location) {
  if (!location) return OVERHEAD_BYTES + 2 * rows;
  const {
    total_uncompressed_size,
    total_compressed_size,
    encodings = [],
    statistics,
  } = location.metadata;
  const isDelta = encodings.some((encoding) => encoding?.startsWith('DELTA_'));
  // Other encodings spell out each different value at least once, in about as many bytes as we do.
  // Past some ratio, what compression saves is repeats, which we store once.
  const spelled = Math.min(
    Number(total_uncompressed_size) || 0,
    MOST_COMPRESSION * Number(total_compressed_size),
  );
  const valueBytes = Math.max(spelled, isDelta ? 8 * rows : 0);
  const values = Math.min(Number(statistics?.distinct_count) || valueBytes / 4, rows);
  const idBytes = Math.ceil(Math.log2(values + 2) / 8);
  return OVERHEAD_BYTES + valueBytes + rows * (idBytes + CHECKPOINT_BYTES_PER_ROW);
}

export class Chunk {
  isHeld = false;
  /** How many requests need it now. */
  users = 0;

  /**
   * @param {RowGroup} group
   * @param {string | undefined} name
   * @param {boolean} isTimes
   */
  constructor(group, name, isTimes) {
    this.group = group;
    this.name = /** @type {string} */ (name);
    this.isTimes = isTimes;
    /** Undefined if the file lacks the column, so that there is nothing to fetch. */
    this.location = group.layout.locations.get(this.name);
    const { rows } = group.layout;
    /** The bytes that it takes while it is held. This is an estimate until it has been. */
    this.size = isTimes ? BYTES_PER_TIME * rows : estimatedSize(rows, this.location);
  }

  /** What errors call it. */
  get label() {
    const { file, place } = this.group;
    return `Column ${show(this.name)} of ${file.label}, in row group ${place},`;
  }

  /**
   * Throws if it could be fetched but not decompressed.
   * @param {Compressors} [compressors]
   */
  checkCodec(compressors) {
    const codec = this.location?.metadata.codec ?? 'UNCOMPRESSED';
    if (codec === 'UNCOMPRESSED' || codec === 'SNAPPY' || compressors?.[codec]) return;
    throw new TypeError(
      `${this.group.file.label} is compressed with ${codec}, which the option compressors must ` +
        'have. The package hyparquet-compressors exports one for all the usual codecs.',
    );
  }

  /**
   * @param {Uint8Array} bytes Those at its location.
   * @param {Compressors} [compressors]
   */
  load(bytes, compressors) {
    const values = this.#valuesOf(bytes, compressors);
    const { group } = this;
    this.size = this.isTimes ? group.addTimes(values) : group.addColumn(this.name, values);
    this.isHeld = true;
  }

  drop() {
    this.isHeld = false;
    this.group.remove(this);
  }

  /**
   * @param {Uint8Array} bytes
   * @param {Compressors} [compressors]
   * @returns {Values}
   */
  #valuesOf(bytes, compressors) {
    const { location, group } = this;
    if (!location) return { kind: 'none', pools: [], codes: new Uint32Array(group.layout.rows) };
    const column = /** @type {FileColumn} */ (group.file.columns.get(this.name));
    const { kind, convert } = /** @type {ColumnType} */ (column.type);
    try {
      const { pools, codes } = decodeChunk(bytes, location.metadata, column.element, compressors);
      // A dictionary may have values that no row does.
      if (!codes.some(Boolean)) return { kind: 'none', pools: [], codes };
      if (kind !== group.store.sampleOf(this.name).kind)
        throw new Error('it has values, though the footer says that it has none');
      return { kind, pools: pools.map(convert), codes };
    } catch (cause) {
      if (cause instanceof UnfitValue)
        throw new RangeError(`${this.label} has ${cause.message}.`, { cause });
      throw fileError('DAMAGED', `${this.label} is damaged: ${reasonOf(cause)}.`, cause);
    }
  }
}
