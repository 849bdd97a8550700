// Resident memory while views are made and dropped. No garbage collection is forced.
import { execFileSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { withPage } from '../../browser/open.js';
import { loadColumn } from '../../data.js';
import { startClicking } from '../../views.js';

const VIEWS = 10_000;
const VIEWS_PER_STAGE = 2000;
// Finalizers run only between tasks.
const VIEWS_PER_TASK = 100;

/**
 * The most memory seen in each stage.
 * @param {(count: number) => Promise<unknown>} click
 * @param {() => number} residentBytes
 */
async function watch(click, residentBytes) {
  const stages = [{ views: 0, resident: residentBytes() }];
  for (let views = VIEWS_PER_STAGE; views <= VIEWS; views += VIEWS_PER_STAGE) {
    let resident = 0;
    for (let made = 0; made < VIEWS_PER_STAGE; made += VIEWS_PER_TASK) {
      await click(VIEWS_PER_TASK);
      resident = Math.max(resident, residentBytes());
      await setImmediate();
    }
    stages.push({ views, resident });
  }
  return stages;
}

function inNode() {
  const [origins, destinations] = ['flights.origin', 'flights.destination'].map(
    (name) => /** @type {string[]} */ (loadColumn(name).values),
  );
  return watch(startClicking(origins, destinations), process.memoryUsage.rss);
}

const inChromium = () =>
  withPage(async (page, chromium) => {
    await page.evaluate('benchmark.loadClicking().then((click) => { globalThis.click = click; })');
    const session = await chromium.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const renderers = processInfo.filter(({ type }) => type === 'renderer');
    // The page's process is the one that has just built a table.
    const { id } = renderers.reduce((a, b) => (a.cpuTime > b.cpuTime ? a : b));
    return watch(
      (count) => page.evaluate(`click(${count})`),
      () => 1024 * Number(execFileSync('ps', ['-o', 'rss=', '-p', `${id}`], { encoding: 'utf8' })),
    );
  });

/** @param {{ runtime: 'Node' | 'Chromium' }} job */
export default async function views({ runtime }) {
  const stages = await (runtime === 'Node' ? inNode() : inChromium());
  return stages.map((stage) => ({ runtime, ...stage }));
}
