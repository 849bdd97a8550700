/**
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} numberOf
 */
export function sumOf<T>(items: Iterable<T>, numberOf: (item: T) => number): number;
