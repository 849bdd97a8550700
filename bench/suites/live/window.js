// A window of a million rows, rolled over a log whose users keep changing.
import { FrequencyTable } from 'rangefreq';
import { LAYOUTS } from '../../contenders/layouts.js';
import { named, startLog } from '../../log.js';
import { watchMemory } from '../../memory.js';
import { spreadOf, timeOnce } from '../../timing.js';
import { checkTopUrls, urlsOf } from './checks.js';

const ROWS = 5e7;
const STAGE_ROWS = 5e6;
const BATCH_ROWS = 1e4;
const WINDOW_BATCHES = 100;
const QUERY_EVERY_ROWS = 2.5e5;

/** @param {{ contender: string }} job */
export default async function roll({ contender }) {
  const next = startLog({ newUsers: true });
  const batches = [next(BATCH_ROWS)];
  const memory = await watchMemory();
  const table = FrequencyTable.from(named(batches[0]), {
    orderBy: 'time',
    columns: ['url', 'user'],
    ...LAYOUTS[contender],
  });
  // What queries derive must level off too.
  const query = () => ({
    top: table.column('url').topK(0, table.length, 10),
    users: table.column('user').countDistinct(0, table.length),
  });

  const stages = [];
  let [calls, queries] = /** @type {number[][]} */ ([[], []]);
  for (let rolled = 2 * BATCH_ROWS; rolled <= ROWS; rolled += BATCH_ROWS) {
    const batch = next(BATCH_ROWS);
    if (batches.push(batch) > WINDOW_BATCHES) batches.shift();
    const rows = named(batch);
    const { milliseconds } = await timeOnce(() => {
      table.append(rows);
      table.dropBefore(batches[0].time[0]);
    });
    calls.push(milliseconds);
    if (rolled % QUERY_EVERY_ROWS === 0) queries.push((await timeOnce(query)).milliseconds);
    if (rolled % STAGE_ROWS !== 0) continue;

    const { top, users } = query();
    checkTopUrls(contender, top, urlsOf(batches));
    if (users !== new Set(batches.flatMap(({ user }) => Array.from(user))).size)
      throw new Error(`${contender} and a plain count differ on the users after ${rolled} rows.`);
    stages.push({
      contender,
      rolled,
      ...spreadOf(calls),
      query: spreadOf(queries).median,
      byteLength: table.byteLength,
      resident: await memory.held(),
    });
    [calls, queries] = [[], []];
  }
  return stages;
}
