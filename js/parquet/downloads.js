// Fetches chunks: several ranges at once, neighbours as one range, and each chunk once however many
// requests are waiting for it.
import { COLUMN_BYTES_PER_GAP_BYTE, JOINED_BYTES, PARALLEL_RANGES } from '../base/tuning.js';
import { pause, Turns } from './turns.js';

/** @import { Compressors } from 'hyparquet' */
/** @import { Chunk } from './chunk.js' */
/** @import { ParquetFile } from './file.js' */

/** @typedef {{ file: ParquetFile, start: number, end: number, chunks: Chunk[] }} ByteRange */
/** @typedef {{ chunks: Chunk[], controller: AbortController }} Download */

/** @param {Chunk} chunk One that its file lacks has an empty range. */
const placeOf = ({ location }) => location ?? { start: 0, end: 0 };

/**
 * @param {Chunk[]} chunks
 * @returns {ByteRange[]}
 */
function joinedRanges(chunks) {
  /** @type {Map<ParquetFile, ByteRange[]>} */
  const byFile = new Map(chunks.map(({ group }) => [group.file, []]));
  for (const chunk of [...chunks].sort((a, b) => placeOf(a).start - placeOf(b).start)) {
    const [{ file }, { start, end }] = [chunk.group, placeOf(chunk)];
    const ranges = /** @type {ByteRange[]} */ (byFile.get(file));
    const last = ranges.at(-1);
    const isNear = last && (start - last.end) * COLUMN_BYTES_PER_GAP_BYTE <= end - start;
    if (isNear && end - last.start <= JOINED_BYTES) {
      last.end = Math.max(last.end, end);
      last.chunks.push(chunk);
    } else {
      ranges.push({ file, start, end, chunks: [chunk] });
    }
  }
  return [...byFile.values()].flat();
}

export class Downloads {
  #compressors;
  #onLoad;
  #turns = new Turns(PARALLEL_RANGES);
  /** @type {Map<Chunk, { download: Download, loaded: Promise<void> }>} */
  #underWay = new Map();

  /**
   * @param {Compressors | undefined} compressors
   * @param {(chunk: Chunk) => void} onLoad
   */
  constructor(compressors, onLoad) {
    this.#compressors = compressors;
    this.#onLoad = onLoad;
  }

  /**
   * @param {Chunk[]} chunks None is held.
   * @returns {Promise<void>[]} For each, a promise that it is.
   */
  load(chunks) {
    for (const chunk of chunks) chunk.checkCodec(this.#compressors);
    for (const range of joinedRanges(chunks.filter((chunk) => !this.#underWay.has(chunk))))
      this.#start(range);
    return chunks.map((chunk) => /** @type {Promise<void>} */ (this.#underWay.get(chunk)?.loaded));
  }

  /** Stops those that no request is waiting for any more. */
  stopUnwanted() {
    for (const { download } of this.#underWay.values())
      if (download.chunks.every(({ users }) => users === 0)) this.#stop(download);
  }

  /** @param {ByteRange} range */
  #start({ file, start, end, chunks }) {
    const download = { chunks, controller: new AbortController() };
    const { signal } = download.controller;
    const turn = this.#turns.start();
    const arrived = turn.then(() =>
      signal.aborted || start === end ? new Uint8Array(0) : file.read(start, end, signal),
    );
    // Each chunk succeeds or fails by itself, since a request may be waiting for just that one.
    const loads = chunks.map((chunk) => {
      const place = placeOf(chunk);
      const own = arrived.then((bytes) => bytes.subarray(place.start - start, place.end - start));
      const loaded = this.#decode(chunk, own, download);
      this.#underWay.set(chunk, { download, loaded });
      return loaded;
    });
    // A range keeps its turn until it is decoded, or a quick host would fill the memory with ranges.
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const over = Promise.race([Promise.allSettled(loads), stopped]);
    Promise.all([turn, over]).then(() => this.#turns.end());
  }

  /**
   * @param {Chunk} chunk
   * @param {Promise<Uint8Array>} arriving
   * @param {Download} download
   */
  async #decode(chunk, arriving, download) {
    try {
      const bytes = await arriving;
      await pause();
      download.controller.signal.throwIfAborted();
      if (chunk.users === 0) return;
      chunk.load(bytes, this.#compressors);
      this.#onLoad(chunk);
    } finally {
      this.#forget(chunk, download);
    }
  }

  /** @param {Download} download */
  #stop(download) {
    download.controller.abort();
    for (const chunk of download.chunks) this.#forget(chunk, download);
  }

  /**
   * @param {Chunk} chunk
   * @param {Download} download
   */
  #forget(chunk, download) {
    if (this.#underWay.get(chunk)?.download === download) this.#underWay.delete(chunk);
  }
}
