// The resident memory of this process. Needs --expose-gc.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const PEAK_RESET = '/proc/self/clear_refs';
const STATUS = '/proc/self/status';

/** Bytes in use once all garbage is gone. Buffers are released a little after a collection. */
async function settledMemory() {
  for (let i = 0; i < 4; i++) {
    globalThis.gc?.();
    await setTimeout(40);
  }
  return process.memoryUsage.rss();
}

/** On Linux, `maxRSS` is never under the size of the process that started this one. */
function peakMemory() {
  const ownPeak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  return 1024 * (ownPeak ? Number(ownPeak[1]) : process.resourceUsage().maxRSS);
}

/** Starts to watch the peak. Only Linux lets it start anew; elsewhere it includes what came before. */
export async function watchMemory() {
  await settledMemory();
  const before = await settledMemory();
  if (existsSync(PEAK_RESET)) writeFileSync(PEAK_RESET, '5');
  return {
    peak: () => peakMemory() - before,
    held: async () => (await settledMemory()) - before,
  };
}
