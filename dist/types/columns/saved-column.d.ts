/** @param {Column} column One that was built or loaded. */
export function saveColumn({ dictionary, core }: Column): Uint8Array<ArrayBuffer>;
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
import type { Site } from '../wasm/core.js';
