// Compiles and drives sdsl.cpp. sdsl-lite is under the GPL, so the program is never shipped.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { idsPath, WORK_FOLDER } from '../data.js';
import { leastCount } from '../workload.js';

const SOURCE = fileURLToPath(new URL('sdsl.cpp', import.meta.url));
const PROGRAM = `${WORK_FOLDER}sdsl`;

/** None unless Debian's libsdsl-dev is installed. */
export const SDSL_TREES = existsSync('/usr/include/sdsl') ? ['wt_huff_int', 'wm_int'] : [];

function compile() {
  if (existsSync(PROGRAM) && statSync(PROGRAM).mtimeMs > statSync(SOURCE).mtimeMs) return;
  const flags = ['-std=c++17', '-O3', '-march=native', '-DNDEBUG', '-w'];
  execFileSync('g++', [...flags, SOURCE, '-lsdsl', '-o', PROGRAM], { stdio: 'inherit' });
}

/**
 * Builds a tree in a process that then answers requests, and ends when this one does.
 * @param {string} tree
 * @param {string} data
 */
export async function startSdsl(tree, data) {
  compile();
  const { stdin, stdout } = spawn(PROGRAM, [tree, idsPath(data)], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(stdout)[Symbol.asyncIterator]();
  const reply = async () => JSON.parse((await lines.next()).value);

  /** @type {(column: import('../column.js').Column) => import('../race.js').Runner} */
  const runner =
    ({ dictionary }) =>
    ({ query, argument = 0, rows }) => {
      if (query !== 'majorities' && query !== 'topK') return undefined;
      const count = query === 'topK' ? argument : leastCount(argument, rows);
      /** @type {(starts: number[], milliseconds: number) => Promise<{ samples: number[], last: number[][] }>} */
      const request = (starts, milliseconds) => {
        stdin.write(`${[query, count, rows, milliseconds, starts.length, ...starts].join(' ')}\n`);
        return reply();
      };
      return {
        ask: async (start) =>
          (await request([start], 0)).last.map(([id, count]) => ({ value: dictionary[id], count })),
        async sample(ranges, milliseconds) {
          const { samples } = await request(
            ranges.map(([start]) => start),
            milliseconds,
          );
          return { samples, used: samples.length };
        },
      };
    };
  return { build: await reply(), runner };
}
