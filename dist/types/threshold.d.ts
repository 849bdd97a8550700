/**
 * @param {string} name
 * @param {unknown} tau
 */
export function checkShare(name: string, tau: unknown): void;
/**
 * A count from 1 to just over `rows`.
 * @param {import('./types.js').Threshold} threshold
 * @param {number} rows
 */
export function leastCount(threshold: import("./types.js").Threshold, rows: number): number;
