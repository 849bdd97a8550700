// Seeded columns of the shapes that everyday tables have.
import { RARE_STATUSES } from './log.js';
import { randomFrom, SHAPES } from './synthetic.js';

/** @import { Values } from './column.js' */

const ROWS = 3e6;

/** @param {(row: number, random: () => number) => number} valueAt */
function numbers(valueAt) {
  const random = randomFrom(1);
  return new Uint32Array(ROWS).map((_, row) => valueAt(row, random));
}

/** @type {Record<string, () => Values>} */
export const EVERYDAY_SOURCES = {
  // Visit ids: sorted runs, of 20 rows on average.
  runs() {
    let visit = 0;
    return numbers((row, random) => (random() < 1 / 20 ? ++visit : visit));
  },
  // Five ids share a tenth of the rows, and every other id occurs once.
  unique: () =>
    numbers((row, random) =>
      Math.imul(random() < 0.1 ? ROWS + Math.floor(5 * random()) : row, 0x9e3779b1),
    ),
  status: () =>
    numbers((row, random) =>
      random() < 0.97 ? 200 : RARE_STATUSES[Math.floor(RARE_STATUSES.length * random())],
    ),
  boolean: () =>
    Array.from(
      numbers((row, random) => Number(random() < 0.97)),
      Boolean,
    ),
  // Nine rows in ten have one value, and the rest follow Zipf's law.
  tail: () => numbers((row, random) => (random() < 0.9 ? 0 : SHAPES.zipf(row, random))),
  even: () => numbers((row, random) => Number(random() < 0.5)),
};
