/** @import { Workshop } from '../wasm/workshop.js' */
/** @import { EncodedColumn } from './encoded-column.js' */

/** A column that another table holds, which is numbered already. */
export class StoredColumn {
  /**
   * @param {(workshop: Workshop) => EncodedColumn} encode
   * @param {object} [times] Given if it is that table's times.
   * @param {import('../base/kinds.js').Kind} [times.kind] What callers see.
   * @param {number} [times.unit] That of their ticks, or of the instants that they are.
   * @param {(workshop: Workshop) => EncodedColumn} [times.encodeTicks] Given if they are finer than
   *   their values show.
   */
  constructor(encode, { kind, unit, encodeTicks } = {}) {
    this.encode = encode;
    this.kind = kind;
    this.unit = unit;
    this.encodeTicks = encodeTicks;
  }
}
