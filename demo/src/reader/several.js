// Reads several files, such as rotated logs or monthly exports, as one table.

/** @import { Member } from './containers/members.js' */
/** @import { Context, Format, Source } from './types.js' */

import { claimName, withUniqueNames } from './columns/names.js';
import { concatenate } from './concatenate.js';
import { ReadError, TooLargeError } from './errors.js';
import { checkTableSize, checkUnpackedSize } from './limits.js';
import { Report } from './report.js';
import { readSource } from './source.js';
import { listed, quoted } from './wording.js';

/** @typedef {{ member: Member, format: Format, source: Source, report: Report }} Part */

const MAX_MEMBERS_OFFERED = 200;
const ALIKE = '';
const ALL = '*';

/** The share of a file's progress that unpacking it takes, if it is packed. */
const UNPACKING = 0.15;

/**
 * @param {Member[]} given
 * @param {Context} context
 * @returns {Promise<{ format: Format, source: Source }>}
 */
export async function readMembers(given, context) {
  if (given.length === 1) return readMember(given[0], context);
  const members = withUniqueLabels(given);
  const { member: wanted = ALIKE } = context.options;
  const chosen = members.find(({ name }) => name === wanted);
  context.guess({
    option: 'member',
    label: 'Files',
    value: chosen || wanted === ALL ? wanted : ALIKE,
    choices: [
      { value: ALIKE, label: 'all that are alike' },
      { value: ALL, label: 'all as one table' },
      ...members.slice(0, MAX_MEMBERS_OFFERED).map(({ name }) => ({ value: name, label: name })),
    ],
  });
  if (chosen) return readMember(chosen, context);

  const all = await readEach(members, context);
  const parts = wanted === ALL ? all : largestAlike(all);
  const others = all.filter((part) => !parts.includes(part)).map(({ member }) => member.name);
  if (others.length > 0)
    context.note(`Left out ${listed(others)}, whose columns are different.`, 'loss');
  passOnReports(parts, context);
  if (parts.length === 1) return parts[0];
  return { format: parts[0].format, source: concatenate(parts, context) };
}

/**
 * @param {Member} member
 * @param {Context} context
 * @param {number} [heldBytes] Of the files that were read before it.
 */
async function readMember(member, context, heldBytes = 0) {
  let start = 0;
  const leaf = await member.open((fraction) => context.advance((start = UNPACKING) * fraction));
  const byteLength = leaf.file.size;
  checkUnpackedSize(heldBytes + byteLength);
  /** @param {number} fraction */
  const advance = (fraction) => context.advance(start + fraction * (1 - start));
  return { ...(await readSource(leaf, { ...context, advance })), byteLength };
}

/**
 * Sorted by name, with numbers in their order, so that rows without a time stay in sequence.
 * @param {Member[]} members
 */
function withUniqueLabels(members) {
  const taken = new Set([ALIKE, ALL]);
  return members
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
    .map((member) => ({ ...member, name: claimName(member.name || 'unnamed', taken) }));
}

/**
 * A file is left out with a note if it cannot be read, or would take the table past the limits.
 * @type {(members: Member[], context: Context) => Promise<Part[]>}
 */
async function readEach(members, context) {
  /** @type {Part[]} */
  const parts = [];
  /** The names of the files that each message is about. @type {Map<string, string[]>} */
  const faults = new Map();
  const totalSize = members.reduce((total, { size }) => total + size, 1);
  let doneSize = 0;
  let held = { bytes: 0, rows: 0, cells: 0 };
  for (const member of members) {
    const report = new Report();
    const { note, noteColumn, guess } = report;
    /** @param {number} fraction */
    const advance = (fraction) => context.advance((doneSize + fraction * member.size) / totalSize);
    const own = { ...context, note, noteColumn, guess, advance };
    try {
      const { format, source, byteLength } = await readMember(member, own, held.bytes);
      const rows = source.columns[0].codes.length;
      const total = {
        bytes: held.bytes + byteLength,
        rows: held.rows + rows,
        cells: held.cells + rows * source.columns.length,
      };
      checkTableSize(total.rows, total.cells / total.rows);
      held = total;
      const columns = withUniqueNames(source.columns, own);
      parts.push({ member, format, source: { ...source, columns }, report });
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      const isOverflow = error instanceof TooLargeError && parts.length > 0;
      const message = isOverflow
        ? 'Together the files are past the limits on size.'
        : error.message;
      faults.set(message, [...(faults.get(message) ?? []), member.name]);
    }
    doneSize += member.size;
  }
  for (const [message, names] of faults) {
    if (parts.length === 0)
      throw new ReadError(`None of the files can be read. In ${quoted(names[0])}: ${message}`);
    context.note(`Left out ${listed(names)}. ${message}`, 'loss');
  }
  return parts;
}

/**
 * The largest table, and those that have most of their columns or its columns in common with it.
 * @param {Part[]} parts
 */
function largestAlike(parts) {
  /** @param {Part} part Prose, such as a README, is the last choice. */
  const weightOf = ({ format, source: { columns } }) =>
    format === 'words' ? 0 : columns.length * columns[0].codes.length;
  const main = parts.reduce((best, part) => (weightOf(part) > weightOf(best) ? part : best));
  const names = new Set(main.source.columns.map(({ name }) => name));
  return parts.filter(({ source: { columns } }) => {
    const shared = columns.filter(({ name }) => names.has(name)).length;
    return shared > Math.min(names.size, columns.length) / 2;
  });
}

/**
 * A note that is not about all the files names those that it is about.
 * @type {(parts: Part[], context: Context) => void}
 */
function passOnReports(parts, { note, guess }) {
  /** @type {Map<string, { weight: Parameters<typeof note>[1], names: string[] }>} */
  const notes = new Map();
  for (const { member, report } of parts) {
    for (const { sentence, weight } of report.weightedNotes) {
      notes.set(sentence, { weight, names: [...(notes.get(sentence)?.names ?? []), member.name] });
    }
  }
  for (const [sentence, { weight, names }] of notes) {
    const isGeneral = names.length === parts.length && (weight !== 'loss' || parts.length === 1);
    note(isGeneral ? sentence : `In ${listed(names)}: ${sentence}`, weight);
  }
  // One control serves all the files, and shows what was guessed for the first.
  for (const { report } of parts.toReversed()) report.guesses.forEach(guess);
}
