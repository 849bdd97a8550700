import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as committed from 'rangefreq';
import { makeColumn, randomFrom } from './support/columns.js';
import { sealed } from './support/envelope.js';
import { FORMS, FrequencyIndex, FrequencyTable, PointIndex } from './support/library.js';
import { assertKeyRange, assertRange } from './support/naive.js';

const column = makeColumn('skewed, few values', 700).map((id) => `v${id}`);
const times = makeColumn('sorted', 700);

function useIndex(index) {
  const { length } = index;
  for (const start of [0, length >> 1]) {
    for (const query of ['majorities', 'minority', 'explain']) index[query](start, length, 0.05);
    index.topK(start, length, 5);
    index.distinct(start, length);
    index.countDistinct(start, length);
  }
  if (length > 0) index.select(index.at(length - 1), index.rank('v1', length));
  index.sizes();
}

const SAMPLES = [
  ...Object.values(FORMS).map((options) => [FrequencyIndex.from(column, options), useIndex]),
  [FrequencyIndex.from([10n ** 30n, 1n]), useIndex],
  [
    PointIndex.from(times),
    (points) => [points.predecessor(-Infinity, Infinity), points.rows(-Infinity, Infinity)],
  ],
  [
    FrequencyTable.from(
      { times: times.slice(0, 50), column: column.slice(0, 50) },
      { orderBy: 'times' },
    ),
    (table) => table.columns.forEach((name) => useIndex(table.column(name))),
  ],
].map(([index, use]) => ({ load: index.constructor.load, saved: index.serialize(), use }));

const failure = (cause) => ({
  code: `RANGEFREQ_${cause.toUpperCase()}`,
  message: new RegExp(cause),
});

test('the checksum is the documented one', () => {
  const large = FrequencyIndex.from(makeColumn('flat', 50_000)).serialize();
  for (const saved of [large, ...SAMPLES.map((sample) => sample.saved)]) {
    assert.deepEqual(sealed(saved.slice()), saved);
  }
});

test('the same input gives the same bytes, whatever the toolchain and whatever came before', () => {
  for (const shape of ['bursty', 'skewed, many values', 'periodic']) {
    const values = makeColumn(shape, 30_000);
    for (const options of Object.values(FORMS)) {
      const saved = FrequencyIndex.from(values, options).serialize();
      assert.deepEqual(committed.FrequencyIndex.from(values, options).serialize(), saved);
      assert.deepEqual(FrequencyIndex.load(saved).serialize(), saved);
    }
  }
});

test('load takes a buffer or any view of one, aligned or not, and keeps none', () => {
  const { saved } = SAMPLES[0];
  const shifted = new Uint8Array(saved.length + 3);
  const shared = new Uint8Array(new SharedArrayBuffer(saved.length));
  shifted.set(saved, 1);
  shared.set(saved);
  const sources = [
    saved.slice().buffer,
    shifted.subarray(1, -2),
    new DataView(shifted.buffer, 1, saved.length),
    Buffer.from(shifted.buffer, 1, saved.length),
    new Float64Array(saved.slice().buffer),
    shared.buffer,
  ];
  const indexes = sources.map((source) => FrequencyIndex.load(source));
  shifted.fill(0);
  for (const index of indexes) assertRange(index, column, 3, 600);
  for (const bad of ['bytes', [1, 2], null])
    assert.throws(() => FrequencyIndex.load(bad), TypeError);
});

test('every truncation is called one', () => {
  for (const { load, saved } of SAMPLES) {
    for (let size = 0; size < saved.length; size += size < 200 ? 1 : 7) {
      assert.throws(() => load(saved.subarray(0, size)), failure('truncated'));
    }
  }
});

test('a changed byte, or an extra one, is called damage', () => {
  for (const { load, saved } of SAMPLES) {
    for (let at = 32; at < saved.length; at += 5) {
      assert.throws(() => load(saved.with(at, saved[at] ^ (1 << (at % 8)))), failure('damaged'));
    }
    assert.throws(() => load(Uint8Array.of(...saved, 0)), failure('damaged'));
  }
});

