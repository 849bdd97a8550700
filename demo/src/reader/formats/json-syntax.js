import { printParseErrorCode, visit } from 'jsonc-parser';
import { ReadError } from '../errors.js';
import { countLineEnds } from '../text/text-file.js';

const MAY_NEED_QUOTES = /(?<![\d."])\d{16}|NaN|Infinity/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|NaN|-?Infinity/g;
const STRING_OR_BRACKET = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[[\]{}]/g;

/**
 * Parses objects and arrays that follow one another, as `jq` writes them, or a single value.
 * Long integers are not rounded.
 * @param {string} text
 * @param {number} [firstLine] Where the text begins in its file.
 * @returns {{ values: unknown[], unclosed?: string }} `unclosed` is a last value that has no end.
 */
export function parseJsonValues(text, firstLine = 1) {
  const json = MAY_NEED_QUOTES.test(text) ? text.replace(STRING_OR_NUMBER, quoteIfNeeded) : text;
  try {
    return { values: [JSON.parse(json)] };
  } catch {
    return parseSeveral(json, firstLine);
  }
}

/**
 * @param {string} text
 * @returns {ReturnType<typeof parseJsonValues> | undefined} Undefined if it is not valid.
 */
export function tryJsonValues(text) {
  try {
    return parseJsonValues(text);
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}

/** @type {(json: string, line: number) => ReturnType<typeof parseJsonValues>} */
function parseSeveral(json, line) {
  const values = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of json.matchAll(STRING_OR_BRACKET)) {
    if (token === '{' || token === '[') depth++;
    else if ((token === '}' || token === ']') && --depth <= 0) {
      const piece = json.slice(start, index + 1);
      values.push(parseJson(values.length > 0 ? piece.replace(/^,/, '') : piece, line));
      line += countLineEnds(piece);
      start = index + 1;
    }
  }
  const rest = json.slice(start).replace(/^,/, '');
  if (rest.trim() === '') return { values };
  // A value that is merely broken has a fault before its last line.
  const isCutOff = depth > 0 && locateFault(rest).line >= countLineEnds(rest.trimEnd());
  return isCutOff ? { values, unclosed: rest } : { values: [...values, parseJson(rest, line)] };
}

/**
 * @param {string} json
 * @param {number} [firstLine] Where the text begins in its file.
 * @returns {unknown}
 */
export function parseJson(json, firstLine = 1) {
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
export function locateFault(json) {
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
