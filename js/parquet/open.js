// Checks the options that opening and summarizing share, and reads the footers.
import { PARALLEL_FOOTERS } from '../base/tuning.js';
import { checkEventOptions, mustBe, numberError } from '../internal.js';
import { ParquetFile } from './file.js';
import { Address } from './http.js';
import { Reader } from './reader.js';
import { isAddress, readSources } from './sources.js';
import { ParquetStore } from './store.js';
import { attachSummary } from './summary/attach.js';
import { loadSummary } from './summary/format.js';
import { Turns } from './turns.js';

/** @import { Call } from './call.js' */
/** @import { Access } from './sources.js' */
/** @import { ParquetOptions } from './types.js' */

/**
 * @typedef {object} Opened
 * @property {Reader} reader
 * @property {{ bytes: number }} fetched
 * @property {AbortSignal | null} [signal] That of `requestInit`, which stops every call.
 */

export const SHARED_OPTIONS = ['orderBy', 'timeUnit', 'skipUntimed', 'compressors', 'requestInit'];

const DEFAULT_MAX_BYTES = 2 ** 29;

/**
 * @param {unknown} summary
 * @param {Access} access
 * @param {AbortSignal} signal
 */
async function readSummary(summary, access, signal) {
  if (summary === undefined) return undefined;
  if (isAddress(summary)) return loadSummary(await new Address(summary, access).whole(signal));
  if (typeof Object(summary).byteLength === 'number') return loadSummary(summary);
  throw new TypeError(mustBe('summary', 'a URL, or the bytes that summarizeParquet gave', summary));
}

/**
 * @param {unknown} sources
 * @param {ParquetOptions} options
 * @param {Call} call
 * @param {(fraction: number) => void} onProgress
 * @returns {Promise<Opened>}
 */
export async function open(sources, options, call, onProgress) {
  const { orderBy, timeUnit, skipUntimed, compressors, summary } = options;
  const { requestInit = {}, maxBytes = DEFAULT_MAX_BYTES } = options;
  checkEventOptions({ orderBy, timeUnit, skipUntimed });
  if (typeof maxBytes !== 'number' || !(maxBytes > 0))
    throw numberError('maxBytes', 'a number over 0', maxBytes);
  for (const [name, value = {}] of Object.entries({ compressors, requestInit }))
    if (typeof value !== 'object' || !value) throw new TypeError(mustBe(name, 'an object', value));

  const fetched = { bytes: 0 };
  /** @type {Access} */
  const access = { requestInit, count: (bytes) => void (fetched.bytes += bytes) };
  const [openers, turns] = [readSources(sources, access), new Turns(PARALLEL_FOOTERS)];
  let done = 0;
  const opening = openers.map(async (openSource) => {
    await turns.start();
    // After a failure the other files are not wanted, so its turn need not be passed on.
    call.signal.throwIfAborted();
    const file = await ParquetFile.open(await openSource(call.signal), call.signal);
    turns.end();
    onProgress(++done / openers.length);
    return file;
  });
  const [loaded, files] = await call.wait(
    Promise.all([readSummary(summary, access, call.signal), Promise.all(opening)]),
  );
  const store = new ParquetStore(files, { orderBy, timeUnit, skipUntimed });
  const reader = new Reader(store, maxBytes, compressors);
  reader.summary = loaded && attachSummary(loaded, store);
  return { reader, fetched, signal: requestInit.signal };
}
