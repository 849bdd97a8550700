// Compiles and drives sdsl.cpp. sdsl-lite is under the GPL, so the program is never shipped.
import { execFileSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { idsPath, WORK_FOLDER } from '../data.js';
import { leastCount } from '../workload.js';

/** @import { Range } from '../synthetic.js' */
/** @import { Timing } from '../timing.js' */
/** @import { Cell } from '../workload.js' */

const SOURCE = fileURLToPath(new URL('sdsl.cpp', import.meta.url));
const PROGRAM = `${WORK_FOLDER}sdsl`;

/** None unless Debian's libsdsl-dev is installed. */
export const SDSL_TREES = existsSync('/usr/include/sdsl') ? ['wt_huff_int', 'wm_int'] : [];

/**
 * @param {string} tree
 * @param {string} data
 * @param {{ cell: Cell, ranges: Range[] }[]} work
 * @returns {{ build: any, timings: (Timing & { firstAnswer: [id: number, count: number][] })[] }}
 */
export function runSdsl(tree, data, work) {
  if (!existsSync(PROGRAM) || statSync(PROGRAM).mtimeMs < statSync(SOURCE).mtimeMs) {
    const flags = ['-std=c++17', '-O3', '-march=native', '-DNDEBUG', '-w'];
    execFileSync('g++', [...flags, SOURCE, '-lsdsl', '-o', PROGRAM], { stdio: 'inherit' });
  }
  const lines = work.map(({ cell: { query, argument = 0, rows }, ranges }) => {
    const count = query === 'topK' ? argument : leastCount(argument, rows);
    return [query, count, rows, ranges.length, ...ranges.map(([start]) => start)].join(' ');
  });
  const output = execFileSync(PROGRAM, [tree, idsPath(data)], {
    input: lines.join('\n'),
    encoding: 'utf8',
  });
  const [build, ...timings] = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { build, timings };
}
