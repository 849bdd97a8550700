// A live table and its views, whose answers to requests are held against the naive model.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { pick } from './events.js';
import { naiveDescribe, naiveQuery, naiveSelect, naiveToColumns } from './naive-query.js';
import { keyOf } from './naive.js';
import { Requests } from './requests.js';
import { Timeline } from './timelines.js';
import { Twin } from './twin.js';

const MODELS = { query: naiveQuery, select: naiveSelect, toColumns: naiveToColumns };

const kindOf = (value) => (value instanceof Date ? 'date' : typeof value);

const holdsFunction = (value) =>
  typeof value === 'function' ||
  (value instanceof Object && Object.values(value).some(holdsFunction));

/** Like deepEqual but far quicker, and the order of fields counts. */
function isSame(a, b) {
  if (a?.constructor !== b?.constructor) return false;
  if (Array.isArray(a)) return a.length === b.length && b.every((item, i) => isSame(a[i], item));
  if (a?.constructor !== Object) return Object.is(keyOf(a), keyOf(b));
  return isSame(Object.keys(a), Object.keys(b)) && isSame(Object.values(a), Object.values(b));
}

/** Where two answers first differ. */
function differenceOf(actual, expected) {
  if (!Array.isArray(actual)) return { actual, expected };
  const row = [...expected, undefined].findIndex((item, i) => !isSame(actual[i], item));
  const near = (rows) => rows.slice(row, row + 3);
  return {
    row,
    lengths: [actual.length, expected.length],
    actual: near(actual),
    expected: near(expected),
  };
}

export class Dashboard {
  views = [];
  kinds = {};
  #arrivals = 0;

  /** `fields` gives each column's value for a row, and `timeKind` is one of TIME_KINDS. */
  constructor(random, { fields, timeKind, length, options }) {
    Object.assign(this, { random, fields: { ...fields }, timeKind });
    for (const name in fields) this.kinds[name] = 'none';
    this.timeline = new Timeline(random, timeKind, () => this.twin.rows);
    const orderBy = timeKind.isUntimed ? undefined : 'time';
    const rows = this.#events(length, [0, 0.6], this.fields);
    this.twin = Twin.from(rows, { ...options, orderBy }, this.#columnsOf(rows));
  }

  /** `span` is where on the timeline the rows lie, as two shares of it. */
  append(length, span, fields = this.fields) {
    const rows = this.#events(length, span, fields);
    this.twin.append(rows, this.#columnsOf(rows));
  }

  any() {
    return this.random.below(2) ? this.twin : pick(this.random, [this.twin, ...this.views]);
  }

  requests(twin) {
    return new Requests(this.random, { ...this.#sourceOf(twin), kinds: this.kinds }, this.timeline);
  }

  /** Returns a check of the same answer, for use until the rows change. */
  assertAnswers(twin, request, call = 'query') {
    const expected = MODELS[call](this.#sourceOf(twin), request);
    const check = () => {
      const sent = holdsFunction(request) ? request : structuredClone(request);
      let actual;
      try {
        actual = twin.table[call](sent);
      } catch (cause) {
        throw new Error(`${call} refused ${inspect(request, { depth: null })}`, { cause });
      }
      if (isSame(actual, expected) && isSame(structuredClone(actual), expected)) return;
      assert.fail(inspect({ ...differenceOf(actual, expected), [call]: request }, { depth: null }));
    };
    check();
    return check;
  }

  assertDescribes(twin) {
    assert.deepEqual(twin.table.describe(), naiveDescribe(this.#sourceOf(twin)));
  }

  /** The same request over other ranges, as while a brush is dragged. */
  assertBrushes(twin, request, moves) {
    for (let move = 0; move < moves; move++)
      this.assertAnswers(twin, { ...request, range: this.timeline.range() });
  }

  #sourceOf({ rows, table }) {
    // A column may forget its kind once all its values are dropped.
    const kinds = { ...this.kinds };
    for (const { name, kind } of table.describe().columns)
      if (kind === 'none' && this.twin.rows.every((row) => row[name] === null)) kinds[name] = kind;
    return { rows, orderBy: table.orderBy, kinds, isDated: this.timeKind.isDated };
  }

  #events(length, span, fields) {
    return Array.from({ length }, () => {
      const row = { time: this.timeline.time(...span) };
      for (const name in this.kinds) {
        row[name] = fields[name]?.(this.random, this.#arrivals) ?? null;
        if (row[name] !== null) this.kinds[name] = kindOf(row[name]);
      }
      this.#arrivals++;
      return row;
    });
  }

  #columnsOf(rows) {
    const valuesOf = (name) => rows.map((row) => row[name]);
    const columns = Object.fromEntries(
      Object.keys(this.kinds).map((name) => [name, valuesOf(name)]),
    );
    const { isUntimed, columnOf = (times) => times } = this.timeKind;
    return isUntimed ? columns : { time: columnOf(valuesOf('time')), ...columns };
  }
}
