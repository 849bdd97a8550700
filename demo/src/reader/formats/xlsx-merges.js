// A merged cell has its value in its first row only. This repeats it in the others.

/** @import { FileEntry } from '@zip.js/zip.js' */
/** @import { Context } from '../types.js' */

import { unzip } from '../containers/zip.js';

/** @typedef {{ position: number, firstLine: number, lastLine: number }} Merge */

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g;

/**
 * Merges are listed after the rows, so they are looked for in a pass of their own, with no parser.
 * @param {FileEntry} sheet
 * @param {Context['advance']} advance
 * @returns {Promise<Merge[]>} Those of several rows, with the last first.
 */
export async function readMerges(sheet, advance) {
  const decoder = new TextDecoder();
  let tail = '';
  let isInList = false;
  /** @param {Uint8Array} bytes */
  function take(bytes) {
    const text = decoder.decode(bytes);
    isInList ||= text.includes('mergeCell') || (tail + text.slice(0, 9)).includes('mergeCell');
    tail = isInList ? tail + text : text.slice(-20);
  }
  await unzip(sheet, take, () => advance(0));
  return Array.from(tail.matchAll(MERGE), ([, letters, first, last]) => ({
    position: positionOf(letters),
    firstLine: Number(first),
    lastLine: Number(last),
  }))
    .filter(({ firstLine, lastLine }) => lastLine > firstLine)
    .sort((a, b) => b.firstLine - a.firstLine || b.position - a.position);
}

/**
 * @param {Merge[]} merges
 * @param {Context} context
 * @returns {(cells: (string | number)[], line: number) => void} Takes the rows in order.
 */
export function createMergeFiller(merges, { options, note, guess }) {
  /** @type {(Merge & { value: string | number })[]} */
  let open = [];

  /** A number at the left of a table labels its rows. Elsewhere it would be summed many times. */
  function fillsAmounts() {
    const { mergedNumbers: value = 'once' } = options;
    const choices = [
      { value: 'once', label: 'counted once' },
      { value: 'fill', label: 'repeated in each row' },
    ];
    guess({ option: 'mergedNumbers', label: 'Merged numbers', value, choices });
    if (value === 'once') note('A number in a merged cell counts in its first row only.', 'guess');
    return value === 'fill';
  }

  return (cells, line) => {
    if (open.length > 0) open = open.filter(({ lastLine }) => line <= lastLine);
    // Filling a row that is otherwise empty would count the merged cell twice.
    for (const { position, value } of cells.some((cell) => cell !== '') ? open : []) {
      while (cells.length < position) cells.push('');
      cells[position] = value;
      note('Repeated merged cells in each of their rows.');
    }
    while (merges.length > 0 && merges[merges.length - 1].firstLine <= line) {
      const merge = /** @type {Merge} */ (merges.pop());
      const value = merge.firstLine === line ? (cells[merge.position] ?? '') : '';
      const isAmount = typeof value === 'number' && cells.slice(0, merge.position).some(Boolean);
      if (value !== '' && (!isAmount || fillsAmounts())) open.push({ ...merge, value });
    }
  };
}

/** @param {string} reference Such as "AB12". */
export function positionOf(reference) {
  let position = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) {
    position = 26 * position + (reference.charCodeAt(at) & 31);
  }
  return Math.max(position - 1, 0);
}
