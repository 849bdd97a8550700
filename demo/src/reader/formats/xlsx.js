/** @import { FileEntry } from '@zip.js/zip.js' */
/** @import { Context, Source } from '../types.js' */
/** @import { Style } from './xlsx-parts.js' */

import { decodeOrExplain } from '../errors.js';
import { Grid } from '../grid/grid.js';
import { checkTableSize, checkUnpackedSize } from '../limits.js';
import { clockText, DAY, DAYS_TO_1904, SPREADSHEET_EPOCH } from '../times/calendar.js';
import { counted, quoted } from '../wording.js';
import { readSharedStrings, readSheetList, readStyles, visitPart } from './xlsx-parts.js';

/** A spreadsheet shows no more digits than this. The rest are noise from its arithmetic. */
const SHOWN_DIGITS = 15;
const MAX_COVER_BYTES = 50_000;
const MAX_COVER_ROWS = 10;

/** @typedef {(value: string, type?: string, style?: string) => string} Spell */

/**
 * Reads one sheet of a workbook. Its cells are spelled out, and then read as those of a CSV file.
 * @param {Map<string, FileEntry>} parts
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export function readXlsx(parts, context) {
  return decodeOrExplain('xlsx', async () => {
    const { sheets, countsFrom1904 } = await readSheetList(parts);
    const stringsPart = parts.get('xl/sharedStrings.xml');
    const chosen = sheets.filter(({ name }) => name === context.options.sheet);
    const candidates =
      chosen.length > 0 ? chosen : sheets.toSorted((a, b) => +a.isHidden - +b.isHidden);
    if (candidates.length === 0) throw new Error('it lists no sheets');
    checkUnpackedSize(candidates[0].part.uncompressedSize + (stringsPart?.uncompressedSize ?? 0));
    const strings = await readSharedStrings(stringsPart);
    const styles = await readStyles(parts.get('xl/styles.xml'));

    /** @type {Spell} */
    function spell(value, type = 'n', style = '0') {
      if (type === 's') return strings[Number(value)]?.normalize() ?? '';
      if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';

      if (type !== 'n' || value === '') return value.normalize();
      return spellNumber(value, styles[Number(style)], countsFrom1904);
    }

    const { name, columns } = await firstTable(candidates, spell, context);
    const choices = sheets.map(({ name }) => ({ value: name, label: name }));
    context.guess({ option: 'sheet', label: 'Sheet', value: name, choices });
    if (sheets.length > 1 && chosen.length === 0) {
      context.note(
        `Read only ${quoted(name)}, of the workbook's ${counted(sheets.length, 'sheet')}.`,
        'loss',
      );
    }
    return { columns };
  });
}

/**
 * Passes over sheets that are empty, and over a cover of a few lines if a table follows it.
 * @param {{ name: string, part: FileEntry }[]} sheets
 * @param {Spell} spell
 * @param {Context} context
 */
async function firstTable(sheets, spell, context) {
  // What is said about a sheet that is passed over must not be heard.
  const quiet = { ...context, note() {}, guess() {}, advance() {} };
  let best;
  for (const sheet of sheets) {
    const isSmall = sheets.length > 1 && sheet.part.uncompressedSize < MAX_COVER_BYTES;
    const columns = isSmall ? await readSheet(sheet.part, spell, quiet) : undefined;
    const rowCount = columns?.[0]?.codes.length ?? 0;
    if (!columns || rowCount > MAX_COVER_ROWS || (rowCount > 0 && columns.length > 1)) {
      best = sheet;
      break;
    }
    if (rowCount > 0) best ??= sheet;
  }
  const { name, part } = best ?? sheets[0];
  return { name, columns: await readSheet(part, spell, context) };
}

/**
 * @param {FileEntry} part
 * @param {Spell} spell
 * @param {Context} context
 */
async function readSheet(part, spell, context) {
  const grid = new Grid(context, { isRagged: true });
  /** @type {string[]} */
  let cells = [];
  /** @type {Record<string, string>} */
  let cell = {};
  let value = '';
  let line = 0;
  let position = 0;

  /** @type {import('./xlsx-parts.js').Visitor} */
  const visitor = {
    open(name, attributes) {
      if (name === 'c') {
        [cell, value] = [attributes(), ''];
        position = cell.r ? positionOf(cell.r) : position + 1;
      } else if (name === 'row') {
        const next = Number(attributes().r) || line + 1;
        if (next > line + 1) grid.add([''], line + 1);
        [cells, line, position] = [[''], next, -1];
      }
    },
    text: (text) => (value += text),
    close(name) {
      if (name === 'row') grid.add(cells, line);
      if (name !== 'c' || value === '') return;
      checkTableSize(0, position);
      while (cells.length < position) cells.push('');
      cells[position] = spell(value, cell.t, cell.s);
    },
  };
  await visitPart(part, visitor, context.advance);
  return grid.finish();
}

/** @type {(value: string, style: Style | undefined, countsFrom1904: boolean) => string} */
function spellNumber(value, style = 'number', countsFrom1904) {
  const number = Number(value);
  const time = Math.round(number * DAY);
  if (style !== 'number' && number >= 0 && number < 1) return clockText(time);
  if (style === 'date' || (style === 'clock' && number > 1e4)) {
    const text = new Date(
      SPREADSHEET_EPOCH + time + (countsFrom1904 ? DAYS_TO_1904 * DAY : 0),
    ).toJSON();
    if (text) return text.replace('T', ' ').replace(/( 00:00:00)?\.000Z|Z/, '');
  }
  return /^-?\d+$/.test(value) ? value : `${Number(number.toPrecision(SHOWN_DIGITS))}`;
}

/** @param {string} reference Such as "AB12". */
function positionOf(reference) {
  let position = 0;
  for (const letter of reference.replace(/[^A-Z]/g, ''))
    position = 26 * position + letter.charCodeAt(0) - 64;
  return Math.max(position - 1, 0);
}
