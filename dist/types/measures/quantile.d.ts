/** @type {(by: Column, column: Column, mayBuild: boolean) => ReturnType<typeof buildMatrix> | undefined} */
export const matrixByValue: (by: Column, column: Column, mayBuild: boolean) => ReturnType<typeof buildMatrix> | undefined;
/**
 * The lowest value that has a share of the rows at or under it, from the least to the greatest.
 * @type {Measure}
 */
export const QUANTILE: Measure;
import type { Column } from '../columns/column.js';
/** @type {(by: Column, column: Column) => import('../wasm/core.js').Core} */
declare const buildMatrix: (by: Column, column: Column) => import("../wasm/core.js").Core;
import type { Measure } from './measure.js';
export {};
