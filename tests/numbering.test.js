// However a column arrives, and whichever way numbers it, the same values give the same bytes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { FrequencyIndex, FrequencyTable } from './support/library.js';

const listOf = (length, valueAt) => Array.from({ length }, (_, row) => valueAt(row));
const scrambled = (row, count) => (Math.imul(row, 0x9e3779b1) >>> 8) % count;
const rowsOf = (index) => listOf(index.length, (row) => index.at(row));

function assertAsIterated(vector) {
  const cells = [...vector];
  const index = FrequencyIndex.from(vector);
  assert.deepEqual(rowsOf(index), cells);
  assert.deepEqual(index.serialize(), FrequencyIndex.from(cells).serialize());
}

/** A column as each library reads it. */
function vectorsOf(values, type, maxBatchRows, options) {
  const table = flechette.tableFromArrays({ values }, { types: { values: type }, maxBatchRows });
  const bytes = flechette.tableToIPC(table, { format: 'stream' });
  const tables = [arrow.tableFromIPC(bytes), flechette.tableFromIPC(bytes, options)];
  return tables.map((read) => read.getChild('values'));
}

const rawText = (bytes, offsets) =>
  arrow.makeVector(
    arrow.makeData({
      type: new arrow.Utf8(),
      length: offsets.length - 1,
      data: Uint8Array.from(bytes),
      valueOffsets: Int32Array.from(offsets),
    }),
  );

// UTF-8 puts the emoji after U+FFFF, and JavaScript before.
const ODD_TEXTS = ['', null, '\0', '\0\0', '\uffff', '😀', 'é', '\ufeffa', 'a', '1', '01'];

test('Arrow strings, in chunks and slices, are read as iterating gives them', () => {
  const texts = listOf(10_000, (row) => {
    const id = scrambled(row, 3000);
    return row % 3 ? 'x'.repeat(id % 20) + id : ODD_TEXTS[id % ODD_TEXTS.length];
  });
  for (const type of [flechette.utf8(), flechette.largeUtf8()]) {
    for (const chunkRows of [Infinity, 4097, 700]) {
      const vectors = vectorsOf(texts, type, chunkRows);
      for (const vector of [...vectors, vectors[0].slice(1003, 9001)]) assertAsIterated(vector);
    }
    for (const few of [[''], [null, null], ['', null]])
      vectorsOf(few, type).forEach(assertAsIterated);
  }
});

test('invalid UTF-8 that decodes alike is one value', () => {
  const vector = rawText([0xff, 0xfe, 0xef, 0xbf, 0xbd, 0x61], [0, 1, 2, 5, 6]);
  assert.equal(FrequencyIndex.from(vector).count(0, 4, '\ufffd'), 3);
  assertAsIterated(vector);
});

test('offsets that fall or overrun are left to the library', () => {
  for (const offsets of [
    [0, 2, 1, 3],
    [0, 1, 2, 900],
    [2, 3, 1],
  ]) {
    assertAsIterated(rawText([0x61, 0x62, 0x63], offsets));
  }
});

test('Arrow strings report progress as an array does', () => {
  const texts = new Array(600_000).fill('a');
  const [fromArray, fromArrow] = [texts, vectorsOf(texts, flechette.utf8(), 70_001)[1]].map(
    (values) => {
      const heard = [];
      FrequencyIndex.from(values, { onProgress: (fraction) => heard.push(fraction) }).free();
      return heard;
    },
  );
  assert.deepEqual(fromArrow, fromArray);
});

test('64-bit integers and timestamps are what their library makes of them', () => {
  const integers = listOf(500, (row) =>
    row % 7 ? (scrambled(row, 90) - 40) * 3e10 + 1000 * row : null,
  );
  const units = Object.values(flechette.TimeUnit).map((unit) => flechette.timestamp(unit));
  for (const type of [flechette.int64(), ...units]) {
    for (const options of [{}, { useDate: true }, { useBigInt: true }]) {
      for (const vector of vectorsOf(integers, type, 200, options))
        assert.deepEqual(rowsOf(FrequencyIndex.from(vector)), [...vector]);
    }
  }
});

test('doubles keep value order, however late the first falls', () => {
  const odd = [NaN, -0, 0, -Infinity, Infinity, -0.5, Number.MIN_VALUE, -Number.MIN_VALUE];
  for (const rising of [0, 1, 4096, 4097, 9000]) {
    const values = [...listOf(rising, (row) => (row >> 1) / 4 - 99), ...odd, 0.25];
    const expected = values.map((value) => value + 0);
    for (const given of [values, Float64Array.from(values), values.values()]) {
      const index = FrequencyIndex.from(given);
      assert.deepEqual(rowsOf(index), expected);
      assert.equal(index.countDistinct(0, index.length), new Set(expected).size);
      assert.equal(index.quantile(0, index.length, 0), -Infinity);
    }
  }
});

test('nearly sorted times put their rows in order, and equal ones keep theirs', () => {
  for (const late of [1, 4096, 4097, 8999]) {
    const time = listOf(9000, (row) => (row === late ? -1 : row >> 2));
    const row = listOf(9000, (at) => at);
    const table = FrequencyTable.from({ time, row }, { orderBy: 'time', columns: ['row', 'time'] });
    const expected = [...row].sort((a, b) => time[a] - time[b]);
    assert.deepEqual(rowsOf(table.column('row')), expected);
    assert.deepEqual(
      rowsOf(table.column('time')),
      expected.map((at) => time[at]),
    );
  }
});

test('a column survives its workshop growing while it is read', () => {
  const codes = Int32Array.from(listOf(300_000, (row) => 299_999 - row));
  const halves = arrow.makeVector(Float64Array.from(codes, (code) => code / 2));
  const type = new arrow.Dictionary(halves.type, new arrow.Int32());
  const vector = arrow.makeVector(arrow.makeData({ type, data: codes, dictionary: halves }));
  const expected = FrequencyIndex.from(Float64Array.from(codes.keys(), (row) => row / 2));
  assert.deepEqual(FrequencyIndex.from(vector).serialize(), expected.serialize());
});

test('strings that repeat may be any property name, and are not what converts to one', () => {
  const names = ['__proto__', 'constructor', '', '1', '01', '4294967295', 'null', null];
  const texts = [...new Array(5000).fill('a'), ...listOf(900, (row) => names[scrambled(row, 8)])];
  assert.deepEqual(rowsOf(FrequencyIndex.from(texts)), texts);
  assert.throws(() => FrequencyIndex.from([...texts, 1]), /has 1 at row 5900, but earlier rows/);
});
