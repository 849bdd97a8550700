// Workbooks are read here, because each library that was tried misreads some that people have.
// read-excel-file 9.3 and npm's SheetJS 0.18 garble emoji that are written as character references.
// read-excel-file and ExcelJS 4.4 fail on parts with unusual names.

/** @import { FileEntry } from '@zip.js/zip.js' */
/** @import { Context, Source } from '../types.js' */
/** @import { Style } from './xlsx-parts.js' */

import { decodeOrExplain } from '../errors.js';
import { Grid } from '../grid/grid.js';
import { checkTableSize, checkUnpackedSize } from '../limits.js';
import { Tally } from '../report.js';
import { clockText, DAY, DAYS_TO_1904, HOUR, SPREADSHEET_EPOCH } from '../times/calendar.js';
import { counted, quoted } from '../wording.js';
import { createMergeFiller, positionOf, readMerges } from './xlsx-merges.js';
import { readSharedStrings, readStyles, readWorkbook, visitPart } from './xlsx-parts.js';

/** A spreadsheet shows no more digits than this. The rest are noise from its arithmetic. */
const SHOWN_DIGITS = 15;
const MAX_COVER_BYTES = 50_000;
const MAX_COVER_ROWS = 10;

/** @typedef {(value: string, type?: string, style?: string) => string | number} ValueOf */

/**
 * Reads one sheet of a workbook. Its dates are spelled out, and its rows read as those of a CSV file.
 * @param {Map<string, FileEntry>} parts
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export function readXlsx(parts, context) {
  return decodeOrExplain('xlsx', async () => {
    const { sheets, countsFrom1904, stringsPart, stylesPart } = await readWorkbook(parts);
    const chosen = sheets.filter(({ name }) => name === context.options.sheet);
    const candidates =
      chosen.length > 0 ? chosen : sheets.toSorted((a, b) => +a.isHidden - +b.isHidden);
    if (candidates.length === 0) throw new Error('it lists no sheets');
    checkUnpackedSize(candidates[0].part.uncompressedSize + (stringsPart?.uncompressedSize ?? 0));
    const strings = (await readSharedStrings(stringsPart)).map((text) => text.normalize());
    const styles = await readStyles(stylesPart);

    /** @type {ValueOf} */
    function valueOf(value, type = 'n', style = '0') {
      if (type === 's') return strings[Number(value)] ?? failForText();
      if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';

      if (type !== 'n' || value === '') return value.normalize();
      if (styles[Number(style)] === 'duration') context.note('Read durations as hours.', 'guess');
      return readNumber(value, styles[Number(style)], countsFrom1904);
    }

    const { name, columns } = await firstTable(candidates, valueOf, context);
    const choices = sheets.map(({ name }) => ({ value: name, label: name }));
    context.guess({ option: 'sheet', label: 'Sheet', value: name, choices });
    if (sheets.length > 1 && chosen.length === 0) {
      context.note(
        `Read only ${quoted(name)}, of the workbook's ${counted(sheets.length, 'sheet')}.`,
        'loss',
      );
    }
    return { columns, mayGroupByPoints: true };
  });
}

/**
 * Passes over sheets that are empty, and over a cover of a few lines if a table follows it.
 * @param {{ name: string, part: FileEntry }[]} sheets
 * @param {ValueOf} valueOf
 * @param {Context} context
 */
async function firstTable(sheets, valueOf, context) {
  // What is said about a sheet that is passed over must not be heard.
  const quiet = { ...context, note() {}, guess() {}, advance() {} };
  let best;
  for (const sheet of sheets) {
    const isSmall = sheets.length > 1 && sheet.part.uncompressedSize < MAX_COVER_BYTES;
    const columns = isSmall ? await readSheet(sheet.part, valueOf, quiet) : undefined;
    const rowCount = columns?.[0]?.codes.length ?? 0;
    if (!columns || rowCount > MAX_COVER_ROWS || (rowCount > 0 && columns.length > 1)) {
      best = sheet;
      break;
    }
    if (rowCount > 0) best ??= sheet;
  }
  const { name, part } = best ?? sheets[0];
  return { name, columns: await readSheet(part, valueOf, context) };
}

/**
 * @param {FileEntry} part
 * @param {ValueOf} valueOf
 * @param {Context} context
 */
async function readSheet(part, valueOf, context) {
  const grid = new Grid(context);
  const fillMerges = createMergeFiller(await readMerges(part, context.advance), context);
  const unsaved = new Tally();
  /** @type {(string | number)[]} */
  let stored = [];
  /** @type {Record<string, string>} */
  let cell = {};
  let value = '';
  let hasFormula = false;
  let line = 0;
  let position = 0;

  /** @type {import('./xlsx-parts.js').Visitor} */
  const visitor = {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes();
        value = '';
        hasFormula = false;
        position = cell.r ? positionOf(cell.r) : position + 1;
      } else if (name === 'f') {
        hasFormula = true;
      } else if (name === 'row') {
        const next = Number(attributes().r) || line + 1;
        if (next > line + 1) grid.add([''], line + 1);
        [stored, line, position] = [[''], next, -1];
      }
    },
    text: (text) => (value += text),
    close(name) {
      if (name === 'row') {
        fillMerges(stored, line);
        grid.add(Object.assign(stored.map(String), { stored }), line);
      } else if (name === 'c' && value !== '') {
        checkTableSize(0, position);
        while (stored.length < position) stored.push('');
        stored[position] = valueOf(value, cell.t, cell.s);
      } else if (name === 'c' && hasFormula && cell.t !== 'str') {
        unsaved.add(`${line}`);
      }
    },
  };
  await visitPart(part, visitor, context.advance);
  if (unsaved.count > 0) {
    context.note(
      `The workbook has no saved result for ${counted(unsaved.count, 'formula')}, starting in ` +
        `row ${unsaved.first}. Open it in a spreadsheet and save it again.`,
      'loss',
    );
  }
  return grid.finish();
}

/** @type {(value: string, style: Style | undefined, countsFrom1904: boolean) => string | number} */
function readNumber(value, style = 'number', countsFrom1904) {
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  const time = Math.round(number * DAY);
  if (style === 'duration') return time / HOUR;
  if (style !== 'number' && number >= 0 && number < 1) return clockText(time);
  if (style === 'date' || (style === 'clock' && number > 1e4)) {
    const text = new Date(
      SPREADSHEET_EPOCH + time + (countsFrom1904 ? DAYS_TO_1904 * DAY : 0),
    ).toJSON();
    if (text) return text.replace('T', ' ').replace(/( 00:00:00)?\.000Z|Z/, '');
  }
  // A clock that has run past midnight, so that it is not taken for a number of days.
  if (style === 'clock' && number > 0)
    return `${Math.floor(time / HOUR)}${clockText(time).slice(2)}`;
  if (value.length <= SHOWN_DIGITS || Number.isSafeInteger(number)) return number;
  return /^-?\d+$/.test(value) ? value : Number(number.toPrecision(SHOWN_DIGITS));
}

/** @returns {never} */
function failForText() {
  throw new Error('a cell refers to text that is not there');
}
