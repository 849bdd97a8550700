// Lists the files that were given, with those inside ZIP archives, and unpacks one on demand.

/** @import { Context, Input, Leaf } from '../types.js' */

import { detectBinaryFormat, ZIP_START } from '../detect.js';
import { ReadError } from '../errors.js';
import { checkFileSize, checkUnpackedSize } from '../limits.js';
import { gunzip } from './gzip.js';

/**
 * @typedef {object} Member
 * @property {string} name
 * @property {number} size
 * @property {(advance: Context['advance']) => Promise<Leaf>} open
 */

/** Enough of a file to tell its format, encoding and layout. */
const HEAD_BYTES = 1 << 16;

/** An archive can hold itself. */
const MAX_CONTAINERS = 3;

/**
 * @param {Input} file
 * @param {Context['advance']} advance
 * @param {number} [depth] How many containers the file was in.
 * @param {{ bytes: number }} [held] Of the archives inside archives, which stay unpacked.
 * @returns {Promise<Member[]>} The file itself, unless it is an archive.
 */
export async function listMembers(file, advance, depth = 0, held = { bytes: 0 }) {
  const name = file.name ?? '';
  const archive = await archiveIn(file);
  if (!archive || archive.isWorkbook) {
    return [{ name, size: file.size, open: (advance) => openLeaf(file, advance, depth) }];
  }
  checkDepth(depth + 1);
  const { unzipFile } = await import('./zip.js');
  const members = [];
  for (const [path, entry] of archive.entries) {
    /** @type {Member['open']} */
    const open = async (advance) => openLeaf(await unzipFile(entry, advance), advance, depth + 1);
    if (/\.zip$/i.test(path)) {
      checkUnpackedSize((held.bytes += entry.uncompressedSize));
      const inner = await unzipFile(entry, () => advance(0));
      members.push(await listMembers(inner, advance, depth + 1, held));
    } else {
      members.push({ name: path, size: entry.uncompressedSize, open });
    }
  }
  return members.flat();
}

/** @type {(file: Input, advance: Context['advance'], depth: number) => Promise<Leaf>} */
async function openLeaf(file, advance, depth) {
  checkFileSize(file.size);
  checkDepth(depth);
  const name = file.name ?? '';
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const binary = detectBinaryFormat(head);
  if (binary === 'gzip') {
    const inner = new File([await gunzip(file, advance)], name.replace(/\.gz(ip)?$/i, ''));
    return openLeaf(inner, advance, depth + 1);
  }
  if (binary !== 'zip') return { file, name, head, binary };
  const archive = await archiveIn(file);
  if (archive?.isWorkbook) return { file, name, head, parts: archive.entries };
  const [only, ...others] = await listMembers(file, advance, depth);
  if (others.length > 0) throw packedTooOften();
  return only.open(advance);
}

/** @param {Input} file */
async function archiveIn(file) {
  if (file.size > 0) checkFileSize(file.size);
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 4).arrayBuffer()));
  if (!ZIP_START.test(start)) return undefined;
  const { isWorkbook, listZip } = await import('./zip.js');
  const entries = await listZip(file);
  return { entries, isWorkbook: isWorkbook(entries) };
}

/** @param {number} depth */
function checkDepth(depth) {
  if (depth > MAX_CONTAINERS) throw packedTooOften();
}

function packedTooOften() {
  return new ReadError('The file is packed too many times. Unpack it first.');
}
