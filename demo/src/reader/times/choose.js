// Chooses the column that orders the rows, and settles each open point about it as a guess.

/** @import { Context, DateOrder, Timeline, TypedColumn } from '../types.js' */

import { chosenFor } from '../columns/chosen.js';
import { chooseTimeColumn } from '../columns/defaults.js';
import { tallyRows } from '../columns/rows.js';
import { ReadError } from '../errors.js';
import { listed, misfits, quoted } from '../wording.js';
import { settleZone } from './choose-zone.js';
import { clocksOf, holdsClocks } from './clocks.js';
import { guessUnit, speaksOfTime, timelineInUnit, UNITS } from './numbers.js';
import { findParts, isNamedLikeClock, joinParts, namesOfParts } from './parts.js';
import { toUtc } from './rows.js';
import { sampleOf, timelineOfTexts } from './texts.js';
import { withYears } from './years.js';

/** @type {Record<DateOrder, string>} */
const ORDER_LABELS = {
  'day-first': 'day first',
  'month-first': 'month first',
  'year-first': 'year first',
  'month-year': 'month and year',
  'no-year': 'month and day',
};

const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
const DAY_AND_MONTH = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'long',
  timeZone: 'UTC',
});
const TIME_SHAPE =
  /\d:\d\d|^\W?(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\w+\3\d{4})\b|^\d\d?\.? \p{L}+\.? \d{4}$/u;

/**
 * @param {TypedColumn[]} typed
 * @param {Context} context
 * @returns {{ columns: TypedColumn[], timeColumn?: string }} With their final timelines.
 */
export function settleTimes(typed, context) {
  const quiet = { ...context, options: {}, guess() {} };
  const columns = typed.map((column) =>
    column.isChosenTime ? { ...column, timeline: settleUnit(column, quiet) } : column,
  );
  const main = chooseMainColumn(columns, context);
  // The main column comes last, so that its guesses replace those about the others.
  const settled = columns.map((column) =>
    column.isChosenTime && column !== main ? settleOther(column, context) : column,
  );
  if (main) settled[columns.indexOf(main)] = settleMain(main, columns, context);
  return { columns: settled, timeColumn: main?.name };
}

/** @type {(columns: TypedColumn[], context: Context) => TypedColumn | undefined} */
function chooseMainColumn(columns, context) {
  const { timeColumn, names } = context.options;
  const column =
    timeColumn === ''
      ? undefined
      : (columns.find(({ name }) => name === timeColumn) ?? chooseTimeColumn(columns));
  context.guess({
    option: 'timeColumn',
    label: 'Time column',
    value: column?.name ?? '',
    choices: [
      { value: '', label: 'none: file order' },
      ...columns.map(({ name }) => ({
        value: name,
        label: chosenFor(names, name)?.trim() || name,
      })),
    ],
  });
  if (timeColumn === undefined) noteUnreadable(columns, column, context);
  return column;
}

/**
 * For a column that the visitor said holds times, and that does not order the rows.
 * @type {(column: TypedColumn, context: Context) => TypedColumn}
 */
function settleOther(column, context) {
  const own = { ...context, options: { dateOrder: context.options.dateOrder } };
  const quiet = { ...own, guess() {} };
  const ordered = settleDateOrder(column, settleUnit(column, quiet), own);
  const { ordering, ...timeline } = settleYear(column, ordered, quiet);
  const name = quoted(column.name);
  if (ordering) {
    context.note(`Read the dates in column ${name} ${ORDER_LABELS[ordering.likely[0]]}.`, 'guess');
  }
  if (timeline.unit) context.note(`Read column ${name} as ${UNITS[timeline.unit].label}.`, 'guess');
  return asDates(column, timeline, context);
}

/** @type {(column: TypedColumn, all: TypedColumn[], context: Context) => TypedColumn} */
function settleMain(column, columns, context) {
  let timeline = settleUnit(column, context);
  timeline = settleDateOrder(column, timeline, context);
  timeline = settleYear(column, timeline, context);
  timeline = settleParts(column, timeline, columns, context);
  timeline = settleZone(column, timeline, context);
  const { unit, parts } = timeline;
  if (unit && !context.options.timeUnit && !(unit === 'years' && parts)) {
    context.note(
      `As a time, column ${quoted(column.name)} is read as ${UNITS[unit].label}.`,
      'guess',
    );
  }

  const isChanged = timeline.zone || timeline.walls !== column.timeline?.walls;
  const needsEntries =
    column.kind === 'date' ? isChanged : column.isChosenTime && !timeline.ordering;
  return needsEntries && !parts ? asDates(column, timeline, context) : { ...column, timeline };
}

