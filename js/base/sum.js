/**
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} numberOf
 */
export function sumOf(items, numberOf) {
  let sum = 0;
  for (const item of items) sum += numberOf(item);
  return sum;
}
