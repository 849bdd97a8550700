/**
 * Events in any order, sorted by time, with a FrequencyIndex for each column: `rows` turns a time
 * range into the row range that the indexes take.
 * @template [Row=Record<string, Value>]
 */
export class FrequencyTable<Row = Record<string, Value>> {
    /**
     * Sorts the rows stably by `orderBy`, and indexes the columns.
     * @template {object} Data
     * @param {Data} data An object of columns, an array of row objects or an Arrow table.
     * @param {TableOptions} options
     * @returns {FrequencyTable<RowOf<Data>>}
     */
    static from<Data extends object>(data: Data, options: TableOptions): FrequencyTable<RowOf<Data>>;
    /**
     * Opens what `serialize()` wrote. The bytes are copied.
     * @template [Row=Record<string, Value>]
     * @param {ArrayBufferLike | ArrayBufferView} bytes
     * @returns {FrequencyTable<Row>}
     */
    static load<Row_1 = Record<string, Value>>(bytes: ArrayBufferLike | ArrayBufferView): FrequencyTable<Row_1>;
    /**
     * @private
     * @param {Timeline} timeline
     * @param {string} orderBy
     * @param {(columns: Map<string, FrequencyIndex<any>>) => void} addColumns
     */
    private constructor();
    /** The number of rows. */
    get length(): number;
    /** The name of the column of times. */
    get orderBy(): string;
    /** The names of the indexed columns. */
    get columns(): string[];
    /** The whole size, in memory and saved. */
    get byteLength(): number;
    /**
     * The rows whose times lie in [low, high), as a half-open range.
     * @param {Key} low A time of the same kind as the table's, or ±Infinity.
     * @param {Key} high
     * @returns {[start: number, end: number]}
     */
    rows(low: Key, high: Key): [start: number, end: number];
    /**
     * The time of a row.
     * @param {number} row
     * @returns {Key}
     */
    timeAt(row: number): Key;
    /**
     * A column's index, over the sorted rows. It is freed with the table.
     * @template {keyof Row & string} Name
     * @param {Name} name
     * @returns {FrequencyIndex<Stored<Row[Name]>>}
     */
    column<Name extends keyof Row & string>(name: Name): FrequencyIndex<Stored<Row[Name]>>;
    /**
     * The table as bytes, which are the same for the same data and options.
     * @returns {Uint8Array<ArrayBuffer>}
     */
    serialize(): Uint8Array<ArrayBuffer>;
    /** Releases the memory now, rather than at some garbage collection. Later queries throw. */
    free(): void;
    [Symbol.dispose](): void;
    #private;
}
import type { Value } from './types.js';
import type { Key } from './types.js';
import { FrequencyIndex } from './frequency-index.js';
import type { Stored } from './types.js';
import type { TableOptions } from './types.js';
import type { RowOf } from './types.js';
