// Sorts the rows below a header into data, remarks and further tables.

/** @import { Section } from './section.js' */

import { Tally } from '../report.js';
import {
  classOf,
  couldBeHeader,
  countFilled,
  isBlank,
  isComment,
  isValue,
  joinCells,
  usedWidth,
} from './cells.js';

/** @typedef {{ cells: string[], line: number }} Row */
/** @typedef {Row & { kind: 'blank' | 'comment' | 'lone' }} OddRow */

/** More lone cells in a row than this are data, not a title or a footnote. */
const MAX_LONE_ROWS = 20;

/** Spaces and the marks that start comments have codes no higher than these. */
const SPACE = 0x20;
const SLASH = 0x2f;

export class Splitter {
  comments = new Tally();
  footnotes = new Tally();
  repeatedHeaders = 0;
  /** Rows whose meaning depends on what follows them. @type {OddRow[]} */
  #gap = [];
  #loneRows = 0;
  /** Text that is a header if numbers follow it. @type {Row | undefined} */
  #doubtful;
  #startSection;

  /**
   * @param {Section} section The first.
   * @param {(header: Row) => Section} [startSection] Without it, all is one table.
   */
  constructor(section, startSection) {
    this.section = section;
    this.#startSection = startSection;
  }

  /** @type {(cells: string[], line: number) => void} */
  add(cells, line) {
    if (this.#doubtful) this.#settleDoubt(cells);
    const kind = this.#kindOf(cells);
    if (kind) {
      if (kind === 'blank' && this.#gap.at(-1)?.kind === 'blank') this.section.emptyRows++;
      else this.#gap.push({ cells, line, kind });
      if (kind === 'lone' && ++this.#loneRows > MAX_LONE_ROWS) this.#closeGap();
      return;
    }
    if (this.#gap.length > 0) {
      const verdict = this.#startsTable(cells);
      if (verdict === true) return this.#split({ cells, line });
      if (verdict === undefined) return void (this.#doubtful = { cells, line });
      this.#closeGap();
    }
    // In a table of text alone, a row that equals the header may be data.
    if (this.section.isHeader(cells) && this.section.valuePositions.length > 0) {
      this.repeatedHeaders++;
    } else {
      this.section.add(cells, line);
    }
  }

  finish() {
    if (this.#doubtful) this.#settleDoubt([]);
    const { section } = this;
    let isApart = section.valuePositions.includes(0);
    this.#gap = this.#gap.filter(({ kind, cells }) => {
      isApart ||= kind === 'blank';
      const isFootnote = kind === 'lone' && section.rowCount > 0 && (isApart || cells.length === 1);
      if (isFootnote) this.footnotes.add(joinCells(cells));
      return !isFootnote;
    });
    this.#closeGap();
  }

  /**
   * @param {string[]} cells
   * @returns {OddRow['kind'] | undefined}
   */
  #kindOf(cells) {
    const width = this.section.names.length;
    // Nearly every row starts with two cells of plain content.
    if (cells[0].charCodeAt(0) > SLASH && cells[1]?.charCodeAt(0) > SPACE) return undefined;
    if (isBlank(cells)) return 'blank';
    if (isComment(cells, width) && (width > 1 || this.#gap.length > 0)) return 'comment';
    const isLone = width > 1 && usedWidth(cells) === 1 && classOf(cells[0]) === 'text';
    return isLone ? 'lone' : undefined;
  }

  /**
   * @param {string[]} cells The row after the gap.
   * @returns {boolean | undefined} Undefined if the row after it must decide.
   */
  #startsTable(cells) {
    const { section } = this;
    const kinds = new Set(this.#gap.map(({ kind }) => kind));
    const hasTitle = kinds.has('blank') && kinds.size > 1;
    const isDoubleSpaced = section.emptyRows >= section.rowCount - 1;
    if (!this.#startSection || (!hasTitle && (isDoubleSpaced || !kinds.has('blank')))) return false;
    if (!couldBeHeader(cells) || countFilled(cells) < 2) return false;
    if (section.isHeader(cells)) return hasTitle;
    if (usedWidth(cells) > section.names.length || cells.length < usedWidth(section.names))
      return true;

    const { valuePositions } = section;
    if (valuePositions.length === 0) return (hasTitle && kinds.has('comment')) || undefined;
    return valuePositions.some((position) => classOf(cells[position]) === 'text');
  }

  /** @param {string[]} next */
  #settleDoubt(next) {
    const row = /** @type {Row} */ (this.#doubtful);
    this.#doubtful = undefined;
    if (next.some(isValue)) return this.#split(row);
    this.#closeGap();
    this.section.add(row.cells, row.line);
  }

  /** @param {Row} header */
  #split(header) {
    // What comes before the first blank row still belongs to the table above.
    const blank = this.#gap.findIndex(({ kind }) => kind === 'blank');
    this.#gap.length = Math.max(blank, 0);
    this.finish();
    this.section = this.#startSection?.(header) ?? this.section;
  }

  #closeGap() {
    for (const { kind, cells, line } of this.#gap) {
      if (kind === 'blank') this.section.emptyRows++;
      else if (kind === 'comment') this.comments.add(joinCells(cells));
      else this.section.add(cells, line);
    }
    this.#gap = [];
    this.#loneRows = 0;
  }
}
