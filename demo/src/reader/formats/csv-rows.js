// Splits delimited text into rows. CSV libraries run past a stray quote to the next one and lose
// the rows between, while this goes back and reads the quote as an ordinary character.

import { isValue } from '../grid/cells.js';

/**
 * @typedef {object} Dialect
 * @property {string} delimiter
 * @property {boolean} [hasBackslashes] A quote inside quotes is written \" and not "".
 *
 * @typedef {object} CsvRow
 * @property {string[]} cells
 * @property {number} line
 * @property {'stray' | 'broken'} [quote] A quote on the line does not pair up. It is stray if the
 *   row has the usual number of cells even so.
 */

/** A quoted field this long has lost its closing quote. */
const MAX_OPEN_LENGTH = 1 << 23;

/** So many lines that each look like a row show that a quoted field has swallowed them. */
const TELLING_LINES = 8;

export class RowSplitter {
  /** How many lines it has been given. */
  linesTaken = 0;
  #delimiter;
  #hasBackslashes;
  /** The start of a row whose quoted field goes on in the next piece. */
  #open = '';
  #nextLine = 1;
  /** Of the last row with several cells. */
  #width = 0;

  /** @param {Dialect} dialect */
  constructor({ delimiter, hasBackslashes = false }) {
    this.#delimiter = delimiter;
    this.#hasBackslashes = hasBackslashes;
  }

  /**
   * @param {string} piece Whole lines. With none, the file has ended.
   * @param {(cells: string[], line: number, quote?: CsvRow['quote']) => void} take
   */
  split(piece, take) {
    const text = this.#open + (this.#hasBackslashes ? withDoubledQuotes(piece) : piece);
    const mayGoOn = piece !== '' && text.length < MAX_OPEN_LENGTH;
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n').slice(0, -1);
    this.linesTaken = this.#nextLine - 1 + lines.length;
    let start = 0;
    let at = 0;
    /** @param {number} count Of lines. */
    const pass = (count) => {
      for (const end = at + count; at < end; at++) {
        start += lines[at].length;
        start += text.startsWith('\r\n', start) ? 2 : 1;
      }
    };

    while (at < lines.length) {
      const line = this.#nextLine + at;
      const row = lines[at].includes('"')
        ? this.#splitQuoted(text, start)
        : { cells: this.#splitPlain(lines[at]), lineCount: 1 };
      if (row === 'open' && mayGoOn) break;
      if (typeof row === 'object' && !this.#swallowsRows(lines, at, row.lineCount)) {
        if (row.cells.length > 1) this.#width = row.cells.length;
        take(row.cells, line);
        pass(row.lineCount);
      } else {
        const cells = this.#splitAlone(lines[at]);
        take(cells, line, !this.#width || cells.length === this.#width ? 'stray' : 'broken');
        pass(1);
      }
    }
    this.#open = text.slice(start);
    this.#nextLine += at;
  }

  /** @param {string} line */
  #splitPlain(line) {
    return this.#delimiter === ' ' ? line.trim().split(/ +/) : line.split(this.#delimiter);
  }

  /**
   * @param {string} text
   * @param {number} start Of a row.
   * @returns {{ cells: string[], lineCount: number } | 'open' | 'broken'}
   */
  #splitQuoted(text, start) {
    const delimiter = this.#delimiter;
    const cells = [];
    let lineCount = 1;
    for (let at = start; ; at += delimiter.length) {
      while (delimiter === ' ' && text[at] === ' ') at++;
      const from = at;
      if (text[at] === '"') {
        at = closingQuote(text, at);
        if (at < 0) return 'open';
        const cell = text.slice(from + 1, at++);
        if (cell.includes('\n') || cell.includes('\r'))
          lineCount += cell.split(/\r\n?|\n/).length - 1;
        cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell);
        while (text[at] === ' ' && delimiter !== ' ') at++;
      } else {
        while (
          !isLineEnd(text[at]) &&
          !(text[at] === delimiter[0] && text.startsWith(delimiter, at))
        )
          at++;
        cells.push(text.slice(from, at));
      }
      if (isLineEnd(text[at])) return { cells, lineCount };
      if (!text.startsWith(delimiter, at)) return 'broken';
    }
  }

  /**
   * Splits one line, in which only quotes that enclose a whole field count.
   * @param {string} line
   */
  #splitAlone(line) {
    const escaped = line.includes('\\"') && this.#splitQuoted(`${withDoubledQuotes(line)}\n`, 0);
    if (typeof escaped === 'object') return escaped.cells;
    const pieces = this.#splitPlain(line);
    const cells = [];
    for (let first = 0; first < pieces.length; first++) {
      const last = pieces[first].startsWith('"') ? closingPiece(pieces, first) : undefined;
      if (last === undefined) {
        cells.push(pieces[first]);
      } else {
        const field = pieces.slice(first, last + 1).join(this.#delimiter);
        cells.push(field.slice(1, -1).replaceAll('""', '"'));
        first = last;
      }
    }
    return cells;
  }

  /**
   * Whether the lines of one row are better read as a row each: nearly all have the table's width,
   * and there are several, or they have a number or a time in the same place.
   * @type {(lines: string[], at: number, lineCount: number) => boolean}
   */
  #swallowsRows(lines, at, lineCount) {
    if (lineCount === 1 || this.#width < 2) return false;
    if (this.#splitAlone(lines[at]).length !== this.#width) return false;
    const filled = lines.slice(at, at + Math.min(lineCount, TELLING_LINES)).filter(Boolean);
    const rows = filled
      .map((line) => this.#splitAlone(line))
      .filter(({ length }) => length === this.#width);
    if (rows.length < Math.max(2, 0.75 * filled.length)) return false;
    return rows.length > 2 || rows[0].some((_, i) => rows.every((cells) => isValue(cells[i])));
  }
}

/** @type {(text: string, opening: number) => number} Gives -1 if there is none. */
function closingQuote(text, opening) {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * The first piece that ends with a quote, and if possible one with which the quotes pair up.
 * @type {(pieces: string[], first: number) => number | undefined}
 */
function closingPiece(pieces, first) {
  let unpaired;
  for (let last = first, quotes = 0; last < pieces.length; last++) {
    if (last > first && unpaired !== undefined && pieces[last].startsWith('"')) break;
    quotes += pieces[last].split('"').length - 1;
    if (quotes < 2 || !pieces[last].endsWith('"')) continue;
    if (quotes % 2 === 0) return last;
    unpaired ??= last;
  }
  return unpaired;
}

/** @param {string | undefined} character */
function isLineEnd(character) {
  return character === '\n' || character === '\r' || character === undefined;
}

/** @param {string} text */
function withDoubledQuotes(text) {
  return text.replace(/\\["\\]/g, (escape) => (escape === '\\"' ? '""' : '\\'));
}

/**
 * @param {string} text
 * @param {Dialect} dialect
 */
export function rowsOf(text, dialect) {
  /** @type {CsvRow[]} */
  const rows = [];
  const splitter = new RowSplitter(dialect);
  for (const piece of [text.endsWith('\n') ? text : `${text}\n`, '']) {
    splitter.split(piece, (cells, line, quote) => rows.push({ cells, line, quote }));
  }
  return rows;
}
