import { sumOf } from '../base/sum.js';
import { Column } from '../columns/column.js';
import { renumber } from '../values/encoded-column.js';
import { uniteValues } from '../values/merge.js';
import { Core } from '../wasm/core.js';
import { checked } from '../wasm/heap.js';

/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Rows } from '../columns/column.js' */

/** @typedef {{ column: Column, start: number, end: number }} ColumnPart */

/**
 * @param {Uint32Array} totals
 * @param {ReturnType<Column['tally']>} tally
 * @param {Uint32Array} jointIds
 */
function addTally(totals, { counts, ids }, jointIds) {
  for (let i = 0; i < counts.length; i++) totals[jointIds[ids ? ids[i] : i]] += counts[i];
}

/**
 * One numbering for a column's values across segments, for the answers that do not add. It covers
 * only the segments that such a query has touched, and grows by the new ones alone.
 */
export class JointNumbering {
  /** @type {Dictionary | undefined} */
  #dictionary;
  /**
   * For each segment's column, the joint id of each of its own.
   * @type {Map<Column, Uint32Array>}
   */
  #jointIds = new Map();

  /** Forgets the columns that have been freed, and starts anew once most values were only theirs. */
  prune() {
    for (const column of this.#jointIds.keys()) if (column.isFreed) this.#jointIds.delete(column);
    // Null is left out, since a column with nothing else may get values of another kind.
    const inUse = sumOf(this.#jointIds.keys(), ({ dictionary }) => dictionary.nullId);
    if ((this.#dictionary?.nullId ?? 0) <= 2 * inUse) return;
    this.#dictionary = undefined;
    this.#jointIds.clear();
  }

  /** @param {Column[]} columns At least one. */
  cover(columns) {
    const known = this.#jointIds;
    const added = columns.filter((column) => !known.has(column));
    if (added.length > 0) {
      const old = this.#dictionary ? [this.#dictionary] : [];
      const { dictionary, newIds } = uniteValues([
        ...old,
        ...added.map((column) => column.dictionary),
      ]);
      if (dictionary !== old[0]) for (const ids of known.values()) renumber(ids, newIds[0]);
      added.forEach((column, i) => known.set(column, newIds[old.length + i]));
      this.#dictionary = dictionary;
    }
    return {
      dictionary: /** @type {Dictionary} */ (this.#dictionary),
      jointIds: columns.map((column) => /** @type {Uint32Array} */ (known.get(column))),
    };
  }

  /**
   * Adds up the counts of one or two ranges, and asks a stand-in column that knows only those.
   * @template T
   * @param {ColumnPart[][]} ranges Not all empty.
   * @param {(column: Column, ...ranges: Rows[]) => T} ask
   */
  ask(ranges, ask) {
    const columns = [...new Set(ranges.flat().map((part) => part.column))];
    const { dictionary, jointIds } = this.cover(columns);
    const counts = new Uint32Array(ranges.length * dictionary.size);
    const [first, second = 0] = ranges.map((parts, side) => {
      const own = counts.subarray(side * dictionary.size);
      for (const { column, start, end } of parts) {
        addTally(own, column.tally(start, end), jointIds[columns.indexOf(column)]);
      }
      return sumOf(parts, ({ start, end }) => end - start);
    });
    const { heap } = columns[0].core;
    return heap.lend(counts, (address) => {
      checked(heap.exports.openCounts(address, dictionary.size, first, second));
      const column = new Column(new Core(heap, 'Index', 0, 0), dictionary);
      try {
        column.summary = undefined;
        return ask(column, [0, first], [first, first + second]);
      } finally {
        column.free();
      }
    });
  }
}
