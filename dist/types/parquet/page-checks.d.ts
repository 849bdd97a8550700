/**
 * The runs of the RLE and bit-packed encoding, which holds nulls, booleans and dictionary indexes.
 * @param {Reader} reader
 * @param {number} width In bits.
 * @param {number} count
 */
export function checkRuns(reader: Reader, width: number, count: number): void;
/**
 * One list of integers in the delta encoding. The reader ends up after it.
 * @param {Reader} reader
 * @param {number} count
 */
export function checkDeltas(reader: Reader, count: number): void;
/**
 * @param {Uint8Array} bytes
 * @param {number} stated Their CRC-32, which some writers store.
 */
export function checkCrc(bytes: Uint8Array, stated: number): void;
export type Reader = {
    view: DataView;
    offset: number;
};
