import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded draws: `fraction()` in [0, 1), and `below(n)`. */
export function randomFrom(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const fraction = () => uniformFloat64(generator);
  return { fraction, below: (bound) => Math.floor(fraction() * bound) };
}

/** A range whose length is spread evenly over the scales. */
export function randomRange(random, length) {
  const rows = Math.min(length, Math.floor((2 * length + 1) ** random.fraction()));
  const start = random.below(length - rows + 1);
  return [start, start + rows];
}

const zipf = (random, bound) => Math.floor(bound ** random.fraction());

/** Each shape gives the value of a row. */
const SHAPES = {
  constant: () => 7,
  binary: (row, length, random) => Number(random.fraction() < 0.02),
  'all distinct': (row, length) => (row * 7919) % length,
  sorted: (row) => Math.floor(Math.sqrt(row)),
  runs: (row) => Math.floor(row / 37) % 300,
  periodic: (row) => row % 97,
  flat: (row, length, random) => random.below(3000),
  'skewed, few values': (row, length, random) => zipf(random, 200),
  'skewed, many values': (row, length, random) => zipf(random, 1e9),
  'many values, then few': (row, length) => (row < length / 8 ? row + 5 : row % 5),
  geometric: (row, length, random) => Math.floor(-Math.log2(1 - random.fraction())),
  bursty(row, length, random) {
    const scale = 4 + 3 * random.below(6);
    return scale > 16 ? random.below(5000) : ((row >> scale) * 31 + scale + zipf(random, 6)) % 5000;
  },
};

export const SHAPE_NAMES = Object.keys(SHAPES);

export function makeColumn(shape, length, seed = 1) {
  const random = randomFrom(seed);
  return Array.from({ length }, (_, row) => SHAPES[shape](row, length, random));
}

/** Every column of up to `most` rows and `letters` values, up to renaming. */
export function* tinyColumns(most, letters, column = []) {
  yield column;
  if (column.length === most) return;
  const next = Math.min(letters - 1, Math.max(-1, ...column) + 1);
  for (let value = 0; value <= next; value++) yield* tinyColumns(most, letters, [...column, value]);
}

/** A sorted column with `totals[value]` rows of each value. */
export function columnOfTotals(totals) {
  const column = new Uint32Array(totals.reduce((sum, total) => sum + total));
  for (let value = 0, row = 0; value < totals.length; row += totals[value++]) {
    column.fill(value, row, row + totals[value]);
  }
  return column;
}

export function shuffled(column, seed = 1) {
  const random = randomFrom(seed);
  const copy = column.slice();
  for (let row = copy.length - 1; row > 0; row--) {
    const other = random.below(row + 1);
    [copy[row], copy[other]] = [copy[other], copy[row]];
  }
  return copy;
}
