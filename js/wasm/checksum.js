import { STAGE_BYTES } from './exports.js';
import { sharedHeap } from './placement.js';

/**
 * XXH64 of each 64 KiB piece in turn, seeded with the hash of the piece before. Going piece by
 * piece keeps the copy into WebAssembly in the cache.
 * @param {Uint8Array} bytes Not a view of a heap.
 */
export function checksum(bytes) {
  const heap = sharedHeap();
  const stage = heap.bytes(heap.stage, STAGE_BYTES);
  let hash = 0n;
  for (let at = 0; at < bytes.length; at += STAGE_BYTES) {
    const piece = bytes.subarray(at, at + STAGE_BYTES);
    stage.set(piece);
    hash = heap.exports.hashStage(piece.length, hash);
  }
  return BigInt.asUintN(64, hash);
}
