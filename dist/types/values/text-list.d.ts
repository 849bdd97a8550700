/**
 * Strings kept as bytes, and decoded one at a time when first needed.
 *
 * The bytes are a count, the end of each string, and the strings. Each UTF-16 code unit takes 7
 * bits a byte, low bits first: ASCII stays as it is, and lone surrogates survive as UTF-8 would not
 * let them.
 */
export class TextList {
    /** @param {readonly string[]} strings */
    static from(strings: readonly string[]): TextList;
    /**
     * Puts lists end to end, without decoding them.
     * @param {TextList[]} lists
     */
    static concat(lists: TextList[]): TextList;
    /** @param {Uint8Array} bytes Kept, not copied. */
    constructor(bytes: Uint8Array);
    bytes: Uint8Array<ArrayBufferLike>;
    length: number;
    /** @param {Uint32Array | Int32Array} indexes The strings that make the new list. */
    pick(indexes: Uint32Array | Int32Array): TextList;
    /** The strings that `at` has decoded so far, by index. */
    get decoded(): any[];
    release(): void;
    /** @param {number} index */
    at(index: number): any;
    /**
     * As `at`, without keeping the string.
     * @param {number} index
     */
    decode(index: number): string;
    #private;
}
