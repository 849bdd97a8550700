import { checkUnpackedSize } from '../limits.js';

/** A piece of packed data can grow a thousandfold at once, so pieces are small. */
export const PIECE_BYTES = 1 << 14;

/** More than this is not kept until its size is known to be within the limit. */
const TRUSTED_BYTES = 32e6;

/**
 * Gathers unpacked data. A container may lie about its size, so large data is measured first.
 * @param {(take: (bytes: Uint8Array<ArrayBuffer>) => void) => Promise<unknown>} unpack
 * @param {number} [budget] How many bytes may be kept.
 * @returns {Promise<Blob>}
 */
export async function collect(unpack, budget = TRUSTED_BYTES) {
  /** @type {Uint8Array<ArrayBuffer>[]} */
  const pieces = [];
  let size = 0;
  await unpack((bytes) => {
    checkUnpackedSize((size += bytes.length));
    if (size <= budget) pieces.push(bytes);
    else pieces.length = 0;
  });
  return size <= budget ? new Blob(pieces) : collect(unpack, size);
}
