// Content decides the format wherever it can, because files are often misnamed or unnamed.

/* eslint-disable no-control-regex -- signatures are made of such bytes */

import { ReadError } from './errors.js';
import { looksLikeTable } from './formats/csv-dialect.js';
import { share } from './grid/cells.js';
import { detectLog } from './logs/log.js';

/** @type {[signature: RegExp, description: string][]} */
const UNSUPPORTED = [
  [
    /^\xd0\xcf\x11\xe0/,
    'an old or password-protected Office document. Save the sheet as CSV or xlsx',
  ],
  [/^\x28\xb5\x2f\xfd/, 'compressed with Zstandard. Unpack it first'],
  [/^\xfd7zXZ\0/, 'compressed with xz. Unpack it first'],
  [/^BZh\d1AY&SY/, 'compressed with bzip2. Unpack it first'],
  [/^\x04"M\x18/, 'compressed with LZ4. Unpack it first'],
  [/^\xff\x06\0\0sNaPpY/, 'compressed with Snappy. Unpack it first'],
  [/^\x1f\x9d/, 'compressed with Unix compress. Unpack it first'],
  [/^7z\xbc\xaf/, 'a 7-Zip archive. Unpack it first'],
  [/^Rar!\x1a/, 'a RAR archive. Unpack it first'],
  [/^.{257}ustar(\0| {2}\0)/s, 'a tar archive. Unpack it first'],
  [/^PARE[^]*[\0-\x08]/, 'encrypted Parquet. Save a copy without encryption'],
  [/^FEA1\0/, 'in version 1 of Feather. Save it in version 2, or as Parquet'],
  [/^ORC[^]*[\0-\x08]/, 'in the ORC format. Convert it to Parquet'],
  [/^Obj\x01/, 'in the Avro format. Convert it to Parquet'],
  [/^\x89HDF/, 'in the HDF5 format. Export a table as Parquet or CSV'],
  [/^\x80[\x04\x05]\x95/, 'a Python pickle. Export the table as Parquet or CSV'],
  [/^SQLite format 3\0/, 'an SQLite database. Export a table as CSV'],
  [/^.{8}DUCK[^]\0/s, 'a DuckDB database. Export a table as Parquet'],
  [/^%PDF-/, 'a PDF document. Export its data as CSV or plain text'],
  [/^\x89PNG/, 'a PNG image, not data'],
  [/^\xff\xd8\xff/, 'a JPEG image, not data'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'encoded as UTF-32. Save it as UTF-8'],
];

export const ZIP_START = /^PK(\x03\x04|\x05\x06)/;

// A bracket alone is not enough: lines of a log often begin with one.
const JSON_START = /^\s*(\{\s*["}]|\[\s*([[{"\]]|(-?[\d.]+|true|false|null)\s*(,|\]\s*$)))/;

const SAMPLE_LINES = 50;

const MARKUP_START =
  /^\s*(<!--[^]*?-->\s*)?<(!doctype|\?xml|html|head|body|meta|table|script|div)\b/i;

/**
 * @param {Uint8Array} head The file's first bytes.
 * @returns {'parquet' | 'arrow' | 'gzip' | 'zip' | undefined}
 */
export function detectBinaryFormat(head) {
  const start = String.fromCharCode(...head.subarray(0, 300));
  // Text can begin with the same letters, but has no control byte straight after them.
  if (start.startsWith('PAR1\x15')) return 'parquet';
  if (start.startsWith('ARROW1\0') || start.startsWith('\xff\xff\xff\xff')) return 'arrow';
  if (start.startsWith('\x1f\x8b')) return 'gzip';
  if (ZIP_START.test(start)) return 'zip';

  const unsupported = UNSUPPORTED.find(([signature]) => signature.test(start));
  if (unsupported) throw new ReadError(`The file is ${unsupported[1]}.`);
  return start.startsWith('PAR1') && head.includes(0) ? 'parquet' : undefined;
}

/**
 * @param {string} sample The file's first lines.
 * @param {string} extension In lower case, without the dot.
 * @returns {'csv' | 'json' | 'jsonl' | 'log' | 'words'}
 */
export function detectTextFormat(sample, extension) {
  const isNamedLines = ['jsonl', 'ndjson'].includes(extension);
  const lines = sample.trim().split(/\n\s*/, SAMPLE_LINES);
  // Lines of JSON may follow a program's banner, or start in the middle of a record.
  const isRecord = (/** @type {string} */ line) => /^\{.*\}\s*$/.test(line) && isJson(line);
  if (lines.length > 2 && !/^[[{]\s*$|\[\s*$/.test(lines[0]) && share(lines, isRecord) > 0.6)
    return 'jsonl';
  if (
    !MARKUP_START.test(sample) &&
    (isNamedLines || extension === 'json' || JSON_START.test(sample))
  ) {
    const [first, second] = lines;
    if (second !== undefined && isJson(first)) return 'jsonl';
    // One record alone, or a damaged first line, leaves only the name to go by.
    const mayBeLines = second === undefined ? first.startsWith('{') : isJson(second);
    return isNamedLines && mayBeLines ? 'jsonl' : 'json';
  }
  if (['parquet', 'arrow', 'arrows', 'feather'].includes(extension) && !looksLikeTable(sample)) {
    throw new ReadError(`The file is named .${extension}, but holds text. Did a download fail?`);
  }
  if (MARKUP_START.test(sample)) {
    throw new ReadError(
      'The file is a web page or XML, not a table. If it was downloaded, the site may have sent ' +
        'a sign-in or error page in its place.',
    );
  }
  const isNamedTable = ['csv', 'tsv', 'tab'].includes(extension);
  const log = detectLog(sample);
  // The rows of a table may have times, requests and JSON too. But its header does not.
  const hasTabs = lines[0].includes('\t');
  if (isNamedTable) return log?.isSure && log.startsWithEntry && !hasTabs ? 'log' : 'csv';
  if (log && (hasTabs ? log.isSure && log.startsWithEntry : log.isSure || log.startsWithEntry))
    return 'log';
  if (looksLikeTable(sample)) return 'csv';
  return log || extension === 'log' ? 'log' : 'words';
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
