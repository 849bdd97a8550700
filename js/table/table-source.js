import { Rewrite } from '../engine/rewrite.js';
import { Dictionary } from '../values/dictionary.js';
import { encodeNumbers } from '../values/encode-numbers.js';
import { EncodedColumn } from '../values/encoded-column.js';
import { PLAIN } from '../values/precision.js';
import { StoredColumn } from '../values/stored-column.js';

/** @import { TableOptions } from '../types.js' */
/** @import { Workshop } from '../wasm/workshop.js' */
/** @import { Scope } from './scope.js' */

/** A table or a view as the data of another table. Its columns go across as ids. */
export class TableSource {
  #scope;
  #store;

  /** @param {Scope} scope */
  constructor(scope) {
    this.#scope = scope;
    this.#store = scope.store;
  }

  /**
   * Options that keep its times as times, unless they name others.
   * @param {Partial<TableOptions>} options
   */
  withOwnTimes(options) {
    const { orderBy, timeUnit, names } = this.#store;
    if (orderBy === undefined || (options.orderBy ?? orderBy) !== orderBy) return options;
    return {
      ...options,
      orderBy,
      columns: options.columns ?? names,
      timeUnit: options.timeUnit ?? timeUnit,
    };
  }

  names() {
    return this.#store.namesWithTime;
  }

  /** @param {string} name */
  has(name) {
    return (
      this.names().includes(name) || (this.#store.names.length === 0 && this.#scope.length === 0)
    );
  }

  /** @param {string} name */
  column(name) {
    if (name === this.#store.orderBy) return this.#times();
    return new StoredColumn((workshop) => {
      const { placed, dictionary } = this.#rewrite.column(this.#store.resolve(name), workshop);
      // A dictionary of its own, since the new table may change its precision.
      const { kind, keys, hasNull, precision } = dictionary;
      return new EncodedColumn(placed, new Dictionary(kind, keys, hasNull, precision));
    });
  }

  /** Made anew for each column, since a listener to a build's progress may free the table. */
  get #rewrite() {
    return new Rewrite(this.#scope.sequence);
  }

  #times() {
    const { scale } = this.#store;
    const { kind, precision } = scale.columnType;
    /** @param {Workshop} workshop */
    const keysIn = (workshop) => {
      const placed = this.#rewrite.keys(workshop);
      const keys = placed.keys.slice();
      placed.release();
      return keys;
    };
    /** @param {Workshop} workshop */
    const encode = (workshop) => {
      const keys = keysIn(workshop);
      const times = kind === 'bigint' ? keys : scale.numbersOf(keys);
      const column = encodeNumbers(kind, [times], workshop);
      column.dictionary.precision = kind === 'date' ? PLAIN : precision;
      return column;
    };
    if (scale.coding !== 'ticks') return new StoredColumn(encode, { kind, unit: precision.unit });
    /** @param {Workshop} workshop */
    const encodeTicks = (workshop) => {
      const column = encodeNumbers('bigint', [keysIn(workshop)], workshop);
      column.dictionary.precision = { ...PLAIN, unit: scale.tickUnit };
      return column;
    };
    return new StoredColumn(encode, { kind, unit: scale.tickUnit, encodeTicks });
  }
}
