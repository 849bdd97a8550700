/**
 * A FinalizationRegistry, or nothing in a runtime that hides them, as workerd can. There only
 * `free()` releases an index before its whole heap is dropped.
 * @template T
 * @param {(held: T) => void} cleanUp
 */
export function registryFor<T>(cleanUp: (held: T) => void): FinalizationRegistry<T> | undefined;
