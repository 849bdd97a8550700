// Feeds text to Papa Parse piece by piece, and keeps track of lines for the sake of messages.

/** @import { Note } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */
/** @import { Dialect } from './csv-dialect.js' */

import Papa from 'papaparse';
import { ReadError } from '../errors.js';
import { countLineEnds, withLineFeeds } from '../text/text-file.js';
import { cutOff } from '../wording.js';
import { SEPARATOR_LINE } from './csv-dialect.js';

/** A quoted field this long has lost its closing quote. Stopping spares a parse of the rest. */
const MAX_OPEN_ROW_LENGTH = 1 << 23;

/**
 * @param {TextFile} file
 * @param {Dialect} dialect
 * @param {Note} note
 * @returns {AsyncGenerator<{ rows: string[][], lines: number[] }>}
 */
export async function* parseRows(file, dialect, note) {
  const parser = new Papa.Parser(dialect);
  let openRow = '';
  let nextLine = 1;

  for await (const chunk of file.rawChunks) {
    const raw = openRow + chunk;
    const fed = withLineFeeds(raw);
    const text = nextLine === 1 ? fed.replace(SEPARATOR_LINE, '\n') : fed;
    /** @type {Papa.ParseResult<string[]>} */
    const { data: rows, errors, meta } = parser.parse(text, 0, true);
    if (errors.length > 0) {
      const line = nextLine + countLineEnds(text.slice(0, errors[0].index));
      throw new ReadError(
        `Line ${line} has a quoted field that is not closed, or holds a quote that is not doubled.`,
      );
    }

    const lines = rows.map((_, position) => nextLine + position);
    const lineCount = countLineEnds(text.slice(0, meta.cursor));
    openRow = text.slice(meta.cursor);
    if (lineCount > rows.length || openRow) {
      // Inside quotes a line end is part of a value, so it goes back to what the file has.
      const ends = raw.match(/\r\n?|\n/g) ?? [];
      let passed = 0;
      /** @param {string} cell */
      const restored = (cell) => cell.replace(/\n/g, () => ends[passed++]);
      rows.forEach((row, position) => {
        lines[position] = nextLine + passed;
        rows[position] = row.map(restored);
        passed++;
      });
      openRow = restored(openRow);
    }
    yield { rows, lines };
    nextLine += lineCount;
    if (openRow.length > MAX_OPEN_ROW_LENGTH) break;
  }
  if (!openRow) return;
  // An open quote further up would have swallowed whole rows.
  const isCutOff = file.isUnended() && nextLine > 2 && countLineEnds(withLineFeeds(openRow)) === 1;
  if (!isCutOff) throw new ReadError(`Line ${nextLine} has a quoted field that is not closed.`);
  note(cutOff(openRow), 'loss');
}
