/** A hash table that numbers 64-bit keys, given as two 32-bit halves, in order of arrival. */
export class WordTable {
    size: number;
    /** The halves of each key, low then high. */
    halves: Int32Array<ArrayBuffer>;
    /**
     * The key's number, which is new if the key is.
     * @param {number} low
     * @param {number} high
     */
    numberOf(low: number, high: number): number;
    #private;
}
