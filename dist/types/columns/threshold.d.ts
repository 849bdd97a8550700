/**
 * @param {string} name
 * @param {unknown} tau
 */
export function checkShare(name: string, tau: unknown): void;
/**
 * For sums, which have no count to reach.
 * @param {import('../types.js').ShareThreshold} threshold
 * @returns {{ share: number, isReachedBy: (share: number) => boolean }}
 */
export function readShareThreshold(threshold: import("../types.js").ShareThreshold): {
    share: number;
    isReachedBy: (share: number) => boolean;
};
/**
 * A count from 1 to just over `rows`.
 * @param {import('../types.js').Threshold} threshold
 * @param {number} rows
 */
export function leastCount(threshold: import("../types.js").Threshold, rows: number): number;
