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
 * @typedef {'date' | 'clock' | 'duration' | 'number'} Style
 */

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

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
  parser.on('openTag', (tag, attributes) => {
    const name = local(tag);
    isPhonetic ||= name === 'rPh';
    isValue = !isPhonetic && (name === 'v' || name === 't');
    open?.(
      name,
      name === 'c' || name === 'row'
        ? attributes
        : () =>
            Object.fromEntries(
              Object.entries(attributes()).map(([key, value]) => [
                local(key),
                withoutReferences(value),
              ]),
            ),
    );
  });
  parser.on('closeTag', (tag) => {
    const name = local(tag);
    isPhonetic &&= name !== 'rPh';
    isValue = false;
    close?.(name);
  });
  parser.on('text', (value) => isValue && text?.(withoutEscapes(withoutReferences(value))));
  parser.on('cdata', (value) => isValue && text?.(value));

  const decoder = new TextDecoder();
  await unzip(part, (bytes) => parser.write(decoder.decode(bytes, { stream: true })), advance);
  parser.end();
}

/**
 * The parts that one part refers to.
 * @param {Map<string, FileEntry>} parts By path, in lower case.
 * @param {string} path That of the package itself is empty.
 */
async function readRelationships(parts, path) {
  /** @type {{ id: string, type: string, path: string, part: FileEntry | undefined }[]} */
  const related = [];
  await visitPart(parts.get(path.replace(/[^/]*$/, '_rels/$&.rels')), {
    open(name, attributes) {
      const { Id: id, Type = '', Target = '', TargetMode } = attributes();
      if (name !== 'Relationship' || TargetMode === 'External') return;
      const { pathname } = new URL(Target.replaceAll('\\', '/'), `file:///${path}`);
      const target = decodeURIComponent(pathname.slice(1)).toLowerCase();
      related.push({ id, type: Type.replace(/.*\//, ''), path: target, part: parts.get(target) });
    },
  });
  return related;
}

/**
 * Parts may have any name, in any case, so they are found through relationships.
 * @param {Map<string, FileEntry>} members Those of the ZIP archive.
 */
export async function readWorkbook(members) {
  const parts = new Map(Array.from(members, ([path, part]) => [path.toLowerCase(), part]));
  const main = (await readRelationships(parts, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  const related = await readRelationships(parts, path);
  /** @param {string} type */
  const partOfType = (type) =>
    related.find((other) => other.type === type)?.part ?? parts.get(`xl/${type.toLowerCase()}.xml`);

  /** @type {{ name: string, part: FileEntry, isHidden: boolean }[]} */
  const sheets = [];
  let countsFrom1904 = false;
  await visitPart(parts.get(path), {
    open(tag, attributes) {
      const { name, id, state = 'visible', date1904 } = attributes();
      if (tag === 'workbookPr') countsFrom1904 ||= date1904 === '1' || date1904 === 'true';
      const { part, type } = (tag === 'sheet' && related.find((other) => other.id === id)) || {};
      if (part && type !== 'chartsheet') sheets.push({ name, part, isHidden: state !== 'visible' });
    },
  });
  return {
    sheets,
    countsFrom1904,
    stringsPart: partOfType('sharedStrings'),
    stylesPart: partOfType('styles'),
  };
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
    if (id === 46) return 'duration';
    if ((id >= 18 && id <= 21) || [32, 33, 45, 47].includes(id)) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
      ? 'date'
      : 'number';
  }
  const fields = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  if (/\[[hms]+\]/i.test(fields)) return 'duration';
  if (/[dy]|mmm/i.test(fields)) return 'date';
  return /[hs]/i.test(fields) ? 'clock' : 'number';
}

/** @param {string} text */
function withoutEscapes(text) {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/**
 * The parser's own decoder cuts a character such as &#128512; to 16 bits.
 * @param {string} text
 */
function withoutReferences(text) {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (all, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? all),
  );
}