/** @type {(column: TypedColumn, timeline: Timeline, context: Context) => TypedColumn} */
function asDates(column, timeline, { note }) {
  const { walls, zones, zone } = timeline;
  const lost = tallyRows(column, (_, code) => Number.isNaN(walls[code]));
  if (lost.count > 0) note(misfits(lost, column.name, 'time'), 'loss');
  const entries = Array.from(walls, (wall, code) =>
    Number.isNaN(wall) ? null : toUtc(wall, zones?.[code], zone),
  );
  return { ...column, kind: 'date', timeline, entries };
}

/** @type {(column: TypedColumn, context: Context) => Timeline} */
function settleUnit(column, { options, guess }) {
  const { name, entries, kind } = column;
  const sample = sampleOf(entries);
  const isNumeric = kind !== 'boolean' && sample.some((entry) => Number.isFinite(Number(entry)));
  let timeline = column.timeline;
  if (!timeline && !isNumeric) {
    const texts = entries.map((entry) => (entry === null ? null : `${entry}`));
    timeline = timelineOfTexts(texts, true) ?? clocksOf(column);
    if (!timeline) {
      const example = sample.length > 0 ? `values such as ${quoted(`${sample[0]}`)}` : 'no values';
      throw new ReadError(`Column ${quoted(name)} has ${example}, and no times.`);
    }
  }
  if (timeline && !timeline.unit) return timeline;

  const chosen = options.timeUnit && options.timeUnit in UNITS ? options.timeUnit : undefined;
  const unit =
    chosen ??
    timeline?.unit ??
    guessUnit('date', entries) ??
    guessUnit('year', entries) ??
    'seconds';
  const choices = Object.entries(UNITS).map(([value, { label }]) => ({ value, label }));
  guess({ option: 'timeUnit', label: 'Unit', value: unit, choices });
  return timeline?.unit === unit ? timeline : timelineInUnit(entries, unit);
}

/** @type {(column: TypedColumn, timeline: Timeline, context: Context) => Timeline} */
function settleDateOrder({ name, entries, texts = entries }, timeline, { options, guess, note }) {
  const { ordering } = timeline;
  if (!ordering) return timeline;
  const { wallsByOrder, likely, example, isProven } = ordering;
  const chosen = options.dateOrder && wallsByOrder[options.dateOrder] && options.dateOrder;
  const order = chosen ?? likely[0];
  const date = quoted(`${texts[example]}`);
  /** @param {DateOrder} value */
  const choiceOf = (value) => {
    const wall = wallsByOrder[value]?.[example] ?? NaN;
    const format = timeline.lacksYear && value !== 'month-year' ? DAY_AND_MONTH : LONG_DATE;
    const reading = Number.isNaN(wall) ? 'not a date' : format.format(wall);
    return { value, label: ORDER_LABELS[value], example: reading };
  };

  const orders = /** @type {DateOrder[]} */ (Object.keys(wallsByOrder));
  const isOpen = !chosen && likely.length > 1;
  guess({
    option: 'dateOrder',
    label: 'Dates',
    value: order,
    choices: (isOpen ? likely : orders.filter((o) => wallsByOrder[o]?.some(isFinite))).map(
      choiceOf,
    ),
    ...(isOpen && {
      question: {
        title: 'Which way round are the dates?',
        detail: `Column ${quoted(name)} has dates such as ${date}.`,
      },
    }),
  });
  if (!chosen && !isOpen && order !== 'no-year') {
    const { label, example } = choiceOf(order);
    if (isProven) note(`Dates in column ${quoted(name)} have the ${label}, as ${date} shows.`);
    else note(`Read ${date} in column ${quoted(name)} as ${example}.`, 'guess');
  }
  if (timeline.hasShortYears || order === 'month-year') {
    note(`Two-digit years in column ${quoted(name)} are read as 1969 to 2068.`);
  }
  return {
    ...timeline,
    walls: wallsByOrder[order] ?? timeline.walls,
    lacksYear: timeline.lacksYear && order !== 'month-year',
    ordering: isOpen ? ordering : undefined,
  };
}

