// The time of an unprepared screen on the same rows, in a large table and in one of just those.
import {
  askDuckDb,
  askTable,
  assertSameScreen,
  duckDbOf,
  tableOf,
} from '../../contenders/screen.js';
import { startLog } from '../../log.js';
import { raceScreens, runScreen } from '../../screen-race.js';
import { FILTERS, HELD_ROWS, periodOf, SHOWN_ROWS } from '../../screen.js';

/** @import { Entrant } from '../../screen-race.js' */

/**
 * @param {number} held
 * @returns {Entrant} One that is released before each request.
 */
export function forgetfulTable(held) {
  const table = tableOf(startLog()(held));
  return { ask: askTable(table, FILTERS.all), before: () => table.release() };
}

/** The log's first rows, which both tables hold. */
export function shownRows() {
  const log = startLog()(SHOWN_ROWS);
  return { log, period: periodOf(log.time, 0, SHOWN_ROWS) };
}

export default async function heldTime() {
  const { log, period } = shownRows();
  const [large, small] = [HELD_ROWS, SHOWN_ROWS].map(forgetfulTable);
  const duckDb = { ask: askDuckDb(await duckDbOf(log), FILTERS.all) };
  assertSameScreen(runScreen(small, period).answers, runScreen(duckDb, period).answers);
  const [inLarge, inSmall] = raceScreens([large, small], () => [period]);
  return [{ inLarge, inSmall }];
}
