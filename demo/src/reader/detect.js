// Content decides the format wherever it can, because files are often misnamed or unnamed.

import { ReadError } from './errors.js';
import { looksLikeTable } from './formats/csv-layout.js';

/** @type {[signature: string, description: string][]} */
const UNSUPPORTED = [
  ['PK\x03\x04', 'a ZIP archive or a workbook. Unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an old Office document. Save the sheet as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard. Unpack it first'],
  ['SQLite format 3\0', 'an SQLite database. Export a table as CSV'],
  ['%PDF-', 'a PDF document. Export its data as CSV or plain text'],
  ['\x89PNG', 'a PNG image, not data'],
  ['\xff\xd8\xff', 'a JPEG image, not data'],
  ['\xff\xfe\0\0', 'encoded as UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'encoded as UTF-32. Save it as UTF-8'],
];

// A bracket alone is not enough: lines of a log often begin with one.
const JSON_START = /^\s*(\{\s*["}]|\[\s*([[{"\]]|(-?[\d.]+|true|false|null)\s*(,|\]\s*$)))/;

/**
 * @param {Uint8Array} head The file's first bytes.
 * @returns {'parquet' | 'arrow' | undefined}
 */
export function detectBinaryFormat(head) {
  const start = String.fromCharCode(...head.subarray(0, 16));
  // Text can begin with the same letters, but has no control byte straight after them.
  if (start.startsWith('PAR1\x15')) return 'parquet';
  if (start.startsWith('ARROW1\0') || start.startsWith('\xff\xff\xff\xff')) return 'arrow';

  const unsupported = UNSUPPORTED.find(([signature]) => start.startsWith(signature));
  if (unsupported) throw new ReadError(`The file is ${unsupported[1]}.`);
  return start.startsWith('PAR1') && head.includes(0) ? 'parquet' : undefined;
}

/**
 * @param {string} sample The file's first lines.
 * @param {string} extension In lower case, without the dot.
 * @returns {'csv' | 'json' | 'jsonl' | 'words'}
 */
export function detectTextFormat(sample, extension) {
  const isNamedLines = ['jsonl', 'ndjson'].includes(extension);
  if (isNamedLines || extension === 'json' || JSON_START.test(sample)) {
    const [first, second] = sample.trim().split(/\n\s*/, 2);
    if (second !== undefined && isJson(first)) return 'jsonl';
    // One record alone, or a damaged first line, leaves only the name to go by.
    const mayBeLines = second === undefined ? first.startsWith('{') : isJson(second);
    return isNamedLines && mayBeLines ? 'jsonl' : 'json';
  }
  if (['parquet', 'arrow', 'arrows', 'feather'].includes(extension) && !looksLikeTable(sample)) {
    throw new ReadError(`The file is named .${extension}, but holds text. Did a download fail?`);
  }
  return ['csv', 'tsv', 'tab'].includes(extension) || looksLikeTable(sample) ? 'csv' : 'words';
}

/** @param {string} text */
function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
