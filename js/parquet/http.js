// Reads ranges of a file on a static host.
//
// Every request has one range with a start, and no other header of ours, because CORS lets those
// through without a preflight. That rules out `bytes=-N` and `If-Match`, so the length comes from a
// first request, and versions are told apart by the headers of the responses.
import { WHOLE_FILE_BYTES } from '../base/tuning.js';
import { checksum, concatenate } from '../internal.js';
import { cutShort, fileError, reasonOf, replaced } from './errors.js';

/** @import { Access, ByteSource } from './sources.js' */

const VALIDATORS = ['ETag', 'Last-Modified'];

/**
 * The first byte and the file's length, as far as a response tells them.
 * @param {Response} response
 */
function contentRangeOf({ headers }) {
  const [, start, length] = headers.get('Content-Range')?.match(/^bytes (\d+)-\d+\/(\d+)?/) ?? [];
  return { start: start ? Number(start) : undefined, length: length ? Number(length) : undefined };
}

/**
 * Without the parts that may be a password or a signature.
 * @param {string | URL} url
 */
const bare = (url) =>
  String(url)
    .replace(/[?#].*/s, '')
    .replace(/\/\/[^/]*@/, '//');

/** @param {string} text */
const checksumOf = (text) => checksum(new TextEncoder().encode(text));

/** @param {Response} response */
const discardBody = ({ body }) => void body?.cancel().catch(() => {});

/** @param {string} url One that fetch has refused, or could not reach. */
function cureFor(url) {
  if (/^\w+:\/\/[^/?#]*@/.test(url)) return 'Send credentials in the headers of requestInit.';
  return 'location' in globalThis || /^https?:/i.test(url)
    ? 'Check the address. A host of another origin must send Access-Control-Allow-Origin.'
    : 'Give a whole http address, or for a local file a Blob, such as fs.openAsBlob makes.';
}

/** One address, and how to speak of it. */
export class Address {
  #url;
  #access;

  /**
   * @param {string | URL} url
   * @param {Access} access
   */
  constructor(url, access) {
    this.#url = url;
    this.#access = access;
    this.label = JSON.stringify(bare(url).slice(0, 200));
  }

  /**
   * @param {AbortSignal} signal
   * @param {{ range?: string, method?: string }} [request]
   */
  async request(signal, { range, method = 'GET' } = {}) {
    const { requestInit } = this.#access;
    const headers = new Headers(requestInit.headers);
    if (range) headers.set('Range', `bytes=${range}`);
    // Chromium's cache would make the ranges of one file wait for each other.
    /** @type {RequestInit} */
    const defaults = range ? { cache: 'no-store' } : {};
    try {
      return await fetch(this.#url, { ...defaults, ...requestInit, method, headers, signal });
    } catch (cause) {
      throw this.#failure(signal, cause, cureFor(String(this.#url)));
    }
  }

  /**
   * @param {Response} response
   * @param {number} most
   * @param {AbortSignal} signal
   * @returns {Promise<Uint8Array | undefined>} Undefined if it has more bytes than `most`.
   */
  async bodyOf(response, most, signal) {
    if (Number(response.headers.get('Content-Length')) > most) return discardBody(response);
    const reader = response.body?.getReader();
    const pieces = [];
    let length = 0;
    try {
      for (let piece; (piece = (await reader?.read())?.value);) {
        this.#access.count(piece.length);
        if ((length += piece.length) > most) return void (await reader?.cancel());
        pieces.push(piece);
      }
    } catch (cause) {
      throw this.#failure(signal, cause, 'Try again.');
    }
    const bytes = new Uint8Array(length);
    concatenate(pieces, bytes);
    return bytes;
  }

  /** @param {AbortSignal} signal */
  async whole(signal) {
    const response = await this.request(signal);
    if (!response.ok) throw this.refusal(response);
    return /** @type {Uint8Array} */ (await this.bodyOf(response, Infinity, signal));
  }

  /** @param {Response} response */
  refusal(response) {
    discardBody(response);
    const status = `${response.status} ${response.statusText}`.trim();
    return fileError('FETCH', `${this.label} could not be fetched: its host answered ${status}.`);
  }

  /**
   * @param {AbortSignal} signal
   * @param {any} cause
   * @param {string} cure
   */
  #failure(signal, cause, cure) {
    if (signal.aborted) return signal.reason;
    // Node keeps the reason one level down.
    const reason = reasonOf(cause?.cause?.message ? cause.cause : cause).replace(/\S*\/\S*/g, bare);
    return fileError('FETCH', `${this.label} could not be fetched: ${reason}. ${cure}`, cause);
  }
}

/** @param {Address} address */
const ignoresRanges = ({ label }) =>
  fileError(
    'FETCH',
    `The host of ${label} ignores the Range header, so it would send the whole file. Use one that ` +
      'answers 206 with Content-Range, or download the file yourself and pass it as a Blob.',
  );

/** @implements {ByteSource} */
class RemoteFile {
  #address;
  #validators;

  /**
   * @param {Address} address
   * @param {number} byteLength
   * @param {Response} first
   */
  constructor(address, byteLength, { headers, url }) {
    this.#address = address;
    this.#validators = VALIDATORS.map((name) => headers.get(name));
    this.label = address.label;
    this.byteLength = byteLength;
    // Only a strong ETag vouches for the bytes (RFC 9110, section 15.3.7.3).
    const etag = headers.get('ETag') ?? 'W/';
    this.mayChangeUnseen = etag.startsWith('W/');
    if (!this.mayChangeUnseen)
      this.version = { address: checksumOf(bare(url)), etag: checksumOf(etag) };
  }

  /** @type {ByteSource['read']} */
  async read(start, end, signal) {
    const address = this.#address;
    const response = await address.request(signal, { range: `${start}-${end - 1}` });
    // A range that was there has gone.
    if (response.status === 416 || (response.ok && this.#isOtherVersion(response))) {
      discardBody(response);
      throw replaced(this.label);
    }
    if (!response.ok) throw address.refusal(response);
    const from = response.status === 206 ? (contentRangeOf(response).start ?? start) : 0;
    const bytes = await address.bodyOf(response, end - start, signal);
    if (!bytes || from !== start) throw ignoresRanges(address);
    if (bytes.length < end - start) throw cutShort(this.label, bytes.length, end - start);
    return bytes;
  }

  /** @param {Response} response */
  #isOtherVersion(response) {
    if ((contentRangeOf(response).length ?? this.byteLength) !== this.byteLength) return true;
    // An ETag settles the matter, since uploading the same bytes again changes only the date.
    for (const [i, name] of VALIDATORS.entries()) {
      const [first, now] = [this.#validators[i], response.headers.get(name)];
      if (first !== null && now !== null) return first !== now;
    }
    return false;
  }
}

/**
 * For a host that does not let pages of other origins read Content-Range.
 * @param {Address} address
 * @param {AbortSignal} signal
 */
async function lengthFromHead(address, signal) {
  // With a range, fetch asks for the bytes as they are, and not for a compressed copy.
  const head = await address.request(signal, { method: 'HEAD', range: '0-' }).catch(() => {});
  if (signal.aborted) throw signal.reason;
  const length = head?.ok ? Number(head.headers.get('Content-Length')) : 0;
  if (length > 0) return length;
  throw fileError(
    'FETCH',
    `The length of ${address.label} is unknown, since its host hides Content-Range and gives none ` +
      'for HEAD. Have it send "Access-Control-Expose-Headers: Content-Range, ETag".',
  );
}

/**
 * @param {Address} address
 * @param {AbortSignal} signal
 * @returns {Promise<ByteSource | Uint8Array>} All of a small file whose host does not serve ranges.
 */
export async function openRemote(address, signal) {
  // Some servers, such as Vite's, take an end of 0 for no end.
  const response = await address.request(signal, { range: '0-3' });
  // Only an empty file lacks a first byte.
  if (response.status === 416) return new Uint8Array(0);
  if (!response.ok) throw address.refusal(response);
  const bytes = await address.bodyOf(response, WHOLE_FILE_BYTES, signal);
  if (!bytes) throw ignoresRanges(address);
  if (response.status !== 206) return bytes;
  const length = contentRangeOf(response).length ?? (await lengthFromHead(address, signal));
  return new RemoteFile(address, length, response);
}
