// Gives each column one kind of value. Text stays text unless all of it converts without loss.

/** @import { EncodedColumn, Kind, Note, Scalar, Source, TypedColumn } from '../types.js' */
/** @import { DecimalMark } from './numbers.js' */

import { quoted } from '../wording.js';
import { looksLikeNumber, parseNumbers, possibleDecimalMarks } from './numbers.js';
import { timelineOfNumbers, timelineOfTexts } from './timeline.js';

/**
 * @typedef {object} Spelling A column of text, as a candidate for conversion.
 * @property {(string | null)[]} texts Its entries, with null in place of `missingMarker`.
 * @property {string} [missingMarker]
 * @property {DecimalMark[]} marks The decimal marks that make numbers of all the texts.
 */

const MISSING_MARKER = /^(|na|#?n\/a|null|\\N)$/i;
const BOOLEAN = /^(true|false)$/i;

/** The range of a `Date`, to either side of 1970. */
const MAX_TIME = 8.64e15;

/**
 * @param {Source} source
 * @param {Note} note
 * @returns {TypedColumn[]}
 */
export function assignKinds({ columns, isTyped, mayGroupByPoints }, note) {
  const unified = columns.map((column) => unify(column, note));
  const spellings = unified.map((column) =>
    column.kind === 'string' && !isTyped ? spellingOf(column) : undefined,
  );

  // A column that holds 1,5 shows what 1,234 means in its neighbours.
  const proven = new Set(spellings.flatMap((s) => (s?.marks.length === 1 ? s.marks : [])));
  const fileMark = proven.size === 1 ? [...proven][0] : undefined;

  /** @param {Spelling} spelling */
  function decimalMarkOf({ texts, marks }) {
    if (marks.length < 2) return marks.at(0);
    const doubtful = mayGroupByPoints ? /[.,]/ : /,/;
    const isPlain = !texts.some((text) => text !== null && doubtful.test(text));
    return isPlain ? '.' : fileMark;
  }

  return unified.map((column, position) => {
    const spelling = spellings[position];
    return spelling
      ? convertText(column, spelling, decimalMarkOf(spelling), note)
      : withTimeline(column, note);
  });
}

/**
 * Settles on the kind that the entries already have, or on text if they have several.
 * @param {EncodedColumn} column
 * @param {Note} note
 * @returns {TypedColumn}
 */
function unify(column, note) {
  if (column.holdsDates) return asDates(column, note);

  const { entries } = column;
  const kinds = new Set();
  for (const entry of entries) if (entry !== null) kinds.add(typeof entry);
  if (kinds.size > 1) {
    note(`Column ${quoted(column.name)} mixes kinds of value, so each was read by its spelling.`);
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
 * @param {Note} note
 * @returns {TypedColumn}
 */
function asDates(column, note) {
  const exact = mapPresent(column.entries, Number);
  if (exact.some((time) => time !== null && time % 1 !== 0)) {
    note(`Times in column ${quoted(column.name)} are rounded down to the millisecond.`);
  }
  if (exact.some((time) => Math.abs(time ?? 0) > MAX_TIME)) {
    note(`Times in column ${quoted(column.name)} that lie beyond the calendar are read as null.`);
  }
  const entries = mapPresent(exact, (time) =>
    Math.abs(time) > MAX_TIME ? null : Math.floor(time),
  );
  const times = Float64Array.from(entries.map((time) => time ?? NaN));
  return { ...column, kind: 'date', entries, timeline: { times } };
}

/**
 * @param {TypedColumn} column
 * @returns {Spelling | undefined} Undefined if there is nothing to convert.
 */
function spellingOf({ entries }) {
  let texts = /** @type {(string | null)[]} */ (entries);
  // Null can stand for one way of writing "missing". A second way would be merged with the first.
  const markers = new Set(texts.filter((text) => text === null || MISSING_MARKER.test(text)));
  const missingMarker = markers.size === 1 ? ([...markers][0] ?? undefined) : undefined;
  if (missingMarker !== undefined) {
    texts = texts.map((text) => (text === missingMarker ? null : text));
  }
  if (texts.every((text) => text === null)) return undefined;
  return { texts, missingMarker, marks: possibleDecimalMarks(texts) };
}

/**
 * @param {TypedColumn} column
 * @param {Spelling} spelling
 * @param {DecimalMark | undefined} mark
 * @param {Note} note
 * @returns {TypedColumn}
 */
function convertText(column, { texts, missingMarker, marks }, mark, note) {
  const name = quoted(column.name);
  /** @type {(kind: Kind, entries: Scalar[]) => TypedColumn} */
  const converted = (kind, entries) => {
    if (missingMarker) note(`Read ${quoted(missingMarker)} in column ${name} as null.`);
    return { ...column, kind, entries };
  };

  if (texts.every((text) => text === null || BOOLEAN.test(text))) {
    return converted(
      'boolean',
      mapPresent(texts, (text) => text.toLowerCase() === 'true'),
    );
  }

  if (marks.length > 0) {
    const numbers = mark && parseNumbers(texts, mark);
    if (!numbers) {
      const reason = mark ? 'numbers would lose digits' : 'its decimal mark is unclear';
      note(`Column ${name} stays text, because ${reason}.`);
      return column;
    }
    if (mark === ',') note(`Read the numbers in column ${name} with a decimal comma.`);
    const kind = numbers.some((number) => typeof number === 'bigint') ? 'bigint' : 'number';
    return withTimeline(converted(kind, numbers), note);
  }

  const dates = timelineOfTexts(column.name, texts, note);
  const stray = dates ? undefined : strayAmongNumbers(texts);
  if (stray) note(`Column ${name} stays text, because ${quoted(stray)} is not a number.`);
  if (!dates?.isExact || !('times' in dates.timeline)) {
    return { ...column, timeline: dates?.timeline };
  }
  const entries = Array.from(dates.timeline.times, (time) => (Number.isNaN(time) ? null : time));
  return { ...converted('date', entries), timeline: dates.timeline };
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
 * @param {Note} note
 * @returns {TypedColumn}
 */
function withTimeline(column, note) {
  const { name, kind, entries } = column;
  if (kind === 'number' || kind === 'bigint') {
    return { ...column, timeline: timelineOfNumbers(name, entries, note) };
  }
  if (kind === 'string') {
    const texts = /** @type {(string | null)[]} */ (entries);
    return { ...column, timeline: timelineOfTexts(name, texts, note)?.timeline };
  }
  return column;
}

/**
 * @template From, To
 * @param {(From | null)[]} entries
 * @param {(entry: From) => To} convert
 */
function mapPresent(entries, convert) {
  return entries.map((entry) => (entry === null ? null : convert(entry)));
}
