// Feeds text to Papa Parse piece by piece, and keeps track of lines for the sake of messages.

/** @import { Dialect } from './csv-layout.js' */

import Papa from 'papaparse';
import { ReadError } from '../errors.js';
import { countLineEnds } from '../text/text-file.js';
import { SEPARATOR_LINE } from './csv-layout.js';

/** A quoted field this long has lost its closing quote. Stopping spares a parse of the rest. */
const MAX_OPEN_ROW_LENGTH = 1 << 23;

/**
 * @param {AsyncIterable<string>} chunks Text that is cut only after line ends.
 * @param {Dialect} dialect
 * @returns {AsyncGenerator<{ rows: string[][], lineOf: (row: number) => number }>}
 */
export async function* parseRows(chunks, dialect) {
  const parser = new Papa.Parser(dialect);
  let openRow = '';
  let nextLine = 1;

  for await (const chunk of chunks) {
    const text = openRow + (nextLine === 1 ? chunk.replace(SEPARATOR_LINE, '\n') : chunk);
    /** @type {Papa.ParseResult<string[]>} */
    const { data: rows, errors, meta } = parser.parse(text, 0, true);
    const firstLine = nextLine;
    /** @param {number} row */
    const lineOf = (row) => firstLine + row + countLineEnds(rows.slice(0, row).join());

    if (errors.length > 0) {
      const line = firstLine + countLineEnds(text.slice(0, errors[0].index));
      throw new ReadError(
        `Line ${line} has a quoted field that is not closed, or holds a quote that is not doubled.`,
      );
    }
    yield { rows, lineOf };

    nextLine += countLineEnds(text.slice(0, meta.cursor));
    openRow = text.slice(meta.cursor);
    if (openRow.length > MAX_OPEN_ROW_LENGTH) break;
  }
  if (openRow) throw new ReadError(`Line ${nextLine} has a quoted field that is not closed.`);
}
