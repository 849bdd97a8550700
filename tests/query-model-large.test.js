// Seeded requests to a table that is large enough for the thresholds that ship, against the model.
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { Dashboard } from './support/dashboard.js';
import { IS_BRIEF } from './support/effort.js';
import { FIELDS } from './support/events.js';
import { TIME_KINDS } from './support/timelines.js';

const fields = {
  page: (random) => FIELDS.page(random, 0),
  user: (random) => Math.floor(2000 ** random.fraction()),
  status: FIELDS.status,
  price: FIELDS.price,
};

const measures = {
  users: { uniques: 'user' },
  revenue: { sum: 'price' },
  mean: { mean: 'price' },
  p95: { quantile: 'user', p: 0.95 },
};

/** A request of each shape that has a shortcut. */
const shortcutsOf = (timeline) => [
  { measures },
  { by: { every: timeline.every() }, measures },
  { by: 'page', measures: { hits: 'count', ...measures }, limit: 5, offset: 2 },
  { by: 'page', measures: { users: measures.users }, limit: 5 },
  { by: 'page', measures: { revenue: measures.revenue }, limit: 5, where: { status: 200 } },
  { by: 'page', measures: { p95: measures.p95, hits: 'count' }, having: { hits: { from: 500 } } },
  { by: ['status', 'page'], limit: 20 },
];

const SEEDS = Math.ceil(Number(process.env.QUERY_SEEDS ?? 1) / 50);

for (let seed = 0; seed < SEEDS; seed++) {
  test(`requests ${seed} to a large table`, () => {
    const random = randomFrom(seed);
    const length = IS_BRIEF ? 20_000 : 140_000;
    const dashboard = new Dashboard(random, { fields, timeKind: TIME_KINDS.numbers, length });
    const { twin, timeline } = dashboard;
    const middle = () => [timeline.time(0.1, 0.2), timeline.time(0.3, 0.4)];
    const requests = shortcutsOf(timeline).map((shape) => ({ ...shape, range: middle() }));

    const checks = requests.map((request) => dashboard.assertAnswers(twin, request));
    for (const request of requests) twin.table.prepare(request);
    for (const assertAgain of checks) assertAgain();

    dashboard.append(5000, [0.3, 0.8]);
    for (const request of requests) dashboard.assertAnswers(twin, request);

    const view = twin.where({ user: { above: 30 } });
    for (let i = 0; i < 2; i++) {
      const request = dashboard.requests(view).query();
      const assertAgain = dashboard.assertAnswers(view, request);
      view.table.prepare(request);
      assertAgain();
    }
    twin.free();
  });
}
