// Seeded events with a field of every kind, and seeded filters of them.
import { isOrdered, keyOf, passes } from './naive.js';

export const pick = (random, choices) => choices[random.below(choices.length)];

const skewed = (random, bound) => Math.floor(bound ** random.fraction());
const sometimes = (random, odd, usual) => (random.below(25) === 0 ? pick(random, odd) : usual);

// The last two sort one way as UTF-16, and the other way as UTF-8.
const ODD_PAGES = [null, '', '/é', '\ud800', '\u{1f600}', '\uff5e'];
const LONG_DECIMALS = [12345678.123456789, -8765432.987654321, 900719925474099.1, 1e-9, 1e16];
const EXTREME_BIGINTS = [null, 2n ** 63n - 1n, -(2n ** 63n), 2n ** 64n - 1n];

/** Each gives a row's value. Pages and days drift with time, so that later rows bring new ones. */
export const FIELDS = {
  page: (random, time) =>
    sometimes(random, ODD_PAGES, `/${skewed(random, 400) + random.below(2) * (time >> 9)}`),
  user: (random) => sometimes(random, [null], skewed(random, 1e6)),
  status: (random) => sometimes(random, [301, 404, 500, 503], 200),
  cached: (random) => sometimes(random, [null], random.below(3) === 0),
  day: (random, time) =>
    sometimes(random, [null], new Date(((time >> 10) - random.below(9)) * 864e5)),
  delay: (random) => sometimes(random, [null, NaN], skewed(random, 900) - 40),
  price: (random) => sometimes(random, LONG_DECIMALS, (skewed(random, 3000) - 3) / 100),
  wild: (random) => ((random.below(60) - 20) / 7) * 2 ** (30 * random.below(5) - 70) + 0,
  bytes: (random) => sometimes(random, EXTREME_BIGINTS, BigInt(skewed(random, 3000))),
};

/** Rows in order of time from `from` on, a few with each time. */
export function makeEvents(random, length, { from = 0, step = 1, fields = FIELDS } = {}) {
  let time = from;
  return Array.from({ length }, () => {
    const row = { time };
    for (const name in fields) row[name] = fields[name](random, time);
    if (random.below(3) === 0) time += step;
    return row;
  });
}

export function bounds(random, values) {
  const ordered = values.filter(isOrdered);
  const [a, b] = [pick(random, ordered), pick(random, ordered)];
  return a > b ? [b, a] : [a, b];
}

export const some = (random, values, length) =>
  Array.from({ length }, () => pick(random, values) ?? null);

/** Each gives a condition for a column that holds these values. */
export const CONDITIONS = {
  value: (random, values) => some(random, values, 1)[0],
  null: () => null,
  nothing: () => [],
  array: (random, values) => some(random, values, 3),
  set: (random, values) => new Set(some(random, values, 40)),
  from: (random, values) => ({ from: bounds(random, values)[0] }),
  to: (random, values) => ({ to: bounds(random, values)[1] }),
  between(random, values) {
    const [from, to] = bounds(random, values);
    return { from, to };
  },
  'not a value': (random, values) => ({ not: CONDITIONS.value(random, values) }),
  'not another': (random, values) => ({ not: randomCondition(random, values) }),
  function(random) {
    const digit = String(random.below(10));
    return (value) => value === null || value === true || `${keyOf(value)}`.includes(digit);
  },
};

const randomCondition = (random, values) => pick(random, Object.values(CONDITIONS))(random, values);

/** Conditions on one or two of the named columns. */
export function randomFilter(random, rows, names = Object.keys(FIELDS)) {
  const sample = some(random, rows, 100);
  const filter = {};
  for (const name of some(random, names, 1 + random.below(2))) {
    filter[name] = randomCondition(
      random,
      sample.map((row) => row?.[name] ?? null),
    );
  }
  return filter;
}

export const rowsMeeting = (rows, filter) => rows.filter((row) => passes(row, filter));

/** A random filter that keeps about such a share of the rows. */
export function filterKeeping(random, rows, least, most) {
  const sample = some(random, rows, 500);
  for (;;) {
    const filter = randomFilter(random, rows);
    const share = rowsMeeting(sample, filter).length / sample.length;
    if (share >= least && share <= most) return filter;
  }
}
