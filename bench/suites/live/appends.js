// A million rows of the log, appended in small batches to a contender that holds some already.
import { FrequencyTable } from 'rangefreq';
import { GROWING_PEERS, growingTable } from '../../contenders/growing.js';
import { LAYOUTS } from '../../contenders/layouts.js';
import { startLoneScan } from '../../contenders/lone-scan.js';
import { valuesAt } from '../../column.js';
import { named, startLog, URLS } from '../../log.js';
import { entranceOf, race } from '../../race.js';
import { medianTime, spreadOf, timeOnce } from '../../timing.js';
import { checkTopUrls, TOP_URLS, urlsOf } from './checks.js';

/** @import { FrequencyIndex } from 'rangefreq' */
/** @import { Growing } from '../../contenders/growing.js' */
/** @import { NumberedLog } from '../../log.js' */

const APPENDED_ROWS = 1e6;
const BATCH_ROWS = 1000;
// A peer whose appends are slow stops after this long, and so many calls.
const PEER_MILLISECONDS = 3000;
const PEER_CALLS = 5;
const VIEW_BATCHES = 200;
const ERROR_STATUS = 500;
// Short of all the appended rows, so that the ranges can differ.
const TOP_OF_APPENDED = { ...TOP_URLS, rows: 9e5 };

/**
 * @param {NumberedLog} log
 * @returns {NumberedLog[]}
 */
const batchesOf = (log) =>
  Array.from({ length: log.time.length / BATCH_ROWS }, (_, i) => {
    const columns = Object.entries(log).map(([name, values]) => [
      name,
      values.slice(i * BATCH_ROWS, (i + 1) * BATCH_ROWS),
    ]);
    return Object.fromEntries(columns);
  });

/**
 * @param {string} contender
 * @param {Growing} growing
 * @param {NumberedLog} old What it holds.
 * @param {NumberedLog} added
 */
async function timeAppends(contender, growing, old, added) {
  const batches = batchesOf(added);
  const times = [];
  let total = 0;
  globalThis.gc?.();
  for (const batch of batches) {
    const { milliseconds } = await timeOnce(growing.stage(batch));
    times.push(milliseconds);
    total += milliseconds;
    if (contender in GROWING_PEERS && total > PEER_MILLISECONDS && times.length >= PEER_CALLS)
      break;
  }
  checkTopUrls(contender, growing.topUrls(), urlsOf([old, ...batches.slice(0, times.length)]));
  return {
    ...spreadOf(times),
    calls: times.length,
    ...(times.length === batches.length && { total }),
  };
}

/**
 * The first top 10 after each append, on a view of the errors, from a given time to the end.
 * @param {string} contender
 * @param {ReturnType<typeof growingTable>} growing
 * @param {NumberedLog} recent The table's last rows, where the range starts.
 * @param {NumberedLog} added
 */
async function timeLiveView(contender, { table, stage }, recent, added) {
  const view = table.where({ status: { from: ERROR_STATUS } });
  const top = () => view.column('url').topK(...view.rows(recent.time[0], Infinity), 10);
  top();
  const times = [];
  for (const batch of batchesOf(added)) {
    stage(batch)();
    times.push((await timeOnce(top)).milliseconds);
  }
  const errors = [recent, added].map((log) => ({
    ...log,
    url: log.url.filter((_, row) => log.status[row] >= ERROR_STATUS),
  }));
  checkTopUrls(contender, top(), urlsOf(errors));
  view.free();
  return spreadOf(times);
}

/** @param {{ contender: string, held: number }} job */
export default async function appends({ contender, held }) {
  const next = startLog();
  const [old, added] = [next(held), next(APPENDED_ROWS)];
  if (contender in GROWING_PEERS) {
    const peer = await GROWING_PEERS[contender](old);
    return [
      { contender, held, call: 'append', ...(await timeAppends(contender, peer, old, added)) },
    ];
  }

  const options = LAYOUTS[contender];
  const growing = growingTable(old, options);
  const rows = named(added);
  const from = await medianTime(3, () =>
    FrequencyTable.from(rows, { orderBy: 'time', ...options }),
  );
  const append = { call: 'append', from, ...(await timeAppends(contender, growing, old, added)) };

  const scan = startLoneScan(urlsOf([added]));
  /** @type {(index: FrequencyIndex<unknown>) => import('../../race.js').Runner} */
  const overAppended = (index) => () =>
    entranceOf((start, end) => index.topK(held + start, held + end, 10));
  /** @param {Record<string, import('../../race.js').Runner>} runners */
  const raceTop = (runners) => race(runners, scan, APPENDED_ROWS, [TOP_OF_APPENDED]);
  const urls = overAppended(growing.table.column('url'));
  const appended = await raceTop({ appended: urls, scan });

  const later = next(VIEW_BATCHES * BATCH_ROWS);
  const view = { call: 'view', ...(await timeLiveView(contender, growing, added, later)) };

  const { milliseconds } = await timeOnce(() => growing.table.optimize());
  const everyUrl = valuesAt(urlsOf([old, added, later]).ids, URLS);
  const fresh = FrequencyTable.from(
    { time: new Float64Array(everyUrl.length).map((_, row) => row), url: everyUrl },
    { orderBy: 'time', ...options },
  );
  const optimized = await raceTop({ optimized: urls, fresh: overAppended(fresh.column('url')) });

  const laps = [...appended, ...optimized].map((lap) => ({
    state: lap.contender,
    median: lap.median,
  }));
  const results = [append, view, { call: 'optimize', total: milliseconds }, ...laps];
  return results.map((result) => ({ contender, held, ...result }));
}
