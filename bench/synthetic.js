// Seeded ranges, columns and keys. Runs in Node and in browsers.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** @typedef {[start: number, end: number]} Range */

/**
 * Fractions in [0, 1).
 * @param {number} seed
 */
export function randomFrom(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return () => uniformFloat64(generator);
}

/**
 * @param {number} length Of the column.
 * @param {number} rows Of each range.
 * @param {number} count
 * @param {number} seed
 * @returns {Range[]}
 */
export function randomRanges(length, rows, count, seed) {
  const random = randomFrom(seed);
  return Array.from({ length: count }, () => {
    const start = Math.floor(random() * (length - rows + 1));
    return [start, start + rows];
  });
}

/**
 * A brush that moves by 0.1% of its width at each step, and turns back at the end.
 * @param {number} length
 * @param {number} rows
 * @param {number} count
 * @returns {Range[]}
 */
export function draggedRanges(length, rows, count) {
  const travel = length - rows;
  return Array.from({ length: count }, (_, step) => {
    const start = Math.abs((Math.floor((step * rows) / 1000) % (2 * travel)) - travel);
    return [start, start + rows];
  });
}

const BURSTY_VALUES = 100_000;

/** @type {Record<string, (row: number, random: () => number) => number>} */
export const SHAPES = {
  zipf: (row, random) => Math.floor(1e6 ** random()),
  uniform: (row, random) => Math.floor(65_536 * random()),
  // A fifth of the rows are noise. The rest come from four sets of 32 skewed values, which are
  // replaced every 2^10, 2^14, 2^18 and 2^22 rows.
  bursty(row, random) {
    const layer = Math.floor(5 * random());
    if (layer === 4) return Math.floor(BURSTY_VALUES * random());
    const member = ((row >> (10 + 4 * layer)) * 4 + layer) * 32 + Math.floor(33 ** random());
    return (Math.imul(member, 0x9e3779b1) >>> 0) % BURSTY_VALUES;
  },
};

/**
 * @param {string} shape
 * @param {number} length
 */
export function makeColumn(shape, length) {
  const [random, valueAt] = [randomFrom(1), SHAPES[shape]];
  const column = new Uint32Array(length);
  for (let row = 0; row < length; row++) column[row] = valueAt(row, random);
  return column;
}

/**
 * Times in milliseconds. Clustered ones come in bursts within bursts, with repeats.
 * @param {string} spread 'uniform' or 'clustered'
 * @param {number} length
 */
export function makeKeys(spread, length) {
  const random = randomFrom(1);
  const keys = new Float64Array(length);
  for (let i = 0, key = 1e12; i < length; i++) {
    let gap = spread === 'uniform' ? 6000 : 3;
    while (spread !== 'uniform' && gap < 1e12 && random() < 1 / 64) gap *= 4096;
    keys[i] = key += Math.floor(gap * random());
  }
  return keys;
}
