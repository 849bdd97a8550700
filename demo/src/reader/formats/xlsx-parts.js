// Reads the XML parts of a workbook that give meaning to its cells.

/** @import { FileEntry } from '@zip.js/zip.js' */

import { Parser } from 'saxen';
import { unzip } from '../containers/zip.js';

/**
 * @typedef {object} Visitor Names come without their namespace.
 * @property {(name: string, attributes: () => Record<string, string>) => void} [open]
 * @property {(name: string) => void} [close]
 * @property {(text: string) => void} [text] For the text of values, without phonetic guides.
 *
 * @typedef {'date' | 'clock' | 'number'} Style
 */

/**
 * Streams a part through a visitor, so that a sheet is never held as text.
 * @param {FileEntry | undefined} part
 * @param {Visitor} visitor
 * @param {(fraction: number) => void} [advance]
 */
export async function visitPart(part, { open, close, text }, advance = () => {}) {
  if (!part) return;
  const local = (/** @type {string} */ name) => name.slice(name.indexOf(':') + 1);
  let isValue = false;
  let isPhonetic = false;
  const parser = new Parser();
  parser.on('openTag', (tag, attributes, decode) => {
    const name = local(tag);
    isPhonetic ||= name === 'rPh';
    isValue = !isPhonetic && (name === 'v' || name === 't');
    open?.(
      name,
      name === 'c' || name === 'row'
        ? attributes
        : () =>
            Object.fromEntries(
              Object.entries(attributes()).map(([key, value]) => [local(key), decode(value)]),
            ),
    );
  });
  parser.on('closeTag', (tag) => {
    const name = local(tag);
    isPhonetic &&= name !== 'rPh';
    isValue = false;
    close?.(name);
  });
  parser.on('text', (value, decode) => isValue && text?.(withoutEscapes(decode(value))));
  parser.on('cdata', (value) => isValue && text?.(value));

  const decoder = new TextDecoder();
  await unzip(part, (bytes) => parser.write(decoder.decode(bytes, { stream: true })), advance);
  parser.end();
}

/** @param {Map<string, FileEntry>} parts */
export async function readSheetList(parts) {
  const paths = new Map();
  await visitPart(parts.get('xl/_rels/workbook.xml.rels'), {
    open(name, attributes) {
      const { Id, Target = '' } = attributes();
      if (name === 'Relationship')
        paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
    },
  });

  /** @type {{ name: string, part: FileEntry, isHidden: boolean }[]} */
  const sheets = [];
  let countsFrom1904 = false;
  await visitPart(parts.get('xl/workbook.xml'), {
    open(tag, attributes) {
      const { name, id, state = 'visible', date1904 } = attributes();
      if (tag === 'workbookPr') countsFrom1904 ||= date1904 === '1' || date1904 === 'true';
      const part = tag === 'sheet' && parts.get(paths.get(id));
      if (part && !part.filename.includes('chartsheets'))
        sheets.push({ name, part, isHidden: state !== 'visible' });
    },
  });
  return { sheets, countsFrom1904 };
}

/** @param {FileEntry | undefined} part */
export async function readSharedStrings(part) {
  /** @type {string[]} */
  const strings = [];
  await visitPart(part, {
    open: (name) => name === 'si' && strings.push(''),
    text: (text) => (strings[strings.length - 1] += text),
  });
  return strings;
}

/**
 * A date is a number whose format shows it as one.
 * @param {FileEntry | undefined} part
 */
export async function readStyles(part) {
  const formats = new Map();
  /** @type {Style[]} */
  const styles = [];
  let isInCellStyles = false;
  await visitPart(part, {
    open(name, attributes) {
      const { numFmtId, formatCode } = attributes();
      if (name === 'numFmt') formats.set(numFmtId, formatCode);
      isInCellStyles ||= name === 'cellXfs';
      if (name === 'xf' && isInCellStyles)
        styles.push(styleOf(Number(numFmtId), formats.get(numFmtId)));
    },
    close: (name) => (isInCellStyles &&= name !== 'cellXfs'),
  });
  return styles;
}

/**
 * @param {number} id Of a format. The low ones are built in.
 * @param {string} [code]
 * @returns {Style}
 */
function styleOf(id, code) {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || [32, 33, 45, 46, 47].includes(id)) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
      ? 'date'
      : 'number';
  }
  const fields = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  if (/[dy]|mmm/i.test(fields)) return 'date';
  return /[hs]/i.test(fields) ? 'clock' : 'number';
}

/** @param {string} text */
function withoutEscapes(text) {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
