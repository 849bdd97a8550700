/**
 * @param {Column} column One that was built or loaded.
 * @param {Parameters<typeof save>[2]} [allocate]
 */
export function saveColumn({ dictionary, core }: Column, allocate?: Parameters<typeof save>[2]): Uint8Array<ArrayBuffer>;
/**
 * @param {unknown} bytes
 * @param {Site} [site]
 */
export function loadColumn(bytes: unknown, site?: Site): Column;
/**
 * The bytes of some columns by part.
 * @param {Column[]} columns
 */
export function sizesOf(columns: Column[]): {
    [part: string]: number;
    dictionary: number;
};
import { Column } from './column.js';
import { save } from '../saving/envelope.js';
import type { Site } from '../wasm/core.js';
