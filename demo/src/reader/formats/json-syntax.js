import { printParseErrorCode, visit } from 'jsonc-parser';
import { ReadError } from '../errors.js';

const MAY_NEED_QUOTES = /(?<![\d."])\d{16}|NaN|Infinity/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|NaN|-?Infinity/g;

/**
 * Parses JSON without rounding long integers.
 * @param {string} text
 * @param {number} [firstLine] Where the text begins in its file.
 * @returns {unknown}
 */
export function parseJson(text, firstLine = 1) {
  const json = MAY_NEED_QUOTES.test(text) ? text.replace(STRING_OR_NUMBER, quoteIfNeeded) : text;
  try {
    return JSON.parse(json);
  } catch (cause) {
    const { line, fault } = locateFault(json);
    throw new ReadError(`Line ${firstLine + line} is not valid JSON: ${fault}.`, { cause });
  }
}

/**
 * `JSON.parse` rounds long integers, and refuses the NaN and Infinity that Python writes.
 * As text they get through, and are converted later with the rest of their column.
 * @param {string} token
 */
function quoteIfNeeded(token) {
  const needsQuotes = /^-?(\d+|NaN|Infinity)$/.test(token) && !Number.isSafeInteger(Number(token));
  return needsQuotes ? `"${token}"` : token;
}

/**
 * Engines differ in what their messages say, and often leave out the position.
 * @param {string} json
 * @returns {{ line: number, fault: string }} The line counts from 0.
 */
function locateFault(json) {
  const text = json.trimEnd();
  /** @type {{ line: number, fault: string } | undefined} */
  let first;
  /** @type {import('jsonc-parser').JSONVisitor} */
  const visitor = {
    onError(code, offset, _length, line) {
      const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      first ??= { line, fault: offset < text.length ? words.toLowerCase() : 'it ends too early' };
    },
  };
  visit(text, visitor, { disallowComments: true });
  return first ?? { line: 0, fault: 'it holds a character that JSON does not allow' };
}
