import assert from 'node:assert/strict';
import { randomRange } from './columns.js';
import { pick, rowsMeeting } from './events.js';
import { FrequencyIndex, FrequencyTable } from './library.js';
import { assertChanges, assertRange, assertRows, assertSums, assertUniques } from './naive.js';

const THRESHOLDS = [0.5, 0.02, 0.0004, { above: 0 }];

export function assertSameBytes(actual, expected, what = 'the bytes') {
  assert.ok(Buffer.compare(actual, expected) === 0, `${what} differ`);
}

/**
 * A table or a view beside a plain array of its rows, which takes the same calls. Without orderBy,
 * the array's rows keep their arrival numbers as `time`.
 */
export class Twin {
  #shared;
  #filters;
  #kept = {};

  constructor(table, shared, filters = []) {
    this.table = table;
    this.#shared = shared;
    this.#filters = filters;
  }

  /** `data` is the same rows in another shape. */
  static from(rows, options, data = rows) {
    const twin = new Twin(FrequencyTable.from(data, options), { rows: [], arrivals: 0, options });
    twin.expect(rows);
    return twin;
  }

  get rows() {
    const all = this.#shared.rows;
    if (this.#kept.all !== all) this.#kept = { all, rows: this.#filters.reduce(rowsMeeting, all) };
    return this.#kept.rows;
  }

  get names() {
    return this.table.columns;
  }

  column(name) {
    return this.rows.map((row) => row[name] ?? null);
  }

  where(filter) {
    return new Twin(this.table.where(filter), this.#shared, [...this.#filters, filter]);
  }

  /** `data` is the same rows in another shape. */
  append(rows, data = rows) {
    this.table.append(data);
    this.expect(rows);
  }

  /** Adds rows to the array alone. */
  expect(rows) {
    const shared = this.#shared;
    const timed = this.table.orderBy
      ? rows
      : rows.map((row) => ({ ...row, time: shared.arrivals++ }));
    shared.rows = shared.rows.concat(timed).sort((a, b) => Number(a.time - b.time));
  }

  dropBefore(time) {
    this.table.dropBefore(time);
    this.#shared.rows = this.#shared.rows.filter((row) => row.time >= time);
  }

  /** The table, saved and loaded, with an array of its own. */
  reloaded() {
    const table = FrequencyTable.load(this.table.serialize());
    return new Twin(table, { ...this.#shared, rows: this.rows });
  }

  free() {
    this.table.free();
  }

  /** Checks length, at, timeAt and rows. */
  assertRows(random) {
    const { table, rows, names } = this;
    assert.equal(table.length, rows.length);
    assert.deepEqual(table.rows(-Infinity, Infinity), [0, rows.length]);
    const fields = table.orderBy ? ['time', ...names] : names;
    const before = (time) => rows.filter((row) => row.time < time).length;
    for (const row of rows.length > 0 ? [0, rows.length - 1, ...this.#range(random)] : []) {
      if (row === rows.length) continue;
      const { time } = rows[row];
      assert.deepEqual(table.timeAt(row), time);
      assert.deepEqual(
        table.at(row),
        Object.fromEntries(fields.map((name) => [name, rows[row][name] ?? null])),
      );
      const later = typeof time === 'bigint' ? time + 2n : Number(time) + 1.5;
      assert.deepEqual(table.rows(time, later), [before(time), before(later)]);
    }
  }

  /** Checks every query of a column, before and after `prepare`. */
  assertColumn(random, name = pick(random, this.names)) {
    const [index, column] = [this.table.column(name), this.column(name)];
    assertRows(index, column, 5);
    const [first, second] = this.#ranges(random);
    assertRange(index, column, ...first, THRESHOLDS);
    for (const query of ['quantile', 'countDistinct']) index.prepare(query);
    assertRange(index, column, ...second, THRESHOLDS);
    assertChanges(index, column, first, second);
    const sizes = Object.values(index.sizes());
    assert.equal(
      sizes.reduce((sum, size) => sum + size),
      index.byteLength,
    );
  }

  assertSums(random, measure, name = pick(random, this.names)) {
    const sums = this.table.sums(name, measure);
    // A view's measure is of its table's kind, even where the view has none of its values.
    const isBigInt = this.#shared.rows.some((row) => typeof row[measure] === 'bigint');
    for (const range of this.#ranges(random))
      assertSums(sums, this.column(name), this.column(measure), ...range, isBigInt);
  }

  assertUniques(random, name = pick(random, this.names), id = pick(random, this.names)) {
    for (const range of this.#ranges(random))
      assertUniques(this.table.uniques(name, id), this.column(name), this.column(id), ...range);
  }

  /** The bytes are those of a fresh build. Arrival numbers are not, so there only columns count. */
  assertBytes() {
    const { table, names } = this;
    const { layout, tau, orderBy } = this.#shared.options;
    for (const name of orderBy ? names.slice(0, 2) : names) {
      const fresh = FrequencyIndex.from(this.column(name), { layout, tau });
      assertSameBytes(table.column(name).serialize(), fresh.serialize(), `the bytes of ${name}`);
      fresh.free();
    }
    if (!orderBy) return;
    const columns = Object.fromEntries(['time', ...names].map((name) => [name, this.column(name)]));
    const fresh = FrequencyTable.from(columns, { layout, tau, orderBy });
    assertSameBytes(table.serialize(), fresh.serialize());
    fresh.free();
  }

  #range(random) {
    return randomRange(random, this.rows.length);
  }

  /** Most of the rows and a range of any scale, in either order. */
  #ranges(random) {
    const { length } = this.rows;
    const long = [random.below(length >> 2), length - random.below(length >> 2)];
    return random.below(2) ? [long, this.#range(random)] : [this.#range(random), long];
  }
}
