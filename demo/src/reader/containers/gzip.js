/** @import { Context } from '../types.js' */

import { decodeOrExplain } from '../errors.js';
import { checkUnpackedSize } from '../limits.js';
import { collect, PIECE_BYTES } from './collect.js';

/**
 * @param {Blob} file
 * @param {Context} context
 */
export function gunzip(file, { advance }) {
  /** @type {(starts: number[]) => Promise<Blob>} */
  const unpack = (starts) =>
    collect(async (take) => {
      for (const [position, start] of starts.entries()) {
        await piecesOf(file, start, starts[position + 1] ?? file.size, advance)
          .pipeThrough(new DecompressionStream('gzip'))
          .pipeTo(new WritableStream({ write: take }));
      }
    });

  return decodeOrExplain('gzip', async () => {
    try {
      return await unpack([0]);
    } catch (error) {
      // Browsers refuse files that were joined with `cat`, so each is given to them alone.
      const starts = error instanceof TypeError ? await findMembers(file, advance) : [];
      if (starts.length < 2) throw error;
      return unpack(starts);
    }
  });
}

/** @type {(file: Blob, advance: Context['advance']) => Promise<number[]>} */
async function findMembers(file, advance) {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  let size = 0;
  const inflater = new Gunzip((bytes) => checkUnpackedSize((size += bytes.length)));
  inflater.onmember = (offset) => starts.push(offset);
  const write = (/** @type {Uint8Array} */ piece) => inflater.push(piece);
  await piecesOf(file, 0, file.size, advance).pipeTo(new WritableStream({ write }));
  return starts;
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
