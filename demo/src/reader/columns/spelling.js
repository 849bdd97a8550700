// Works out whether a column of text spells numbers, and which of its cells stand for none.

/** @import { Tally } from '../report.js' */
/** @import { TypedColumn } from '../types.js' */
/** @import { Amounts } from './amounts.js' */
/** @import { DecimalMark } from './numbers.js' */

import { splitAmounts } from './amounts.js';
import { isFormulaError, isMissingMarker, possibleDecimalMarks } from './numbers.js';
import { mapPresent, sampleOfRows, tallyRows } from './rows.js';

/**
 * @typedef {object} Spelling A column of text, as a candidate for conversion.
 * @property {(string | null)[]} texts Its entries, with null for those that need no parsing.
 * @property {DecimalMark[]} marks The decimal marks that make numbers of all the texts.
 * @property {string} [missingMarker] A word such as "NA" that was taken for null.
 * @property {Tally} [strays] The rows with other words that were taken for null.
 * @property {Amounts} [amounts] If the numbers come with signs.
 */

const FULL_WIDTH = /[，－．０-９]+/g;

/** With more words than this, or in more of the rows, they are values such as the sizes S, M, L. */
const MAX_STRAY_WORDS = 2;
const MAX_STRAY_SHARE = 1 / 4;

/** In so few of the rows, any number of different words are remarks. */
const RARE_SHARE = 0.02;

/**
 * @param {TypedColumn} column
 * @returns {Spelling | undefined} Undefined if there is nothing to convert.
 */
export function spellingOf(column) {
  let texts = /** @type {(string | null)[]} */ (column.entries);
  // Among words, null can stand for one word for "missing". A second would be merged with it.
  const markers = new Set(texts.filter((text) => text !== null && isMissingMarker(text)));
  const missingMarker = [...markers].find(Boolean) ?? undefined;
  if (markers.size === 1 || (markers.size === 2 && markers.has(''))) {
    texts = texts.map((text) => (markers.has(text) ? null : text));
  }
  if (texts.every((text) => text === null)) return undefined;

  const { stored } = column;
  const spelled = stored
    ? texts.map((text, code) => (isNumber(stored[code]) ? null : text))
    : texts;
  const numbers = asNumbers(spelled);
  if (numbers) return { ...numbers, missingMarker };
  return withoutWords(column, spelled, missingMarker) ?? { texts, marks: [], missingMarker };
}

/**
 * @param {(string | null)[]} texts
 * @returns {Spelling | undefined}
 */
function asNumbers(texts) {
  const marks = possibleDecimalMarks(texts);
  if (marks.length > 0) return { texts, marks };
  const amounts = splitAmounts(texts);
  const amountMarks = amounts ? possibleDecimalMarks(amounts.texts) : [];
  return amountMarks.length > 0 ? { texts, marks: amountMarks, amounts } : undefined;
}

/**
 * Among numbers, a word is a missing one, and full-width digits are digits.
 * @param {TypedColumn} column
 * @param {(string | null)[]} texts
 * @param {string} [marker]
 * @returns {Spelling | undefined}
 */
function withoutWords(column, texts, marker) {
  /** @param {string} text */
  const meansNone = (text) => isMissingMarker(text) || isFormulaError(text);
  /** @param {string} text */
  const isWord = (text) => !/\p{Nd}|^-?(nan|inf|infinity)$/iu.test(text);
  /** @param {string} text */
  const bare = (text) =>
    meansNone(text) || isWord(text)
      ? null
      : text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));
  // A sample spares the columns of names and ids a pass over all their entries.
  const sample = mapPresent(sampleOfRows(column).map(String), bare);
  if (sample.every((text) => text === null) || (!column.stored && !asNumbers(sample)))
    return undefined;

  const numbers = asNumbers(mapPresent(texts, bare));
  if (!numbers) return undefined;
  /** @param {string | null} text */
  const isStray = (text) => text !== null && isWord(text) && !meansNone(text);
  const strays = tallyRows(column, (_, code) => isStray(texts[code]));
  const strayShare = strays.count / tallyRows(column, () => true).count;
  const areFew = new Set(texts.filter(isStray)).size <= MAX_STRAY_WORDS;
  if (strayShare > (areFew ? MAX_STRAY_SHARE : RARE_SHARE)) return undefined;
  return { ...numbers, strays, missingMarker: texts.find((t) => t && meansNone(t)) ?? marker };
}

/** @param {unknown} entry */
function isNumber(entry) {
  return typeof entry === 'number';
}
