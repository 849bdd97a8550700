/** @import { Table as FileTable } from '../reader/index.js' */
/** @import { Facts, Table } from '../types.js' */

import { FrequencyTable } from 'rangefreq';
import { axisOf } from '../data/axis.js';
import { clockOf, DAY } from '../data/clock.js';
import { formatValue } from '../format.js';
import { counted, quoted } from '../reader/wording.js';
import { describeColumns, spanOf } from './describe.js';

/**
 * Builds the table of a file that has been read.
 * @param {FileTable} file
 * @param {(fraction: number) => void} onProgress
 */
export async function indexFile(file, onProgress) {
  const all = file.columns.map(({ name }) => name);
  let timeColumn = file.defaultTimeColumn ?? 'row';
  while (file.defaultTimeColumn === undefined && all.includes(timeColumn)) timeColumn += '_';
  const times = file.defaultTimeColumn === undefined ? undefined : file.times(timeColumn);
  if (times?.missingCount === file.rowCount) {
    throw new Error(`No row has a time in ${quoted(timeColumn)}.`);
  }

  const columns = all.filter((name) => name !== timeColumn || all.length === 1);
  const data = {
    [timeColumn]: times?.milliseconds ?? new Float64Array(file.rowCount).map((_, row) => row),
  };
  // Each column is unpacked when the build asks for it, so that only one is held at a time.
  for (const name of all.filter((name) => name !== timeColumn)) {
    Object.defineProperty(data, name, { enumerable: true, get: () => file.values(name) });
  }
  /** @type {Table} */
  const table = FrequencyTable.from(data, {
    orderBy: timeColumn,
    timeUnit: times && 'milliseconds',
    columns,
    skipUntimed: true,
    onProgress,
  });

  const description = table.describe();
  // The reader writes an offset as UTC+01:00.
  const zone = times ? file.zoneOf(timeColumn).replace(/^UTC(?=.)/, '') : 'UTC';
  /** @type {Facts} */
  const facts = {
    rowCount: description.rows,
    span: spanOf(description),
    order: !times ? 'rows' : areMidnights(times.milliseconds, zone) ? 'dates' : 'times',
    timeColumn,
    zone,
    columns: await describeColumns(table, description.columns),
  };
  const notes = [];
  if (times?.firstMissing) {
    const { row, value } = times.firstMissing;
    notes.push(
      `Left out ${counted(times.missingCount, 'row')} with no time in ${quoted(timeColumn)}. ` +
        `The first is data row ${row + 1}, which ` +
        `${value === null ? 'is empty there' : `has ${quoted(formatValue(value))}`}.`,
    );
  }
  if (times?.outliers) {
    const { count, example, first, last } = times.outliers;
    facts.openingRange = axisOf({ span: [first, last + 1], order: facts.order }, zone).extent;
    const day = formatValue(new Date(clockOf(zone).toWall(example)));
    notes.push(
      `The opening range leaves out ${counted(count, 'row')} with a time far from the rest, such ` +
        `as ${day}. Widen the range to see all the rows.`,
    );
  }
  return { table, findings: { facts, notes } };
}

/**
 * @param {Float64Array} times
 * @param {string} zone
 */
function areMidnights(times, zone) {
  const { toWall } = clockOf(zone);
  const known = new Set([NaN]);
  return times.every((time) => known.has(time) || (toWall(time) % DAY === 0 && known.add(time)));
}
