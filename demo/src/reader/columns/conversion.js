// Converts a column of text. Text stays text unless all of it converts without loss.

/** @import { Context, Kind, Scalar, Source, TypedColumn } from '../types.js' */
/** @import { DecimalMark } from './numbers.js' */

import { timelineOfNumbers } from '../times/numbers.js';
import { toUtc } from '../times/rows.js';
import { sampleOf, timelineOfTexts } from '../times/texts.js';
import { listed, quoted } from '../wording.js';
import { parseDurations, splitAmounts } from './amounts.js';
import {
  isFormulaError,
  isMissingMarker,
  looksLikeNumber,
  parseNumbers,
  possibleDecimalMarks,
} from './numbers.js';

/**
 * @typedef {object} Spelling A column of text, as a candidate for conversion.
 * @property {(string | null)[]} texts Its entries, with null in place of `missingMarker`.
 * @property {string} [missingMarker]
 * @property {DecimalMark[]} marks The decimal marks that make numbers of all the texts.
 * @property {ReturnType<typeof splitAmounts>} [amounts] If the numbers come with signs.
 */

const FULL_WIDTH = /[，－．０-９]+/g;
const BOOLEAN = /^(true|false)$/i;

/**
 * @param {TypedColumn} column
 * @returns {Spelling | undefined} Undefined if there is nothing to convert.
 */
export function spellingOf({ entries }) {
  let texts = /** @type {(string | null)[]} */ (entries);
  // Null can stand for one word for "missing". A second word would be merged with the first.
  const markers = new Set(texts.filter((text) => text !== null && isMissingMarker(text)));
  let missingMarker = [...markers].find(Boolean) ?? undefined;
  if (markers.size === 1 || (markers.size === 2 && markers.has(''))) {
    texts = texts.map((text) => (markers.has(text) ? null : text));
  }
  if (texts.every((text) => text === null)) return undefined;
  let marks = possibleDecimalMarks(texts);
  if (
    marks.length === 0 &&
    sampleOf(texts).some((text) => looksLikeNumber(text.normalize('NFKC')))
  ) {
    // Among numbers, a formula's error is a missing one, and full-width digits are digits.
    const plain = mapPresent(texts, (text) =>
      isFormulaError(text) ? null : text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC')),
    );
    marks = possibleDecimalMarks(plain);
    if (marks.length > 0) {
      missingMarker = texts.find((text) => text !== null && isFormulaError(text)) ?? missingMarker;
      texts = plain;
    }
  }
  const amounts = marks.length === 0 ? splitAmounts(texts) : undefined;
  return {
    texts,
    missingMarker,
    amounts,
    marks: amounts ? possibleDecimalMarks(amounts.texts) : marks,
  };
}

/**
 * @param {TypedColumn} column
 * @param {Spelling} spelling
 * @param {DecimalMark | undefined} mark
 * @param {Source} source
 * @param {Context} context
 * @returns {TypedColumn}
 */
export function convertText(
  column,
  { texts, missingMarker, marks, amounts },
  mark,
  { isLog = false },
  context,
) {
  /** @type {(word: (columns: string) => string, weight?: 'guess') => void} */
  const note = (word, weight) => context.noteColumn(column.name, word, weight);
  /** @type {(kind: Kind, entries: Scalar[]) => TypedColumn} */
  const converted = (kind, entries) => {
    if (missingMarker) note((columns) => `Read ${quoted(missingMarker)} in ${columns} as null.`);
    return { ...column, kind, entries };
  };
  /** @param {string} reason */
  const keptAsText = (reason) => {
    note((columns) => `Kept ${columns} as text, because ${reason}.`, 'guess');
    return column;
  };

  if (texts.every((text) => text === null || BOOLEAN.test(text))) {
    return converted(
      'boolean',
      mapPresent(texts, (text) => text.toLowerCase() === 'true'),
    );
  }

  if (marks.length > 0) {
    const [sign, otherSign] = amounts?.signs ?? [];
    if (otherSign) return keptAsText(`amounts in ${listed([sign, otherSign])} do not add up`);
    const numbers = mark && parseNumbers(amounts?.texts ?? texts, mark, isLog || Boolean(amounts));
    if (!mark) return keptAsText('the decimal mark is unclear');
    if (!numbers) return withTimeline(keptAsText('numbers would lose digits'));
    if (sign) note((columns) => `Read ${columns} as numbers, without the ${quoted(sign)}.`);
    if (mark === ',') note((columns) => `Read the numbers in ${columns} with a decimal comma.`);
    const kind = numbers.some((number) => typeof number === 'bigint') ? 'bigint' : 'number';
    return amounts ? converted(kind, numbers) : withTimeline(converted(kind, numbers));
  }

  const durations = parseDurations(texts, isLog);
  if (durations) {
    note((columns) => `Read the durations in ${columns} as milliseconds.`, 'guess');
    return converted('number', durations);
  }

  const { timeline } = withTimeline({ ...column, entries: texts });
  const stray = timeline ? undefined : strayAmongNumbers(texts);
  if (stray) return keptAsText(`${quoted(stray)} is not a number`);
  if (!timeline?.isExact) return { ...column, timeline };
  const { walls, zones } = timeline;
  const entries = texts.map((text, code) =>
    text === null ? null : toUtc(walls[code], zones?.[code]),
  );
  return { ...converted('date', entries), timeline, texts };
}

/**
 * The first text that is no number, in a column that begins with mostly numbers.
 * @param {(string | null)[]} texts
 */
function strayAmongNumbers(texts) {
  const start = texts.slice(0, 100).filter((text) => text !== null);
  if (start.filter(looksLikeNumber).length <= start.length / 2) return undefined;
  return texts.find((text) => text !== null && !looksLikeNumber(text));
}

/**
 * @param {TypedColumn} column
 * @returns {TypedColumn}
 */
export function withTimeline(column) {
  const { name, kind, entries } = column;
  if (kind === 'boolean' || kind === 'date') return column;
  const sample = sampleOf(entries);
  const numbers = sample.filter((entry) => kind !== 'string' || /^\d+(\.\d+)?$/.test(`${entry}`));
  const timeline =
    numbers.length > sample.length / 2
      ? timelineOfNumbers(name, entries)
      : timelineOfTexts(/** @type {(string | null)[]} */ (entries));
  return { ...column, timeline };
}

/**
 * @template From, To
 * @param {(From | null)[]} entries
 * @param {(entry: From) => To} convert
 */
export function mapPresent(entries, convert) {
  return entries.map((entry) => (entry === null ? null : convert(entry)));
}
