// The screen beside DuckDB-Wasm, in each of the states that an app meets it in.
import {
  askDuckDb,
  askTable,
  duckDbOf,
  insertLog,
  requestsUnder,
  tableOf,
} from '../../contenders/screen.js';
import { named, startLog } from '../../log.js';
import { raceScreens } from '../../screen-race.js';
import { FILTERS, HELD_ROWS, periodOf, SHOWN_ROWS } from '../../screen.js';
import { randomRanges } from '../../synthetic.js';

/** @import { Table } from '../../contenders/screen.js' */

const BATCH_ROWS = 1e5;
const BRUSH_MOVES = 200;

/**
 * @param {Float64Array} times
 * @param {number} count
 * @param {number} round
 */
const randomPeriods = (times, count, round) =>
  randomRanges(times.length, SHOWN_ROWS, count, 1 + round).map(([start, end]) =>
    periodOf(times, start, end),
  );

/**
 * @param {'fast' | 'compact'} layout
 * @param {string} kept A name in FILTERS.
 * @param {(request: number) => boolean} forgets Whether the table is released before a request.
 */
async function unprepared(layout, kept, forgets) {
  const log = startLog()(HELD_ROWS);
  const [table, connection] = [tableOf(log, { layout }), await duckDbOf(log)];
  /** @param {number} request */
  const before = (request) => void (forgets(request) && table.release());
  const [ours, theirs] = raceScreens(
    [
      { ask: askTable(table, FILTERS[kept]), before },
      { ask: askDuckDb(connection, FILTERS[kept]) },
    ],
    (round) => randomPeriods(log.time, 1, round),
  );
  return { ours, theirs };
}

async function afterAppend() {
  const next = startLog();
  const firstBatch = next(BATCH_ROWS);
  const [table, connection] = [tableOf(firstBatch), await duckDbOf(firstBatch)];
  const batchTimes = [firstBatch.time];
  const append = () => {
    const batch = next(BATCH_ROWS);
    table.append(named(batch));
    insertLog(connection, batch);
    batchTimes.push(batch.time);
  };
  while (table.length < HELD_ROWS) append();
  const [ours, theirs] = raceScreens(
    [{ ask: askTable(table, FILTERS.all) }, { ask: askDuckDb(connection, FILTERS.all) }],
    () => {
      append();
      const shown = batchTimes.slice(-SHOWN_ROWS / BATCH_ROWS);
      return [[shown[0][0], shown[shown.length - 1][BATCH_ROWS - 1] + 1]];
    },
  );
  return { ours, theirs };
}

/** @param {Table} table */
const prepareScreen = (table) =>
  requestsUnder(FILTERS.all).map((request) => {
    const started = performance.now();
    const bytes = table.prepare(request);
    return { milliseconds: performance.now() - started, bytes };
  });

async function prepared() {
  const log = startLog()(HELD_ROWS);
  const [table, connection] = [tableOf(log), await duckDbOf(log)];
  const costs = prepareScreen(table);
  const [ours, theirs] = raceScreens(
    [{ ask: askTable(table, FILTERS.all) }, { ask: askDuckDb(connection, FILTERS.all) }],
    (round) => randomPeriods(log.time, BRUSH_MOVES, round),
  );
  return { ours, theirs, costs, tableBytes: table.byteLength };
}

/** @type {Record<string, () => Promise<object>>} */
export const SCENES = {
  'first time': () => unprepared('fast', 'all', () => true),
  'new filter of 5%': () => unprepared('fast', '5%', (request) => request === 0),
  'new filter of 95%': () => unprepared('fast', '95%', (request) => request === 0),
  'after an append': afterAppend,
  prepared,
  compact: () => unprepared('compact', 'all', () => true),
};

/** @param {{ scene: string }} job */
export default async function scenes({ scene }) {
  return [{ scene, ...(await SCENES[scene]()) }];
}
