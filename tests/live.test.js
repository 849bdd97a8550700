// Seeded sequences of the calls that change a table, against a plain array of its rows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import { randomFrom } from './support/columns.js';
import { IS_BRIEF } from './support/effort.js';
import { FIELDS, makeEvents, pick, randomFilter } from './support/events.js';
import { FORMS } from './support/library.js';
import { Twin } from './support/twin.js';

const NAMES = ['page', 'user', 'price', 'late'];
const STEPS = 70;

const columnsOf = (rows) =>
  Object.fromEntries(['time', ...NAMES].map((name) => [name, rows.map((row) => row[name])]));

const ARROW_TYPES = {
  time: flechette.float64(),
  page: flechette.dictionary(flechette.utf8()),
  user: flechette.int32(),
  price: flechette.float64(),
  late: flechette.float64(),
};

const SHAPES = [
  (rows) => rows,
  (rows) => rows.values(),
  columnsOf,
  (rows) => flechette.tableFromArrays(columnsOf(rows), { types: ARROW_TYPES, maxBatchRows: 64 }),
];

/** A table, its views, and what may happen to them. */
class Story {
  now = 0;
  views = [];
  fields = {
    // Arrow's text is UTF-8, which has no lone surrogates.
    page: (random, time) => FIELDS.page(random, time)?.replace(/^\ud800$/, '?') ?? null,
    user: (random, time) => random.below(40) + (time >> 2),
    price: FIELDS.price,
    late: () => null,
  };

  constructor(random, options) {
    this.random = random;
    this.twin = Twin.from(this.events(pick(random, [0, 1, 900])), { ...options, columns: NAMES });
  }

  events(length, options) {
    const { random, fields } = this;
    const rows = makeEvents(random, length, { from: this.now, fields, ...options });
    this.now = Math.max(this.now, Math.ceil(rows.at(-1)?.time ?? 0));
    return rows;
  }

  append(length, options) {
    const rows = this.events(length, options);
    if (this.random.below(4) === 0) rows.reverse();
    this.twin.append(rows, pick(this.random, SHAPES)(rows));
  }

  any() {
    return pick(this.random, [this.twin, this.twin, ...this.views]);
  }

  someTime() {
    return pick(this.random, this.twin.rows)?.time ?? 0;
  }

  check(twin) {
    const { random } = this;
    twin.assertRows(random);
    pick(random, [
      () => twin.assertColumn(random),
      () => twin.assertSums(random, pick(random, ['price', 'late'])),
      () => twin.assertUniques(random),
      () => twin.assertBytes(),
    ])();
  }
}

/** Each call, with how likely it is. */
const CALLS = [
  [6, (story) => story.append(1)],
  [6, (story, random) => story.append(random.below(200))],
  [1, (story, random) => story.append(random.below(5) === 0 ? 9000 : 1000)],
  [4, (story, random) => story.append(random.below(100), { from: story.someTime() - 3 })],
  [2, (story) => story.append(20, { from: story.someTime(), step: 0 })],
  [1, (story) => story.append(10, { from: story.someTime(), step: 0.25 })],
  [1, (story) => (story.fields.late = FIELDS.delay)],
  [3, (story) => story.twin.dropBefore(story.someTime())],
  [1, (story, random) => story.twin.dropBefore(pick(random, [-Infinity, 0.5, Infinity]))],
  [2, (story) => story.any().table.optimize()],
  [
    3,
    (story, random) => {
      const parent = story.any();
      story.views.push(parent.where(randomFilter(random, parent.rows, NAMES)));
    },
  ],
  [
    1,
    (story, random) => {
      const [view] = story.views.splice(random.below(story.views.length), 1);
      view?.free();
    },
  ],
  [
    1,
    (story, random) => {
      const { table } = story.any();
      const name = pick(random, NAMES);
      pick(random, [table.sums(name, 'price'), table.uniques(name, 'user')]).free();
    },
  ],
  [
    1,
    (story) => {
      const old = story.twin;
      story.twin = story.any().reloaded();
      old.free();
      for (const { table } of story.views.splice(0)) assert.throws(() => table.at(0), /freed/);
    },
  ],
].flatMap(([weight, call]) => new Array(weight).fill(call));

// LIVE_SEEDS=500 tries for longer.
for (let seed = 0; seed < Number(process.env.LIVE_SEEDS ?? (IS_BRIEF ? 4 : 12)); seed++) {
  const [form, options] = Object.entries(FORMS)[seed % 4];
  const orderBy = seed % 3 === 2 ? undefined : 'time';
  test(`sequence ${seed}: ${form}, in order of ${orderBy ?? 'arrival'}`, () => {
    const random = randomFrom(seed);
    const story = new Story(random, { ...options, orderBy });
    for (let step = 0; step < STEPS; step++) {
      pick(random, CALLS)(story, random);
      story.check(story.any());
    }
    for (const twin of [story.twin, ...story.views]) twin.assertBytes();
    story.twin.free();
  });
}
