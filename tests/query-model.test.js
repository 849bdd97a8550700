// Seeded requests to live tables and their views, against a naive model.
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { Dashboard } from './support/dashboard.js';
import { IS_BRIEF } from './support/effort.js';
import { FIELDS, pick } from './support/events.js';
import { FORMS } from './support/library.js';
import { TIME_KINDS } from './support/timelines.js';

const STEPS = 24;
const BROWSERS = ['Firefox', 'firefox', 'Safari', 'ſafari', 'Edge (1.x)', 'İ', null];

const COLUMNS = {
  ...FIELDS,
  browser: (random) => pick(random, BROWSERS),
  // Few values, so that sums and uniques tie and cancel.
  vote: (random) => pick(random, [-1, 0, 0.1, 0.2, 1, 1e17, NaN, null]),
  late: () => null,
};

/** Rows after all the earlier ones, while the timeline lasts. */
function appendInOrder(dashboard, length) {
  const from = dashboard.reached ?? 0.6;
  dashboard.reached = from + (1 - from) / 5;
  dashboard.append(length, [from, dashboard.reached]);
}

const appendAnywhere = (dashboard, random) => dashboard.append(1 + random.below(120), [0, 0.7]);

function drop(dashboard, random) {
  const { twin } = dashboard;
  twin.dropBefore(
    random.below(12) > 0 ? twin.rows[random.below(twin.rows.length / 3)].time : Infinity,
  );
  if (twin.rows.length > 0) return;
  // An emptied table forgets its kind of time, so its buckets have none until rows come.
  dashboard.assertDescribes(twin);
  dashboard.assertAnswers(twin, { measures: { rows: 'count', top: { max: 'page' } } });
  appendInOrder(dashboard, 100);
}

/** Each change, with how likely it is. */
const CHANGES = [
  [4, () => {}],
  [3, (dashboard, random) => appendInOrder(dashboard, pick(random, [1, 30, 200]))],
  [2, appendAnywhere],
  [1, (dashboard) => dashboard.append(20, [0.4, 0.8], {})],
  [
    1,
    (dashboard, random) => {
      if (dashboard.kinds.late === 'none')
        dashboard.fields.late = pick(random, [FIELDS.delay, FIELDS.bytes]);
      appendInOrder(dashboard, 40);
    },
  ],
  [2, drop],
  [1, (dashboard) => dashboard.any().table.optimize()],
  [
    3,
    (dashboard, random) => {
      const parent = pick(random, [dashboard.twin, dashboard.views.at(-1) ?? dashboard.twin]);
      const view = parent.where(dashboard.requests(parent).filter());
      dashboard.assertDescribes(view);
      if (view.rows.length > 20 || random.below(4) === 0) dashboard.views.push(view);
    },
  ],
].flatMap(([weight, change]) => new Array(weight).fill(change));

function askUnprepared(dashboard, twin) {
  const request = dashboard.requests(twin).query();
  dashboard.assertAnswers(twin, request);
  if (request.where) dashboard.assertBrushes(twin, request, 2);
}

function askPrepared(dashboard, twin, random) {
  const request = dashboard.requests(twin).query();
  let assertAgain = dashboard.assertAnswers(twin, request);
  twin.table.prepare(request);
  assertAgain();
  dashboard.assertBrushes(twin, request, 2);
  if (random.below(3) === 0) {
    pick(random, CHANGES)(dashboard, random);
    appendInOrder(dashboard, 10);
    assertAgain = dashboard.assertAnswers(twin, request);
    dashboard.assertBrushes(twin, request, 1);
  }
  if (random.below(4) === 0) {
    pick(random, [twin, dashboard.twin]).table.release();
    assertAgain();
  }
}

function askForRows(dashboard, twin, random) {
  const call = pick(random, ['select', 'toColumns']);
  dashboard.assertAnswers(twin, dashboard.requests(twin).select(), call);
  dashboard.assertDescribes(twin);
}

// Dates come twice, since they have the most to go wrong. Seven kinds meet all four layouts.
const TIMES = [...Object.keys(TIME_KINDS), 'Dates'];

// QUERY_SEEDS=500 tries for longer.
for (let seed = 0; seed < Number(process.env.QUERY_SEEDS ?? (IS_BRIEF ? 2 : 14)); seed++) {
  const [form, options] = Object.entries(FORMS)[seed % 4];
  const times = TIMES[seed % TIMES.length];
  test(`requests ${seed}: ${form}, with ${times} for times`, () => {
    const random = randomFrom(seed);
    const length = pick(random, [8, 300, 300, 700]);
    const timeKind = TIME_KINDS[times];
    const dashboard = new Dashboard(random, { fields: COLUMNS, timeKind, length, options });
    for (let step = 0; step < STEPS; step++) {
      for (const ask of [askUnprepared, askPrepared, askForRows])
        ask(dashboard, dashboard.any(), random);
      pick(random, CHANGES)(dashboard, random);
    }
    dashboard.twin.free();
  });
}
