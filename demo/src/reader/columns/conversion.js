// Converts a column of text. Text stays text unless all of it converts without loss.

/** @import { Context, Kind, Scalar, Source, TypedColumn } from '../types.js' */
/** @import { DecimalMark } from './numbers.js' */
/** @import { Spelling } from './spelling.js' */

import { timelineOfNumbers } from '../times/numbers.js';
import { toUtc } from '../times/rows.js';
import { sampleOf, timelineOfTexts } from '../times/texts.js';
import { listed, misfits, quoted } from '../wording.js';
import { parseDurations } from './amounts.js';
import { looseNumbersFor } from './loose.js';
import { parseNumbers, possibleDecimalMarks } from './numbers.js';
import { mapPresent, sampleOfRows } from './rows.js';

const BOOLEAN = /^(true|false)$/i;

/**
 * @param {TypedColumn} column
 * @param {Spelling} spelling
 * @param {DecimalMark | undefined} mark
 * @param {Source} source
 * @param {Context} context
 * @returns {TypedColumn}
 */
export function convertText(column, spelling, mark, { isLog = false }, context) {
  const { texts, missingMarker, strays, marks, amounts } = spelling;
  /** @type {(word: (columns: string) => string, weight?: 'guess') => void} */
  const note = (word, weight) => context.noteColumn(column.name, word, weight);
  /** @type {(kind: Kind, entries: Scalar[]) => TypedColumn} */
  const converted = (kind, entries) => {
    if (missingMarker) note((columns) => `Read ${quoted(missingMarker)} in ${columns} as null.`);
    if (strays?.count) context.note(misfits(strays, column.name, 'number'), 'loss');
    return { ...column, kind, entries };
  };
  /** @param {string} reason */
  const keptAsText = (reason) => keepAsText(column, reason, context);

  if (marks.length > 0) {
    const [sign, otherSign] = amounts?.signs ?? [];
    if (otherSign) return keptAsText(`amounts in ${listed([sign, otherSign])} do not add up`);
    if (!mark) return keptAsText('the decimal mark is unclear');
    const parsed = parseNumbers(
      amounts?.texts ?? texts,
      mark,
      isLog || Boolean(amounts ?? column.stored),
    );
    const kind = parsed?.some((number) => typeof number === 'bigint') ? 'bigint' : 'number';
    const numbers = parsed && withStored(parsed, column.stored, kind);
    if (!numbers) return withTimeline(keptAsText('numbers would lose digits'));
    if (sign) note((columns) => `Read ${columns} as numbers, without the ${quoted(sign)}.`);
    const negative = amounts?.negative;
    if (negative) note((columns) => `Read ${quoted(negative)} in ${columns} as a minus.`, 'guess');
    if (mark === ',') note((columns) => `Read the numbers in ${columns} with a decimal comma.`);
    return amounts ? converted(kind, numbers) : withTimeline(converted(kind, numbers));
  }

  if (texts.every((text) => text === null || BOOLEAN.test(text))) {
    return converted(
      'boolean',
      mapPresent(texts, (text) => text.toLowerCase() === 'true'),
    );
  }

  const durations = parseDurations(texts, isLog);
  if (durations) {
    note((columns) => `Read the durations in ${columns} as milliseconds.`, 'guess');
    return converted('number', durations);
  }

  const { timeline } = withTimeline({ ...column, entries: texts });
  if (!timeline) noteIfMostlyNumbers(column, context);
  if (!timeline?.isExact) return { ...column, timeline };
  const { walls, zones } = timeline;
  const entries = texts.map((text, code) =>
    text === null ? null : toUtc(walls[code], zones?.[code]),
  );
  return { ...converted('date', entries), timeline, texts };
}

/**
 * Puts back the numbers that the file stored as numbers.
 * @type {(parsed: Scalar[], stored: Scalar[] | undefined, kind: Kind) => Scalar[] | undefined}
 */
function withStored(parsed, stored, kind) {
  if (!stored) return parsed;
  const all = parsed.map((number, code) =>
    typeof stored[code] === 'number' ? stored[code] : number,
  );
  if (kind === 'number') return all;
  const areWhole = all.every((number) => typeof number !== 'number' || Number.isInteger(number));
  return areWhole ? mapPresent(all, BigInt) : undefined;
}

/**
 * @param {TypedColumn} column One that stays text.
 * @param {Context} context
 */
export function noteIfMostlyNumbers(column, context) {
  const texts = /** @type {(string | null)[]} */ (column.entries);
  const sample = sampleOfRows(column);
  const toNumber = looseNumbersFor(sample, '.');
  /** @param {Scalar} entry */
  const isNumber = (entry) =>
    !Number.isNaN(toNumber(entry)) || possibleDecimalMarks([`${entry}`]).length > 0;
  if (sample.filter(isNumber).length <= sample.length / 2) return;

  const odd = texts.find((text) => text !== null && possibleDecimalMarks([text]).length === 0);
  const otherwise =
    possibleDecimalMarks(texts).length > 0
      ? 'the file stores it as text'
      : 'its numbers have different decimal marks';
  const fault = odd && isNumber(odd) ? 'is more than a plain number' : 'is not a number';
  keepAsText(column, odd == null ? otherwise : `${quoted(odd)} ${fault}`, context);
}

/** @type {(column: TypedColumn, reason: string, context: Context) => TypedColumn} */
function keepAsText(column, reason, { noteColumn }) {
  noteColumn(column.name, (columns) => `Kept ${columns} as text, because ${reason}.`, 'guess');
  return column;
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
