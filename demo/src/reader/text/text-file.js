// The one place where bytes become text. Past it, no reader meets a byte-order mark, NUL
// padding or a decomposed accent.

/** @import { Context } from '../types.js' */

import { ReadError } from '../errors.js';
import { createDecoder, detectEncoding } from './encoding.js';

/**
 * @typedef {object} TextFile
 * @property {string} sample The first lines.
 * @property {AsyncIterable<string>} chunks All of the text, cut only after line ends.
 * @property {AsyncIterable<string>} rawChunks The same, but with carriage returns left in.
 * @property {() => boolean} isUnended Whether the latest chunk is a last line with no line end.
 */

export const CHUNK_BYTES = 1 << 18;

/** Random bytes give about 10%. Text gives none, or a few from a terminal or a printer. */
const MAX_CONTROL_SHARE = 0.02;

// eslint-disable-next-line no-control-regex -- they are what tells binary data from text
const CONTROL_CHARACTER = /[\x01-\x08\x0e-\x19\x1c-\x1f]/g;
// eslint-disable-next-line no-control-regex -- logs keep the escape codes of a terminal
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
const CODE_FENCE = /^```\w*$/gm;

/**
 * @param {Blob} file
 * @param {Uint8Array} head The file's first bytes.
 * @param {Context} context
 * @returns {TextFile}
 */
export function openText(file, head, context) {
  const encoding = context.options.encoding || detectEncoding(head);
  const isWhole = head.length === file.size;
  const start = createDecoder(encoding, context)(head, isWhole);
  if (isBinary(start)) {
    throw new ReadError('The file holds binary data that is neither Parquet nor Arrow.');
  }

  // Fences come along when data is copied from Markdown. Their lines stay, to keep the numbering.
  /** @type {(text: string) => string} */
  const tidy = start.startsWith('```')
    ? (text) => normalize(text).replace(CODE_FENCE, '')
    : normalize;
  const sample = withLineFeeds(
    tidy(isWhole ? start : start.slice(0, endOfLastLine(start) || undefined)),
  );
  if (isWhole && sample.trim() === '') throw new ReadError('The file is empty.');

  let isUnended = false;
  async function* readRawChunks() {
    const decode = createDecoder(encoding, context);
    let openLine = '';
    for (let offset = 0; offset < file.size; offset += CHUNK_BYTES) {
      const end = Math.min(offset + CHUNK_BYTES, file.size);
      const bytes = new Uint8Array(await file.slice(offset, end).arrayBuffer());
      const text = decode(bytes, end === file.size);
      const cut = endOfLastLine(text);
      if (cut > 0) {
        yield tidy(openLine + text.slice(0, cut));
        openLine = '';
      }
      openLine += text.slice(cut);
      context.advance(end / file.size);
    }
    if (openLine === '') return;
    isUnended = !openLine.endsWith('\r');
    yield tidy(isUnended ? `${openLine}\n` : openLine);
  }

  async function* readChunks() {
    for await (const chunk of readRawChunks()) yield withLineFeeds(chunk);
  }

  return { sample, chunks: readChunks(), rawChunks: readRawChunks(), isUnended: () => isUnended };
}

/** @param {string} text */
function withLineFeeds(text) {
  return text.replace(/\r\n?/g, '\n');
}

/**
 * Undoes what a terminal or a web page adds to text that is copied from it.
 * @param {string} text
 */
export function asTyped(text) {
  return text.replace(COLOUR_CODE, '').replaceAll('\u00a0', ' ');
}

/** @param {string} text */
export function countLineEnds(text) {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** @param {string} text */
function isBinary(text) {
  const controls = text.match(CONTROL_CHARACTER)?.length ?? 0;
  return controls > text.length * MAX_CONTROL_SHARE || text.startsWith('\0');
}

/**
 * Carriage returns at the very end do not count, since their line feed may be in the next piece.
 * @param {string} text
 */
function endOfLastLine(text) {
  let end = text.length;
  while (text[end - 1] === '\r') end--;
  const settled = text.slice(0, end);
  return Math.max(settled.lastIndexOf('\n'), settled.lastIndexOf('\r')) + 1;
}

/** @param {string} text */
function normalize(text) {
  return /[^\t-~]/.test(text) ? text.replace(/[\0\ufeff]/g, '').normalize() : text;
}
