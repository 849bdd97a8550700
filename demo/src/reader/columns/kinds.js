// Gives each column one kind of value.

/** @import { Context, EncodedColumn, Kind, Source, TypedColumn } from '../types.js' */

import { DAY, MAX_TIME } from '../times/calendar.js';
import { chosenFor, withChosenKind } from './chosen.js';
import { convertText, noteIfMostlyNumbers, withTimeline } from './conversion.js';
import { decimalMarksFor } from './decimal-mark.js';
import { mapPresent } from './rows.js';
import { spellingOf } from './spelling.js';

/**
 * @param {Source} source
 * @param {Context} context
 * @returns {TypedColumn[]}
 */
export function assignKinds(source, context) {
  const unified = source.columns.map((column) => unify(column, context));
  const spellings = unified.map((column) =>
    column.kind === 'string' && !source.isTyped && !column.holdsFileNames
      ? spellingOf(column)
      : undefined,
  );
  const decimalMarkOf = decimalMarksFor(spellings, source, context);

  return unified.map((column, position) => {
    context.advance(position / unified.length);
    const spelling = spellings[position];
    /** @param {Context} context */
    function guessKind(context) {
      if (column.holdsFileNames) return column;
      const typed = spelling
        ? convertText(column, spelling, decimalMarkOf(spelling, column.name), source, context)
        : withTimeline(column);
      if (typed.kind !== 'string' || typed.timeline) return typed;
      if (!spelling) noteIfMostlyNumbers(typed, context);
      if (column.stored) context.noteColumn(column.name, mixesKinds);
      return typed;
    }
    const kind = chosenFor(context.options.kinds, column.name);
    return kind ? withChosenKind(column, kind, guessKind, context) : guessKind(context);
  });
}

/** @param {string} columns */
function mixesKinds(columns) {
  return `The file mixes kinds of value in ${columns}, so each was read by its spelling.`;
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
    return { ...column, kind: 'string', entries: mapPresent(entries, String), stored: entries };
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
