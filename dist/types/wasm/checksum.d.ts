/**
 * XXH64 of each 64 KiB piece in turn, seeded with the hash of the piece before. Going piece by
 * piece keeps the copy into WebAssembly in the cache.
 * @param {Uint8Array} bytes Not a view of a heap.
 */
export function checksum(bytes: Uint8Array): bigint;
