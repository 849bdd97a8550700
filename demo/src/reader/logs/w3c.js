// Logs that name their fields in a "#Fields:" line, as those of IIS, CloudFront and Zeek do.

/** @import { LogFormat } from './log.js' */

import Papa from 'papaparse';

const FIELDS_LINE = /^#fields[:\t]\s*(.*)/im;

const FIELD = /"((?:[^"]|"")*)"(?!\S)|\S+/g;

/** @type {LogFormat} */
export const w3cLog = {
  name: 'a W3C log',
  recognises: (line) => FIELDS_LINE.test(line),
  parserFor() {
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
      return cells.length === names.length ? { names, cells } : undefined;
    };
  },
};

/** @param {string} line */
function split(line) {
  if (line.includes('\t')) return line.split('\t');
  if (!line.includes('"')) return line.trim().split(/ +/);
  return Array.from(line.matchAll(FIELD), ([all, inner]) => inner?.replaceAll('""', '"') ?? all);
}

/** @param {string} line */
function splitAtCommas(line) {
  return /** @type {string[]} */ (Papa.parse(line, { delimiter: ',' }).data[0]);
}