/** @type {(column: TypedColumn, timeline: Timeline, context: Context) => Timeline} */
function settleYear({ name }, timeline, { options, savedAt, guess, note }) {
  if (!timeline.lacksYear) return timeline;
  const { year, walls } = withYears(timeline.walls, savedAt, Number(options.year) || undefined);
  const latest = Math.max(year, new Date(savedAt).getUTCFullYear());
  const years = Array.from(
    { length: latest - Math.min(year, 1990) + 1 },
    (_, back) => `${latest - back}`,
  );
  const choices = years.map((value) => ({ value, label: value }));
  guess({ option: 'year', label: 'First year', value: `${year}`, choices });
  if (!options.year) {
    note(
      `Dates in column ${quoted(name)} have no year. Going by the file's date, they start in ${year}.`,
      'guess',
    );
  }
  return { ...timeline, walls };
}

/** @type {(column: TypedColumn, timeline: Timeline, all: TypedColumn[], c: Context) => Timeline} */
function settleParts(column, timeline, columns, { options, guess, note }) {
  const { likeliest, all } = findParts(column, timeline, columns);
  const apart =
    !likeliest &&
    !timeline.hasClock &&
    !options.timeParts &&
    columns.find((other) => other !== column && isNamedLikeClock(other));
  if (apart) {
    const example = quoted(`${sampleOf(apart.entries)[0] ?? ''}`);
    note(
      `Column ${quoted(apart.name)} is not joined with the dates, as ${example} may not be a time of day.`,
      'guess',
    );
  }
  if (all.length === 0) return timeline;
  /** @param {typeof likeliest} parts */
  const keyOf = (parts) => (parts ? namesOfParts(parts).join(' + ') : '');
  const partsByKey = new Map([undefined, ...all].map((parts) => [keyOf(parts), parts]));
  const { timeParts = keyOf(likeliest) } = options;
  const parts = partsByKey.has(timeParts) ? partsByKey.get(timeParts) : likeliest;

  const choices = Array.from(partsByKey.keys(), (value) => ({ value, label: value || 'nothing' }));
  guess({ option: 'timeParts', label: 'Joined with', value: keyOf(parts), choices });
  if (!parts) return timeline;
  note(`Columns ${listed([column.name, ...namesOfParts(parts)], 7)} make one time.`, 'guess');
  if (parts.clock?.entries.includes(null)) {
    note(
      `Rows that are empty in ${quoted(parts.clock.name)} are put at the start of their day.`,
      'guess',
    );
  }
  return { ...timeline, isAbsolute: false, parts: joinParts(parts) };
}

/**
 * @param {TypedColumn[]} columns
 * @param {TypedColumn | undefined} chosen
 * @param {Context} context
 */
function noteUnreadable(columns, chosen, { note }) {
  const looksLikeTimes = (/** @type {TypedColumn} */ column) => {
    if (column.kind !== 'string' || column.timeline) return false;
    if (chosen && (holdsClocks(column) || sampleOf(column.entries).every((e) => Number(e) >= 0)))
      return false;
    const shape = speaksOfTime(column.name) ? /\p{Nd}\P{Nd}+\p{Nd}|\d{4}/u : TIME_SHAPE;
    const sample = sampleOf(column.entries).map(String);
    const alike = sample.filter(
      (text) => text.length < 50 && shape.test(text) && !/^\S*:\S*:\S*:|\.\d+:\d/.test(text),
    );
    return alike.length > sample.length / 2;
  };
  const column = columns.find(looksLikeTimes);
  if (!column) return;
  const example = quoted(`${sampleOf(column.entries)[0]}`);
  const fault = holdsClocks(column) ? `${example} has no date` : `${example} cannot be read as one`;
  note(`Column ${quoted(column.name)} looks like times, but ${fault}.`, chosen ? 'guess' : 'loss');
}
