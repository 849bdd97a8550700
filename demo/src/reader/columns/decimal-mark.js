// Decides whether 1.234 and 1,234 are a little over one, or over a thousand.

/** @import { Context, Source } from '../types.js' */
/** @import { DecimalMark } from './numbers.js' */
/** @import { Spelling } from './spelling.js' */

import { sampleOf } from '../times/texts.js';
import { parseNumbers, possibleDecimalMarks } from './numbers.js';

/**
 * @param {(Spelling | undefined)[]} spellings Those of all the columns.
 * @param {Source} source
 * @param {Context} context
 * @returns {(spelling: Spelling, name: string) => DecimalMark | undefined} Undefined if unclear.
 */
export function decimalMarksFor(spellings, source, { options, guess, noteColumn }) {
  // A column that holds 1,5 shows what 1,234 means in its neighbours.
  const proven = new Set(spellings.flatMap((s) => (s?.marks.length === 1 ? s.marks : [])));
  const fileMark = options.decimalMark || (proven.size === 1 ? [...proven][0] : undefined);

  return ({ texts, marks, amounts }, name) => {
    if (marks.length < 2) return marks.at(0);
    const numbers = amounts?.texts ?? texts;
    const example = numbers.find((text) => text !== null && /[.,]/.test(text));
    if (!example || (source.isLog && !example.includes(','))) return '.';

    const mayBeGrouped =
      source.mayGroupByPoints ||
      amounts?.signs.length ||
      example.includes(',') ||
      padsOnlySome(numbers);
    const mark = fileMark ?? amounts?.mark ?? (mayBeGrouped ? undefined : '.');
    guess({
      option: 'decimalMark',
      label: 'Decimal mark',
      value: mark ?? '',
      choices: [
        ...(mark ? [] : [{ value: '', label: 'unclear' }]),
        { value: '.', label: 'point: 1,234.5' },
        { value: ',', label: 'comma: 1.234,5' },
      ],
    });
    if (!options.decimalMark && mark === ',' && example.includes('.')) {
      noteColumn(
        name,
        (columns) =>
          `Read the points in ${columns} as marks of thousands, because other columns have a decimal comma.`,
        'guess',
      );
    }
    return mark;
  };
}

/**
 * A program that writes two as 2.000 would not write fifteen as 15.
 * @param {(string | null)[]} texts
 */
function padsOnlySome(texts) {
  /** @param {RegExp} pattern */
  const has = (pattern) => texts.some((text) => text !== null && pattern.test(text));
  return has(/\.\d\d0$/) && has(/^-?[1-9]\d*$/);
}

/**
 * A decimal comma in one file says nothing about 1.234 in another. So where only some files have
 * one, their numbers are read before they meet the rest.
 * @param {Source[]} sources
 * @returns {Source[]}
 */
export function withCommonDecimalMark(sources) {
  /** @param {Source['columns'][0]} column */
  const marksOf = ({ entries }) =>
    sampleOf(entries).length > 0 &&
    entries.every((entry) => entry === null || typeof entry === 'string')
      ? possibleDecimalMarks(entries)
      : [];
  /** @param {Source} source */
  const hasComma = (source) =>
    !source.isTyped && source.columns.some((column) => marksOf(column).join() === ',');
  const withComma = sources.filter(hasComma);
  /** @param {Source} source */
  const hasPoint = (source) =>
    !withComma.includes(source) &&
    (!source.mayGroupByPoints || source.columns.some((column) => marksOf(column).join() === '.'));
  if (withComma.length === 0 || !sources.some(hasPoint)) return sources;

  return sources.map((source) => {
    const mark = withComma.includes(source) ? ',' : '.';
    if (source.isTyped || (mark === '.' && !hasPoint(source))) return source;
    const columns = source.columns.map((column) => {
      const texts = /** @type {(string | null)[]} */ (column.entries);
      const numbers = marksOf(column).includes(mark) && parseNumbers(texts, mark, true);
      return numbers ? { ...column, entries: numbers } : column;
    });
    return { ...source, columns };
  });
}
