/**
 * The size of an envelope around sections of these sizes.
 * @param {number[]} sizes
 */
export function savedSize(sizes: number[]): number;
/**
 * @param {Holder} holder
 * @param {Section[]} sections
 */
export function save(holder: Holder, sections: Section[], allocate?: (/** @type {number} */ size: number) => Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer>;
/**
 * Splits bytes into sections, which are views of them.
 * @param {Uint8Array} bytes
 */
export function splitSections(bytes: Uint8Array): Section[];
/**
 * Checks the envelope, and returns the contents of its sections by tag.
 * @param {unknown} source
 * @param {Holder} holder
 * @param {RegExp} outline What the tags that are not optional, joined by spaces, must match.
 */
export function unsave(source: unknown, holder: Holder, outline: RegExp): Record<string, Uint8Array<ArrayBufferLike>[]>;
export function isOptional(tag: string): boolean;
export function framingOf(size: number): number;
export function passingBytes(size: number): Uint8Array<ArrayBuffer>;
export type Holder = keyof typeof HOLDER_TAGS;
export type Section = [tag: string, bytes: Uint8Array];
declare namespace HOLDER_TAGS {
    let FrequencyIndex: string;
    let PointIndex: string;
    let FrequencyTable: string;
    let summary: string;
}
export {};
