/** @import { Span, Table } from '../types.js' */

import { FrequencyTable } from 'rangefreq';

/** A table that gets another's rows as if they were just arriving, and forgets the old ones. */
export class Replay {
  #source;
  /** @type {Table | undefined} */
  table;
  /** @type {Span} */
  #held = [0, 0];

  /** @param {Table} source */
  constructor(source) {
    this.#source = source;
  }

  /** @param {Span} span The times to hold. */
  moveTo([from, to]) {
    const [oldest, newest] = this.#held;
    if (this.table && from >= oldest && to >= newest) {
      this.table.append(this.#source.toColumns({ range: [Math.max(from, newest), to] }));
      this.table.dropBefore(from);
    } else {
      this.free();
      const { orderBy, columns } = this.#source.describe();
      this.table = FrequencyTable.from(this.#source.toColumns({ range: [from, to] }), {
        orderBy,
        columns: columns.map(({ name }) => name),
      });
    }
    this.#held = [from, to];
  }

  /** @returns {undefined} */
  free() {
    this.table?.free();
  }
}
