// Gives each column one kind of value.

/** @import { Context, EncodedColumn, Kind, Source, TypedColumn } from '../types.js' */
/** @import { Spelling } from './conversion.js' */

import { DAY, MAX_TIME } from '../times/calendar.js';
import { convertText, mapPresent, spellingOf, withTimeline } from './conversion.js';

/**
 * @param {Source} source
 * @param {Context} context
 * @returns {TypedColumn[]}
 */
export function assignKinds(source, context) {
  const unified = source.columns.map((column) => unify(column, context));
  const spellings = unified.map((column) =>
    column.kind === 'string' && !source.isTyped ? spellingOf(column) : undefined,
  );

  // A column that holds 1,5 shows what 1,234 means in its neighbours.
  const proven = new Set(spellings.flatMap((s) => (s?.marks.length === 1 ? s.marks : [])));
  const fileMark = context.options.decimalMark || (proven.size === 1 ? [...proven][0] : undefined);

  /** @param {Spelling} spelling */
  function decimalMarkOf({ texts, marks, amounts }) {
    if (marks.length < 2) return marks.at(0);
    const doubtful = source.mayGroupByPoints || amounts ? /[.,]/ : /,/;
    if (!(amounts?.texts ?? texts).some((text) => text !== null && doubtful.test(text))) return '.';
    const mark = fileMark ?? amounts?.mark;
    context.guess({
      option: 'decimalMark',
      label: 'Decimal mark',
      value: mark ?? '',
      choices: [
        ...(mark ? [] : [{ value: '', label: 'unclear' }]),
        { value: '.', label: 'point: 1,234.5' },
        { value: ',', label: 'comma: 1.234,5' },
      ],
    });
    return mark;
  }

  return unified.map((column, position) => {
    const spelling = spellings[position];
    context.advance(position / unified.length);
    return spelling
      ? convertText(column, spelling, decimalMarkOf(spelling), source, context)
      : withTimeline(column);
  });
}

/**
 * Settles on the kind that the entries already have, or on text if they have several.
 * @param {EncodedColumn} column
 * @param {Context} context
 * @returns {TypedColumn}
 */
function unify(column, context) {
  if (column.holdsDates) return asDates(column, context);

  const { entries } = column;
  const kinds = new Set();
  for (const entry of entries) if (entry !== null) kinds.add(typeof entry);
  if (kinds.size > 1) {
    context.noteColumn(
      column.name,
      (columns) => `The file mixes kinds of value in ${columns}, so each was read by its spelling.`,
    );
    return { ...column, kind: 'string', entries: mapPresent(entries, String) };
  }

  const [kind = 'string'] = /** @type {Set<Kind>} */ (kinds);
  // Small 64-bit integers become numbers, as they do when the same table is saved as CSV.
  if (kind === 'bigint' && entries.every((entry) => Number.isSafeInteger(Number(entry)))) {
    return { ...column, kind: 'number', entries: mapPresent(entries, Number) };
  }
  return { ...column, kind };
}

/**
 * @param {EncodedColumn} column
 * @param {Context} context
 * @returns {TypedColumn}
 */
function asDates(column, { noteColumn }) {
  const exact = mapPresent(column.entries, Number);
  if (exact.some((time) => time !== null && time % 1 !== 0)) {
    noteColumn(
      column.name,
      (columns) => `Times in ${columns} are rounded down to the millisecond.`,
    );
  }
  if (exact.some((time) => Math.abs(time ?? 0) > MAX_TIME)) {
    noteColumn(
      column.name,
      (columns) => `Times beyond the calendar in ${columns} are read as null.`,
      'loss',
    );
  }
  const entries = mapPresent(exact, (time) =>
    Math.abs(time) > MAX_TIME ? null : Math.floor(time),
  );
  const walls = Float64Array.from(entries.map((time) => time ?? NaN));
  const timeline = { walls, isAbsolute: column.isUtc, hasClock: walls.some((wall) => wall % DAY) };
  return { ...column, kind: 'date', entries, timeline };
}
