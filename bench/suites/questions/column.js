// Quantiles, distinct counts and changes on one column, with and without `prepare`.
import { FrequencyIndex } from 'rangefreq';
import { LAYOUTS } from '../../contenders/layouts.js';
import { startLoneScan } from '../../contenders/lone-scan.js';
import { buildTime, firstCall } from '../../costs.js';
import { COLUMN_QUESTIONS } from '../../dashboards.js';
import { loadColumn } from '../../data.js';
import { race, runnerOf } from '../../race.js';

/** @param {{ data: string, contenders: string[] }} job */
export default async function column({ data, contenders }) {
  const [column, cells, scan] = [loadColumn(data), COLUMN_QUESTIONS[data], startLoneScan(data)];
  const { length } = column.ids;
  /** @type {Record<string, import('../../race.js').Runner>} */
  const runners = {};
  const costs = [];
  for (const contender of contenders.filter((name) => name in LAYOUTS)) {
    const options = LAYOUTS[contender];
    const index = FrequencyIndex.from(/** @type {Iterable<any>} */ (column.values), options);
    runners[contender] = runnerOf(index, column);

    const query = cells
      .map((cell) => cell.query)
      .find((name) => name === 'quantile' || name === 'countDistinct');
    if (!query) continue;
    const prepared = FrequencyIndex.load(index.serialize());
    prepared.prepare(query);
    const runner = runnerOf(prepared, column);
    runners[`${contender}, prepared`] = (cell) => (cell.query === query ? runner(cell) : undefined);
    costs.push({
      contender,
      derived: `${query}, ${data}`,
      length,
      build: await buildTime(column, options),
      ...(await firstCall(FrequencyIndex, index, (copy) => copy.prepare(query))),
    });
  }
  const laps = await race({ ...runners, scan }, scan, length, cells, { brief: true });
  return [...laps, ...costs].map((result) => ({ data, ...result }));
}
