/** @import { FileEntry } from '@zip.js/zip.js' */
/** @import { Context } from '../types.js' */

import { BlobReader, configure, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { decodeOrExplain, ReadError } from '../errors.js';
import { checkUnpackedSize } from '../limits.js';
import { collect, PIECE_BYTES } from './collect.js';

// The reader is in a worker already, and the platform does the inflating.
configure({ useWebWorkers: false, chunkSize: 4 * PIECE_BYTES });

/** What desktops add to an archive unasked. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$|desktop\.ini$)/;

/** @type {[member: RegExp, description: string][]} */
const DOCUMENTS = [
  [/^xl\/workbook\.bin$/, 'a binary workbook (xlsb). Save it as xlsx or CSV'],
  [/^META-INF\/manifest\.xml$/, 'an OpenDocument file. Save the sheet as xlsx or CSV'],
  [/^Index\/Document\.iwa$/, 'a Numbers or Pages document. Export it as xlsx or CSV'],
  [/^(word\/document|ppt\/presentation)\.xml$/, 'a Word or PowerPoint document, not data'],
];

/**
 * @param {Blob} file
 * @returns {Promise<Map<string, FileEntry>>} The archive's files by path.
 */
export async function listZip(file) {
  const entries = await decodeOrExplain('ZIP', () =>
    new ZipReader(new BlobReader(file)).getEntries(),
  );
  const files = entries
    .filter((entry) => !entry.directory)
    // Some programs on Windows write backslashes.
    .map((entry) => Object.assign(entry, { filename: entry.filename.replaceAll('\\', '/') }))
    .filter(({ filename }) => !CLUTTER.test(filename));
  const document = DOCUMENTS.find(([path]) => files.some(({ filename }) => path.test(filename)));
  if (document) throw new ReadError(`The file is ${document[1]}.`);
  if (files.length === 0) throw new ReadError('The ZIP archive is empty.');
  return new Map(files.map((entry) => [entry.filename, entry]));
}

/** @param {Map<string, FileEntry>} members */
export function isWorkbook(members) {
  return [...members.keys()].some((path) => /^(xl\/workbook\.xml|_rels\/\.rels)$/i.test(path));
}

/** @type {(entry: FileEntry, advance: Context['advance']) => Promise<File>} */
export async function unzipFile(entry, advance) {
  return new File([await collect((take) => unzip(entry, take, advance))], entry.filename);
}

/**
 * @param {FileEntry} entry
 * @param {(bytes: Uint8Array<ArrayBuffer>) => void} take
 * @param {Context['advance']} advance
 */
export async function unzip(entry, take, advance) {
  if (entry.encrypted) throw new ReadError('The ZIP archive has a password. Unpack it first.');
  if (![0, 8].includes(entry.compressionMethod)) {
    const names = /** @type {Record<number, string>} */ ({
      9: 'Deflate64',
      12: 'bzip2',
      14: 'LZMA',
      93: 'Zstandard',
      95: 'xz',
    });
    const method = names[entry.compressionMethod] ?? `method ${entry.compressionMethod}`;
    throw new ReadError(`The ZIP archive is compressed with ${method}. Unpack it first.`);
  }
  checkUnpackedSize(entry.uncompressedSize);
  let size = 0;
  const sink = new WritableStream({
    write(bytes) {
      if ((size += bytes.length) > entry.uncompressedSize)
        throw new Error('it is larger than it says');
      take(bytes);
      advance(size / entry.uncompressedSize);
    },
  });
  await decodeOrExplain('ZIP', () => entry.getData(sink, { checkCrc32: true }));
}
