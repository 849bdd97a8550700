// Makes one segment of the rows of several, with the bytes that building from those rows would give.
import { Column } from '../columns/column.js';
import { Points } from '../points/points.js';
import { widened } from '../values/conform.js';
import { selectValues, uniteValues } from '../values/merge.js';
import { checked } from '../wasm/heap.js';
import { Segment } from './segment.js';

/** @import { Form } from '../columns/column.js' */
/** @import { TimeScale } from '../points/time-scale.js' */
/** @import { ColumnType } from '../values/conform.js' */
/** @import { Site } from '../wasm/core.js' */
/** @import { Workshop } from '../wasm/workshop.js' */
/** @import { Name } from './segment.js' */
/** @import { Sequence } from './sequence.js' */

/** The times come first, since they give the order. Each column then takes two steps. */
export class Rewrite {
  #sequence;
  /**
   * Where each row comes from, if not in turn.
   * @type {Uint32Array | undefined}
   */
  #origins;

  /** @param {Sequence} sequence */
  constructor(sequence) {
    this.#sequence = sequence;
  }

  /**
   * Starts the segment, which has no columns yet.
   * @param {TimeScale} scale
   * @param {Workshop} workshop
   * @param {boolean} [narrows] Whether to take the plainest scale that holds these times.
   */
  times(scale, workshop, narrows = false) {
    const keys = this.#sortedKeys(workshop);
    const newScale = narrows ? scale.narrowestFor(keys.keys) : scale;
    newScale.adopt(keys.keys, scale);
    const segment = new Segment(Points.build(keys, newScale.keyKind, workshop));
    return { segment, scale: newScale };
  }

  /**
   * Numbers a column's values, and returns the rest of the work, which builds it.
   * @param {Name} name
   * @param {ColumnType} [type] A wider one for it to take.
   * @returns {(workshop: Workshop, options: Form & Site) => Column}
   */
  column(name, type) {
    const { spans, segments, length } = this.#sequence;
    const parts = (length > 0 ? spans : [{ segment: segments[0], start: 0, end: 0 }]).map(
      ({ segment, start, end }) => {
        const column = segment.column(name);
        return { column, start, rows: end - start, oldIds: column.idsIn(start, end) };
      },
    );
    const { dictionary, newIds } = uniteValues(
      parts.map(({ column, oldIds }) => selectValues(column.dictionary, oldIds)),
    );
    return (workshop, options) => {
      const { heap } = workshop;
      const ids = workshop.allocate(length);
      let at = 0;
      parts.forEach(({ column, start, rows, oldIds }, part) => {
        let table = newIds[part];
        if (oldIds.length < column.idCount) {
          table = new Uint32Array(column.idCount);
          for (let i = 0; i < oldIds.length; i++) table[oldIds[i]] = newIds[part][i];
        }
        column.read(start, ids.words.subarray(at, at + rows));
        heap.lend(table, (address) => heap.exports.lookUp(ids.address + 4 * at, rows, address));
        at += rows;
      });
      const sorted = this.#origins ? workshop.place(this.#origins).lookUp(ids) : ids;
      return Column.build(sorted, type ? widened(dictionary, type) : dictionary, workshop, options);
    };
  }

  /** @param {Workshop} workshop */
  #sortedKeys(workshop) {
    const { spans, length, isInterleaved } = this.#sequence;
    const keys = workshop.allocate(length, 8);
    let at = 0;
    for (const { segment, start, end } of spans) {
      segment.readKeys(start, keys.keys.subarray(at, (at += end - start)));
    }
    if (isInterleaved) {
      const origins = workshop.allocate(length);
      checked(workshop.heap.exports.sortKeys(keys.address, length, origins.address));
      this.#origins = origins.words.slice();
      origins.release();
    }
    return keys;
  }
}
