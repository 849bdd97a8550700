/** @import { Context } from '../types.js' */

import { decodeOrExplain } from '../errors.js';
import { checkUnpackedSize } from '../limits.js';
import { collect, PIECE_BYTES } from './collect.js';

/** Those of its one block, its checksum and its size. */
const EMPTY_MEMBER_ZEROS = 9;

/**
 * @param {Blob} file
 * @param {Context['advance']} advance
 */
export function gunzip(file, advance) {
  /** @type {(bounds: number[]) => Promise<Blob>} */
  const unpack = (bounds) =>
    collect(async (take) => {
      for (const [position, start] of bounds.slice(0, -1).entries()) {
        await piecesOf(file, start, bounds[position + 1], advance)
          .pipeThrough(new DecompressionStream('gzip'))
          .pipeTo(new WritableStream({ write: take }));
      }
    });

  return decodeOrExplain('gzip', async () => {
    try {
      return await unpack([0, file.size]);
    } catch (error) {
      // Browsers refuse files that were joined with `cat` or padded with zeros, so each member is
      // given to them alone.
      if (!(error instanceof TypeError)) throw error;
      const bounds = await findMembers(file, advance);
      if (bounds.length === 2 && bounds[1] === file.size) throw error;
      return unpack(bounds);
    }
  });
}

/**
 * @param {Blob} file
 * @param {Context['advance']} advance
 * @returns {Promise<number[]>} Where each member starts, and where the last one ends.
 */
async function findMembers(file, advance) {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  let size = 0;
  let sizeBeforeLast = 0;
  const inflater = new Gunzip((bytes) => checkUnpackedSize((size += bytes.length)));
  inflater.onmember = (offset) => {
    starts.push(offset);
    sizeBeforeLast = size;
  };
  const write = (/** @type {Uint8Array} */ piece) => inflater.push(piece);
  const end = await endWithoutZeros(file);
  await piecesOf(file, 0, end, advance).pipeTo(new WritableStream({ write }));
  // A member ends with its size in four bytes, lowest first, so its own last bytes may be zeros.
  const lastSize = size - sizeBeforeLast;
  const ownZeros = lastSize === 0 ? EMPTY_MEMBER_ZEROS : Math.clz32(lastSize) >> 3;
  return [...starts, Math.min(end + ownZeros, file.size)];
}

/** @param {Blob} file It starts with a byte that is not zero. */
async function endWithoutZeros(file) {
  for (let end = file.size; ; end -= 16 * PIECE_BYTES) {
    const start = Math.max(0, end - 16 * PIECE_BYTES);
    const bytes = new Uint8Array(await file.slice(start, end).arrayBuffer());
    const last = bytes.findLastIndex((byte) => byte !== 0);
    if (last >= 0) return start + last + 1;
  }
}

/** @type {(file: Blob, start: number, end: number, advance: Context['advance']) => ReadableStream} */
function piecesOf(file, start, end, advance) {
  let offset = start;
  return new ReadableStream({
    async pull(controller) {
      const bytes = new Uint8Array(
        await file.slice(offset, Math.min(offset + 16 * PIECE_BYTES, end)).arrayBuffer(),
      );
      for (let at = 0; at < bytes.length; at += PIECE_BYTES)
        controller.enqueue(bytes.subarray(at, at + PIECE_BYTES));
      offset += bytes.length;
      advance(offset / file.size);
      if (offset >= end) controller.close();
    },
  });
}
