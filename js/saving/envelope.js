// The envelope of a saved index: a header, then tagged sections. docs/format.md gives the bytes.
import { mustBe } from '../base/arguments.js';
import { bytesOf, viewOf } from '../base/bytes.js';
import { damaged, loadError } from '../base/load-errors.js';
import { RETURNED_BYTES } from '../base/tuning.js';
import { checksum } from '../wasm/checksum.js';

const MAGIC = 'RANGEFRQ';
const VERSION = 3;
const AT = { checksum: 8, version: 16, holder: 20, length: 24, sections: 32 };
const SECTION_HEAD = 8;

const HOLDER_TAGS = {
  FrequencyIndex: 'FREQ',
  PointIndex: 'PNTS',
  FrequencyTable: 'TABL',
  summary: 'SUMM',
};

/** @typedef {keyof typeof HOLDER_TAGS} Holder */
/** @typedef {[tag: string, bytes: Uint8Array]} Section */

/**
 * @param {Uint8Array} bytes
 * @param {number} at
 */
const tagAt = (bytes, at) => String.fromCharCode(...bytes.subarray(at, at + 4));

/** @param {string} text */
const ascii = (text) => Array.from(text, (letter) => letter.charCodeAt(0));

/**
 * A later release may add such sections, which this one passes over.
 * @param {string} tag
 */
export const isOptional = (tag) => /^[a-z]/.test(tag);

/** @param {number} size */
const padded = (size) => Math.ceil(size / 8) * 8;

/**
 * The bytes that a section takes beside its payload: its tag, length and padding.
 * @param {number} size
 */
export const framingOf = (size) => SECTION_HEAD + padded(size) - size;

/**
 * The size of an envelope around sections of these sizes.
 * @param {number[]} sizes
 */
export function savedSize(sizes) {
  return sizes.reduce((sum, size) => sum + size + framingOf(size), AT.sections);
}

/**
 * Bytes that will be a section of a larger envelope. Where an engine lets a buffer shrink, `save`
 * gives their memory back as soon as it has copied them, without waiting for a garbage collection.
 * @param {number} size
 */
export const passingBytes = (size) =>
  new Uint8Array(new ArrayBuffer(size, size < RETURNED_BYTES ? {} : { maxByteLength: size }));

/**
 * Copies bytes, and empties them as it goes if they are passing ones.
 * @param {Uint8Array} bytes
 * @param {Uint8Array} target
 */
function move(bytes, target) {
  const { buffer } = bytes;
  if (!(buffer instanceof ArrayBuffer && buffer.resizable)) return target.set(bytes);
  while (bytes.length > 0) {
    const left = Math.max(0, bytes.length - RETURNED_BYTES);
    target.set(bytes.subarray(left), left);
    buffer.resize(left);
  }
}

/**
 * @param {Holder} holder
 * @param {Section[]} sections
 */
export function save(
  holder,
  sections,
  allocate = (/** @type {number} */ size) => new Uint8Array(size),
) {
  const saved = allocate(savedSize(sections.map(([, bytes]) => bytes.length)));
  const view = viewOf(saved);
  saved.set(ascii(MAGIC));
  view.setUint32(AT.version, VERSION, true);
  saved.set(ascii(HOLDER_TAGS[holder]), AT.holder);
  view.setBigUint64(AT.length, BigInt(saved.length), true);
  let at = AT.sections;
  for (const [tag, bytes] of sections) {
    saved.set(ascii(tag), at);
    view.setUint32(at + 4, bytes.length, true);
    const start = at + SECTION_HEAD;
    at = start + padded(bytes.length);
    move(bytes, saved.subarray(start));
  }
  view.setBigUint64(AT.checksum, checksum(saved.subarray(AT.version)), true);
  return saved;
}

/** @param {unknown} source */
function asBytes(source) {
  if (ArrayBuffer.isView(source)) return bytesOf(source);
  // By its tag, since a buffer may come from another realm.
  if (/^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(source))) {
    return new Uint8Array(/** @type {ArrayBuffer} */ (source));
  }
  throw new TypeError(mustBe('bytes', 'an ArrayBuffer or a view of one', source));
}

/**
 * @param {Uint8Array} saved
 * @param {Holder} holder
 */
function checkHeader(saved, holder) {
  if (!MAGIC.startsWith(tagAt(saved, 0) + tagAt(saved, 4))) {
    throw loadError(
      'FOREIGN',
      `These bytes are not a rangefreq index: they lack its magic number.`,
    );
  }
  /** @param {string} expected */
  const truncated = (expected) =>
    loadError('TRUNCATED', `The saved index is truncated: ${saved.length} bytes of ${expected}.`);
  if (saved.length < AT.sections) throw truncated(`at least ${AT.sections}`);
  const view = viewOf(saved);
  const version = view.getUint32(AT.version, true);
  if (version > VERSION) {
    const versions = `format version ${version}, and this release reads up to ${VERSION}`;
    throw loadError('NEWER', `The saved index is newer: it has ${versions}. Upgrade rangefreq.`);
  }
  if (version === 0) throw damaged('it has no format version');
  const length = Number(view.getBigUint64(AT.length, true));
  if (saved.length < length) throw truncated(`${length}`);
  if (saved.length > length) throw damaged(`${saved.length - length} bytes follow its end`);
  if (view.getBigUint64(AT.checksum, true) !== checksum(saved.subarray(AT.version))) {
    throw damaged('its checksum does not match');
  }
  const [found] =
    Object.entries(HOLDER_TAGS).find(([, tag]) => tag === tagAt(saved, AT.holder)) ?? [];
  if (!found) throw damaged('it names no class');
  if (found !== holder) {
    const cure = found === 'summary' ? 'give them to openParquet' : `use ${found}.load()`;
    throw loadError('FOREIGN', `These bytes hold a ${found}, not a ${holder}: ${cure}.`);
  }
}

/**
 * Splits bytes into sections, which are views of them.
 * @param {Uint8Array} bytes
 */
export function splitSections(bytes) {
  const view = viewOf(bytes);
  /** @type {Section[]} */
  const sections = [];
  for (let at = 0; at < bytes.length;) {
    const start = at + SECTION_HEAD;
    const size = start <= bytes.length ? view.getUint32(at + 4, true) : Infinity;
    if (start + size > bytes.length) throw damaged('a section runs past the end');
    sections.push([tagAt(bytes, at), bytes.subarray(start, start + size)]);
    at = start + padded(size);
  }
  return sections;
}

/**
 * Checks the envelope, and returns the contents of its sections by tag.
 * @param {unknown} source
 * @param {Holder} holder
 * @param {RegExp} outline What the tags that are not optional, joined by spaces, must match.
 */
export function unsave(source, holder, outline) {
  const saved = asBytes(source);
  checkHeader(saved, holder);
  const sections = splitSections(saved.subarray(AT.sections)).filter(([tag]) => !isOptional(tag));
  if (!outline.test(sections.map(([tag]) => tag).join(' '))) {
    throw damaged(`its sections are not those of a ${holder}`);
  }
  /** @type {Record<string, Uint8Array[]>} */
  const byTag = {};
  for (const [tag, bytes] of sections) (byTag[tag] ??= []).push(bytes);
  return byTag;
}
