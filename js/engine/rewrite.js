import { sumOf } from '../base/sum.js';
import { Points } from '../points/points.js';
import { Segment } from '../segments/segment.js';
import { EncodedColumn } from '../values/encoded-column.js';
import { checked } from '../wasm/heap.js';
import { readColumn, readKeys, rowsOf } from './scan.js';

/** @import { TimeScale } from '../points/time-scale.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Part, Sequence } from '../segments/sequence.js' */
/** @import { Workshop } from '../wasm/workshop.js' */

/** Reads the rows of several segments in order of time, just as indexing them afresh would. */
export class Rewrite {
  #parts;
  #isInterleaved;
  /**
   * Where each row comes from, if not in turn.
   * @type {Uint32Array | undefined}
   */
  #origins;

  /**
   * @param {Sequence} sequence
   * @param {Part[]} [parts] Some of its rows.
   */
  constructor(sequence, parts = sequence.spans) {
    this.#parts = sequence.orEmpty(parts);
    this.#isInterleaved = sequence.isInterleaved && parts.length > 1;
    this.length = sumOf(parts, rowsOf);
  }

  /**
   * Starts a segment of the rows, which has no columns yet.
   * @param {TimeScale} scale
   * @param {Workshop} workshop
   * @param {boolean} [narrows] Whether to take the plainest scale that holds these times.
   */
  times(scale, workshop, narrows = false) {
    const keys = this.keys(workshop);
    const newScale = narrows ? scale.narrowestFor(keys.keys) : scale;
    newScale.adopt(keys.keys, scale);
    const segment = new Segment(Points.build(keys, newScale.keyKind, workshop));
    return { segment, scale: newScale };
  }

  /**
   * The caller releases them, as it does a column.
   * @param {Workshop} workshop
   */
  keys(workshop) {
    const keys = readKeys(this.#parts, workshop);
    if (this.#isInterleaved) {
      const origins = workshop.allocate(this.length);
      checked(workshop.heap.exports.sortKeys(keys.address, keys.length, origins.address));
      this.#origins = origins.takeOut();
    }
    return keys;
  }

  /**
   * @param {Name} name
   * @param {Workshop} workshop
   */
  column(name, workshop) {
    if (this.#isInterleaved && !this.#origins) this.keys(workshop).release();
    const column = readColumn(this.#parts, name, workshop);
    if (!this.#origins) return column;
    return new EncodedColumn(
      workshop.place(this.#origins).lookUp(column.placed),
      column.dictionary,
    );
  }
}
