/**
 * The size of an envelope around sections of these sizes.
 * @param {number[]} sizes
 */
export function savedSize(sizes: number[]): number;
/**
 * @param {Holder} holder
 * @param {Section[]} sections
 */
export function save(holder: Holder, sections: Section[]): Uint8Array<ArrayBuffer>;
/**
 * Splits bytes into sections, which are views of them.
 * @param {Uint8Array} bytes
 */
export function splitSections(bytes: Uint8Array): Section[];
/**
 * Checks the envelope, and returns the contents of its sections.
 * @param {unknown} source
 * @param {Holder} holder
 * @param {RegExp} outline What the tags, joined by spaces, must match.
 */
export function unsave(source: unknown, holder: Holder, outline: RegExp): Uint8Array<ArrayBufferLike>[];
export function viewOf(bytes: Uint8Array): DataView<ArrayBufferLike>;
export function bytesOf(view: ArrayBufferView): Uint8Array<ArrayBufferLike>;
export function damaged(reason: string): Error & {
    code: string;
};
export type Holder = keyof typeof HOLDER_TAGS;
export type Section = [tag: string, bytes: Uint8Array];
declare namespace HOLDER_TAGS {
    let FrequencyIndex: string;
    let PointIndex: string;
    let FrequencyTable: string;
}
export {};