test('foreign bytes, another class and a newer version are each named', () => {
  const foreign = (message) => ({ code: 'RANGEFREQ_FOREIGN', message });
  for (const { load, saved } of SAMPLES) {
    assert.throws(() => load(Buffer.from('<!doctype html>')), foreign(/not a rangefreq index/));
    assert.throws(() => load(sealed(saved.with(16, 200))), failure('newer'));
  }
  assert.throws(() => PointIndex.load(SAMPLES[0].saved), foreign(/use FrequencyIndex\.load/));
});

test('inconsistent bytes with a valid checksum never trap, nor harm another index', () => {
  const random = randomFrom(6);
  const bystander = FrequencyIndex.from(column);
  let opened = 0;
  for (const { load, saved, use } of SAMPLES) {
    for (let i = 0; i < 700; i++) {
      const bytes = saved.slice();
      for (let edits = 1 + random.below(3); edits > 0; edits--) {
        const reach = random.below(4) === 0 ? 48 : bytes.length - 32;
        bytes[32 + random.below(reach)] = [0, 1, 255, random.below(256)][random.below(4)];
      }
      try {
        const index = load(sealed(bytes));
        opened++;
        use(index);
        index.free();
      } catch (error) {
        assert.match(error.code ?? error.stack, /^RANGEFREQ_/);
      }
    }
  }
  assert.ok(opened > 1000);
  assertRange(bystander, column, 0, 700);
});

/**
 * Adds a section of 64 bytes at an offset, so that the lines of a block stay aligned.
 * @param {number} [parent] The offset of the section that holds it.
 */
function withSection(saved, at, tag, parent) {
  const section = Buffer.alloc(64, 7);
  section.write(tag);
  section.writeUint32LE(56, 4);
  const bytes = Buffer.concat([saved.subarray(0, at), section, saved.subarray(at)]);
  bytes.writeUint32LE(bytes.length, 24);
  if (parent) bytes.writeUint32LE(bytes.readUint32LE(parent + 4) + 64, parent + 4);
  return sealed(new Uint8Array(bytes));
}

/** The offset of each section from `at` on, and then `end`. */
function boundaries(saved, at, end) {
  if (at === end) return [end];
  const size = Buffer.from(saved).readUint32LE(at + 4);
  return [at, ...boundaries(saved, at + 8 + Math.ceil(size / 8) * 8, end)];
}

test('an unknown section of the envelope is skipped if it is optional, and refused if not', () => {
  for (const { load, saved } of SAMPLES) {
    for (const at of boundaries(saved, 32, saved.length)) {
      assert.deepEqual(load(withSection(saved, at, 'xTRA')).serialize(), saved);
      assert.throws(() => load(withSection(saved, at, 'XTRA')), failure('damaged'));
    }
  }
});

test('so is an unknown section of a block', () => {
  const repeated = Array.from({ length: 700 }, (_, row) => Math.floor(row / 20) ** 2);
  const checkIndex = (index) => {
    assertRange(index, column, 3, 600);
    const total = Object.values(index.sizes()).reduce((sum, size) => sum + size);
    assert.equal(total, index.byteLength);
  };
  const samples = [
    ...Object.values(FORMS).map((options) => [FrequencyIndex.from(column, options), checkIndex]),
    [PointIndex.from(repeated), (points) => assertKeyRange(points, repeated, 5, 500)],
  ];
  for (const [index, check] of samples) {
    const [{ load }, saved] = [index.constructor, index.serialize()];
    const core = boundaries(saved, 32, saved.length)[1];
    for (const at of boundaries(saved, core + 8, saved.length - 64)) {
      check(load(withSection(saved, at, 'xTRA', core)));
      assert.throws(() => load(withSection(saved, at, 'XTRA', core)), failure('damaged'));
    }
  }
});

test('strings whose ends do not rise are refused', () => {
  const saved = FrequencyIndex.from(['ab', 'cd', 'ef']).serialize();
  const secondEnd = 32 + 8 + 8 + 4 + 4;
  assert.throws(() => FrequencyIndex.load(sealed(saved.with(secondEnd, 0))), /list of strings/);
});

test('loading decodes no string, and a query only those of its answer', (t) => {
  const saved = FrequencyIndex.from(makeColumn('flat', 9000).map(String)).serialize();
  const decode = t.mock.method(String, 'fromCharCode');
  const index = FrequencyIndex.load(saved);
  assert.ok(decode.mock.callCount() < 10);
  decode.mock.resetCalls();
  index.topK(0, 9000, 3);
  assert.equal(decode.mock.callCount(), 3);
});
