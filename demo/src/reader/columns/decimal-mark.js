// Decides whether 1.234 and 1,234 are a little over one, or over a thousand.

/** @import { Context, Source } from '../types.js' */
/** @import { DecimalMark } from './numbers.js' */
/** @import { Spelling } from './spelling.js' */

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
