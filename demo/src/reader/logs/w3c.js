// Logs that name their fields in a "#Fields:" line, as those of IIS, CloudFront and Zeek do.

/** @import { LineParser } from './log.js' */

import { rowsOf } from '../formats/csv-rows.js';
import { counted } from '../wording.js';
import { LogRecord } from './record.js';

export const FIELDS_LINE = /^#fields[:\t]\s*(.*)/im;

const FIELD = /"((?:[^"]|"")*)"(?!\S)|\S+/g;

/** @returns {LineParser} */
export function createW3cParser() {
  /** A restart of the server may change them. @type {string[]} */
  let names = [];
  let hasCommas = false;
  return (line) => {
    if (line.startsWith('#')) {
      const declared = FIELDS_LINE.exec(line)?.[1].trim();
      if (declared) {
        hasCommas = declared.includes(',');
        names = declared
          .split(/[\s,]+/)
          .map((name, i, all) => (all.indexOf(name) < i ? `${name} (${i + 1})` : name));
      }
      return null;
    }
    const cells = hasCommas ? splitAtCommas(line) : split(line);
    if (cells.length !== names.length) {
      return `has ${counted(cells.length, 'field')} where the log names ${names.length}`;
    }
    // CloudFront writes 000 for the status of a request that got no answer.
    const status = names.indexOf('sc-status');
    if (cells[status] === '000') cells[status] = '0';
    return new LogRecord(names, cells);
  };
}

/** @param {string} line */
function split(line) {
  if (line.includes('\t')) return line.split('\t');
  if (!line.includes('"')) return line.trim().split(/ +/);
  return Array.from(line.matchAll(FIELD), ([all, inner]) => inner?.replaceAll('""', '"') ?? all);
}

/** @param {string} line */
function splitAtCommas(line) {
  return rowsOf(line, { delimiter: ',' })[0].cells;
}
