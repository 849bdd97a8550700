// Opens a Parquet file without reading it whole: finds its times, and looks at its latest rows.

/** @import { Description, TimeUnit } from 'rangefreq' */
/** @import { ParquetTable } from 'rangefreq/parquet' */
/** @import { Guess } from '../reader/types.js' */
/** @import { Facts, Queryable, Reading, Span } from '../types.js' */

import { compressors } from 'hyparquet-compressors';
import { openParquet } from 'rangefreq/parquet';
import { axisOf } from '../data/axis.js';
import { DAY } from '../data/clock.js';
import { speaksOfTime, timelineOfNumbers } from '../reader/times/numbers.js';
import { counted } from '../reader/wording.js';
import { roundWidth } from '../timeline/calendar.js';
import { widthOf } from '../view/spans.js';
import { describeColumns, spanOf } from './describe.js';

/** @typedef {{ orderBy: string, timeUnit?: TimeUnit, skipUntimed: true }} TimeOptions */

/** The page opens on about this many of the latest rows. */
const OPENING_ROWS = 500_000;
/** Each column costs a fetch before the page can open. */
const MOST_COLUMNS = 40;
const PEEKED_ROWS = 100;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;

/**
 * @param {Reading} reading
 * @param {(fraction: number, fetchedBytes: number) => void} onProgress
 */
export async function openInParts({ file, overrides }, onProgress) {
  const unordered = await openParquet(file, { compressors });
  const choices = await timesIn(unordered);
  const { timeColumn = choices[0]?.orderBy } = overrides;
  const options = choices.find(({ orderBy }) => orderBy === timeColumn);
  const table = options ? await openParquet(file, { ...options, compressors }) : unordered;
  const peekedBytes = options ? unordered.fetchedBytes : 0;
  if (options) unordered.free();
  const fetchedBytes = () => peekedBytes + table.fetchedBytes;

  const description = await table.describe({ onProgress: () => onProgress(0, fetchedBytes()) });
  const { rows, columns } = description;
  if (rows === 0 || columns.length === 0)
    throw new Error('The file has no rows, or no column to count.');
  const span = spanOf(description);
  const extent = { span, order: /** @type {Facts['order']} */ (options ? 'times' : 'rows') };
  const openingRange = await latestRows(table, extent, rows);
  /** @type {Facts} */
  const facts = {
    ...extent,
    rowCount: rows,
    openingRange,
    timeColumn: options?.orderBy,
    zone: 'UTC',
    columns: await describeColumns(table, columns.slice(0, MOST_COLUMNS), {
      range: openingRange,
      onProgress: (fraction) => onProgress(fraction, fetchedBytes()),
    }),
  };
  if (options && (await hasOnlyDates(table, description, openingRange))) facts.order = 'dates';

  const notes = [
    'Only the parts that the page needs are fetched. Live and “Under the hood” need a whole table, so they are off.',
  ];
  if (openingRange) notes.push('The page opened on the latest rows. Zoom out to fetch more.');
  if (columns.length > MOST_COLUMNS)
    notes.unshift(
      `Left out ${counted(columns.length - MOST_COLUMNS, 'column')} after the first ${MOST_COLUMNS}.`,
    );
  /** @type {Guess} */
  const guess = {
    option: 'timeColumn',
    label: 'Time column',
    value: options?.orderBy ?? '',
    choices: [
      ...choices.map(({ orderBy }) => ({ value: orderBy, label: orderBy })),
      { value: '', label: 'file order' },
    ],
  };
  const guesses = choices.length > 0 ? [guess] : [];
  return { table, fetchedBytes, findings: { facts, options: options ?? {}, notes, guesses } };
}

/**
 * The columns that could be the times, with real dates first.
 * @param {ParquetTable} table
 */
async function timesIn(table) {
  const { columns } = await table.describe();
  /** @type {TimeOptions[]} */
  const choices = columns
    .filter(({ kind }) => kind === 'date')
    .map(({ name }) => ({ orderBy: name, skipUntimed: true }));
  for (const { name, kind } of columns) {
    if (!['number', 'bigint', 'string'].includes(kind) || !speaksOfTime(name)) continue;
    const peeked = await table.toColumns({ range: [0, PEEKED_ROWS], columns: [name] });
    const values = /** @type {(number | bigint | string)[]} */ (
      peeked[name].filter((value) => value !== null)
    );
    const unit = kind === 'string' ? undefined : timelineOfNumbers(name, values)?.unit;
    if (unit?.endsWith('seconds')) {
      choices.push({ orderBy: name, timeUnit: /** @type {TimeUnit} */ (unit), skipUntimed: true });
    } else if (values.length > 0 && values.every((value) => ISO_DATE.test(String(value)))) {
      choices.push({ orderBy: name, skipUntimed: true });
    }
  }
  return choices;
}

/**
 * A round period at the end of the file that has enough rows to open on, unless that is all of it.
 * @param {Queryable} table
 * @param {Pick<Facts, 'span' | 'order'>} facts
 * @param {number} rowCount
 * @returns {Promise<Span | undefined>}
 */
async function latestRows(table, facts, rowCount) {
  const axis = axisOf(facts, 'UTC');
  const [whole, end] = [widthOf(axis.extent), axis.extent[1]];
  if (rowCount <= OPENING_ROWS) return undefined;
  for (let width = roundWidth(axis, (whole * OPENING_ROWS) / rowCount); width < whole; width *= 2) {
    const [{ count }] = await table.query({ range: [end - width, end] });
    if (count >= OPENING_ROWS / 4) return [end - width, end];
  }
  return undefined;
}

/**
 * @param {Queryable} table
 * @param {Description} description
 * @param {Span} [range]
 */
async function hasOnlyDates(table, { first, last }, range) {
  if (Number(first) % DAY || Number(last) % DAY) return false;
  return (
    (await table.query({ range, by: [{ part: 'hour' }, { part: 'minute' }], limit: 2 })).length ===
    1
  );
}
