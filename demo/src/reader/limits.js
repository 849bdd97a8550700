// A tab that runs out of memory dies without a word, so these limits stop well short of that.

import { ReadError, TooLargeError } from './errors.js';
import { counted } from './wording.js';

const MEGABYTE = 1e6;
const MAX_BYTES = 300 * MEGABYTE;
const MAX_ROWS = 10e6;
const MAX_COLUMNS = 5000;
const MAX_CELLS = 100e6;

/** @param {number} byteLength */
export function checkFileSize(byteLength) {
  if (byteLength === 0) throw new ReadError('The file is empty.');
  if (byteLength > MAX_BYTES) {
    const size = Math.ceil(byteLength / MEGABYTE);
    throw new TooLargeError(
      `The file is too large: ${size} MB, and the limit is ${MAX_BYTES / MEGABYTE} MB.`,
    );
  }
}

/** @param {number} byteLength Of what has come out of a container so far, or is due to. */
export function checkUnpackedSize(byteLength) {
  if (byteLength > MAX_BYTES) {
    throw new TooLargeError(
      `The file is too large: it unpacks to more than the limit of ${MAX_BYTES / MEGABYTE} MB.`,
    );
  }
}

/**
 * @param {number} rowCount
 * @param {number} columnCount
 */
export function checkTableSize(rowCount, columnCount) {
  if (rowCount > MAX_ROWS) throw tooMany(MAX_ROWS, 'row');
  if (columnCount > MAX_COLUMNS) throw tooMany(MAX_COLUMNS, 'column');
  if (rowCount * columnCount > MAX_CELLS) throw tooMany(MAX_CELLS, 'cell');
}

/**
 * @param {number} limit
 * @param {string} noun
 */
function tooMany(limit, noun) {
  return new TooLargeError(`The file is too large: it has more than ${counted(limit, noun)}.`);
}
