// Gives a column the kind that the visitor chose. Cells that do not fit become missing.

/** @import { ChosenKind, Context, Scalar, TypedColumn } from '../types.js' */

import { ReadError } from '../errors.js';
import { DAY } from '../times/calendar.js';
import { misfits, quoted } from '../wording.js';
import { looseNumbersFor } from './loose.js';
import { mapPresent, sampleOfRows, tallyRows } from './rows.js';

const ELAPSED = /^(\d+):([0-5]\d)(?::([0-5]\d))?(\.\d+)?$/;

/**
 * @template T
 * @param {Record<string, T> | undefined} choices
 * @param {string} name It may be one such as "constructor".
 */
export function chosenFor(choices, name) {
  return choices && Object.hasOwn(choices, name) ? choices[name] : undefined;
}

/**
 * A column of times only gets its timeline here. Its entries follow once that is settled.
 * @param {TypedColumn} column As the file has it.
 * @param {ChosenKind} kind
 * @param {(context: Context) => TypedColumn} guessKind
 * @param {Context} context
 * @returns {TypedColumn}
 */
export function withChosenKind(column, kind, guessKind, context) {
  if (kind === 'text') {
    const entries = mapPresent(column.entries, column.kind === 'date' ? dateText : String);
    return { ...column, kind: 'string', entries, timeline: undefined };
  }
  // What is said about a guess must not be heard if the guess is overruled.
  const guessed = guessKind({ ...context, note() {}, noteColumn() {} });
  if (kind === 'time') return { ...guessed, isChosenTime: true };
  if (kind !== 'number') {
    throw new RangeError(`A kind must be 'number', 'text' or 'time', and not ${quoted(kind)}.`);
  }
  const isNumeric = guessed.kind === 'number' || guessed.kind === 'bigint';
  const numbers = isNumeric
    ? guessKind(context)
    : asNumbers(guessed.kind === 'boolean' ? guessed : column, context);
  return { ...numbers, timeline: undefined };
}

/** @type {(column: TypedColumn, context: Context) => TypedColumn} */
function asNumbers(column, { options, note }) {
  const { name, entries, stored = entries } = column;
  const sample = sampleOfRows(column);
  const areElapsed = sample.filter((entry) => ELAPSED.test(`${entry}`)).length > sample.length / 2;
  const toNumber = areElapsed ? toSeconds : looseNumbersFor(stored, options.decimalMark || '.');
  const numbers = stored.map((entry) => {
    const number = column.kind === 'date' ? NaN : toNumber(entry);
    return Number.isFinite(number) ? number : null;
  });
  const lost = tallyRows(column, (_, code) => numbers[code] === null);
  if (lost.count > 0 && numbers.every((number) => number === null)) {
    const values = column.kind === 'date' ? 'dates' : `values such as ${quoted(lost.first)}`;
    throw new ReadError(`Column ${quoted(name)} has ${values}, and no numbers.`);
  }
  if (lost.count > 0) note(misfits(lost, name, 'number'), 'loss');
  if (areElapsed) note(`Read column ${quoted(name)} as seconds, so that 3:10 is 190.`, 'guess');
  if (numbers.some((number) => Math.abs(number ?? 0) > Number.MAX_SAFE_INTEGER)) {
    note(`Numbers in column ${quoted(name)} are exact to 15 digits only.`, 'loss');
  }
  return { ...column, kind: 'number', entries: numbers };
}

/** @param {Scalar} entry Minutes and seconds, with or without hours. */
function toSeconds(entry) {
  const [, first, second, third, fraction = 0] = ELAPSED.exec(`${entry}`) ?? [];
  const counts = third === undefined ? [first, second] : [first, second, third];
  return counts.reduce((total, count) => 60 * total + Number(count), 0) + Number(fraction);
}

/** @param {Scalar} time Epoch milliseconds. */
function dateText(time) {
  const text = new Date(Number(time)).toJSON();
  return Number(time) % DAY ? text.replace(/(\.000)?Z$/, '').replace('T', ' ') : text.split('T')[0];
}
