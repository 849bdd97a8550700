export class VarintWriter {
    /** @param {Sum} integer Not negative. */
    unsigned(integer: Sum): void;
    /** @param {Sum} integer */
    signed(integer: Sum): void;
    get bytes(): Uint8Array<ArrayBuffer>;
    #private;
}
export class VarintReader {
    /** @param {Uint8Array} bytes */
    constructor(bytes: Uint8Array);
    get bytesLeft(): number;
    /** @returns {Sum} A number, unless it is too large for one. */
    unsigned(): Sum;
    /** @returns {Sum} */
    signed(): Sum;
    /** @param {number} most */
    upTo(most: number): number;
    /**
     * A length, and then that many items of at least a byte each.
     * @template T
     * @param {() => T} readItem
     */
    list<T>(readItem: () => T): T[];
    /**
     * @template T
     * @param {number} length
     * @param {() => T} readItem
     */
    items<T>(length: number, readItem: () => T): T[];
    #private;
}
import type { Sum } from '../../columns/unit.js';
