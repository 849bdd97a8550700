// One view of the places that a file's bytes may be.
import { bytesOf, mustBe } from '../internal.js';
import { cutShort, fileError, reasonOf, replaced } from './errors.js';
import { Address, openRemote } from './http.js';

/**
 * What all of a table's reading shares.
 * @typedef {object} Access
 * @property {RequestInit} requestInit
 * @property {(bytes: number) => void} count Hears of each byte that arrives.
 */

/** @typedef {{ address: bigint, etag: bigint }} Version The checksums of a URL, and of its strong ETag. */

/**
 * @typedef {object} ByteSource
 * @property {string} label What errors call the file.
 * @property {number} byteLength
 * @property {(start: number, end: number, signal: AbortSignal) => Promise<Uint8Array>} read Gives
 *   just those bytes, or rejects.
 * @property {Version} [version] Given if its host tells.
 * @property {boolean} [mayChangeUnseen] Whether `read` may miss that the file was replaced.
 */

/**
 * @param {unknown} value
 * @returns {value is string | URL}
 */
export const isAddress = (value) =>
  typeof value === 'string' || typeof Object(value).href === 'string';

/**
 * @param {any} file Has `slice`, which gives bytes, a promise of them, or a Blob.
 * @param {string} label
 * @param {Access['count']} count
 * @returns {ByteSource}
 */
function sliced(file, label, count) {
  /** @type {ByteSource['read']} */
  async function read(start, end) {
    let slice;
    try {
      slice = await file.slice(start, end);
      slice = (await slice.arrayBuffer?.()) ?? slice;
    } catch (cause) {
      // So a File refuses to be read once it has changed on disk.
      if (Object(cause).name === 'NotReadableError') throw replaced(label, cause);
      throw fileError('FETCH', `${label} could not be read: ${reasonOf(cause)}.`, cause);
    }
    const bytes = ArrayBuffer.isView(slice) ? bytesOf(slice) : new Uint8Array(slice);
    count(bytes.length);
    if (bytes.length !== end - start) throw cutShort(label, bytes.length, end - start);
    return bytes;
  }
  return { label, byteLength: file.byteLength ?? file.size, read };
}

/**
 * Checks a caller's sources, and returns a function that opens each.
 * @param {unknown} sources
 * @param {Access} access
 * @returns {((signal: AbortSignal) => Promise<ByteSource>)[]}
 */
export function readSources(sources, access) {
  const isList = Array.isArray(sources);
  if (isList && sources.length === 0) throw new RangeError('sources is empty. Give it a file.');
  return Array.from(isList ? sources : [sources], (source, i) => {
    if (isAddress(source)) {
      const address = new Address(source, access);
      return async (signal) => {
        const opened = await openRemote(address, signal);
        return opened instanceof Uint8Array ? sliced(opened, address.label, () => {}) : opened;
      };
    }
    const field = isList ? `sources[${i}]` : 'source';
    if (typeof source?.slice !== 'function' || !((source.byteLength ?? source.size) >= 0))
      throw new TypeError(mustBe(field, "a URL, a Blob or hyparquet's AsyncBuffer", source));
    const label = source.name ? JSON.stringify(source.name) : field;
    return async () => sliced(source, label, access.count);
  });
}
