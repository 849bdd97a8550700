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
     * Puts stretches of other lists end to end, without decoding them.
     * @param {TextList[]} lists
     * @param {{ from: number, to: number }[]} stretches One of each list.
     * @param {number} length Of them all.
     */
    static join(lists: TextList[], stretches: {
        from: number;
        to: number;
    }[], length: number): TextList;
    /** @param {Uint8Array} bytes Kept, not copied. */
    constructor(bytes: Uint8Array);
    bytes: Uint8Array<ArrayBufferLike>;
    length: number;
    /**
     * The order of one of these strings and one of another list.
     * @param {number} index
     * @param {TextList} other
     * @param {number} otherIndex
     */
    compare(index: number, other: TextList, otherIndex: number): number;
    /** The strings that `at` has decoded so far, by index. */
    get decoded(): any[];
    /** @param {number} index */
    at(index: number): any;
    /**
     * As `at`, without keeping the string.
     * @param {number} index
     */
    decode(index: number): string;
    #private;
}
