/**
 * The different values of a column. A value's id is its place in value order: by `<`, then NaN,
 * then null. All but null are kept as keys: a Date as its time, a boolean as 0 or 1, and a bigint
 * that is too wide for 64 bits as its digits.
 */
export class Dictionary {
    /** @param {Uint8Array} bytes */
    static load(bytes: Uint8Array): Dictionary;
    /**
     * @param {Kind} kind
     * @param {Keys} keys
     * @param {boolean} hasNull
     */
    constructor(kind: Kind, keys: Keys, hasNull: boolean);
    kind: "string" | "number" | "bigint" | "boolean" | "none" | "date";
    keys: Keys;
    hasNull: boolean;
    nullId: number;
    serialize(): Uint8Array<ArrayBuffer>;
    get size(): number;
    get byteLength(): number;
    /**
     * Values by id, as far as they are at hand: a loop reads this first, and `valueAt` for the gaps.
     * @returns {ArrayLike<Value | undefined>}
     */
    get ready(): ArrayLike<Value | undefined>;
    /**
     * @param {number} id
     * @returns {Value}
     */
    valueAt(id: number): Value;
    /**
     * @param {number} id Not that of null.
     * @returns {number | bigint | string}
     */
    keyAt(id: number): number | bigint | string;
    /**
     * @param {unknown} value
     * @returns {number} -1 for any value that the column lacks.
     */
    idOf(value: unknown): number;
    #private;
}
export type Keys = Int32Array | Float64Array | BigInt64Array | BigUint64Array | TextList;
import type { Value } from '../types.js';
import type { Kind } from './kinds.js';
import { TextList } from './text-list.js';
