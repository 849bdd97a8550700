import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { makeColumn } from './support/columns.js';
import { FrequencyIndex, FrequencyTable } from './support/library.js';
import { assertRange, assertRows } from './support/naive.js';

const ids = makeColumn('skewed, few values', 300);
const DAY = 86_400_000;

const COLUMNS = {
  int8: [flechette.int8(), (id) => (id % 200) - 100],
  uint16: [flechette.uint16(), (id) => id * 300],
  int32: [flechette.int32(), (id) => -id * 1e7],
  uint32: [flechette.uint32(), (id) => 2 ** 32 - id],
  int64: [flechette.int64(), (id) => BigInt(id - 9) << 33n],
  uint64: [flechette.uint64(), BigInt],
  float16: [flechette.float16(), (id) => (id - 3) / 4],
  float32: [flechette.float32(), (id) => (id === 2 ? NaN : id / 3)],
  float64: [flechette.float64(), (id) => (id === 2 ? -0 : (id - 1) / 3)],
  bool: [flechette.bool(), (id) => id % 3 === 0],
  utf8: [flechette.utf8(), (id) => `é${id}`],
  dateDay: [flechette.dateDay(), (id) => new Date(id * DAY)],
  dateMillisecond: [flechette.dateMillisecond(), (id) => new Date(id * DAY)],
  timestamp: [flechette.timestamp(flechette.TimeUnit.MICROSECOND), (id) => new Date(1e12 + id)],
  time: [flechette.timeSecond(), (id) => id],
  duration: [flechette.duration(), BigInt],
  dictionary: [flechette.dictionary(flechette.utf8()), (id) => `v${id}`],
  'dictionary of numbers': [
    flechette.dictionary(flechette.float64(), flechette.uint8()),
    (id) => id / 2,
  ],
};

const READERS = {
  'apache-arrow': (bytes) => arrow.tableFromIPC(bytes),
  flechette: (bytes) => flechette.tableFromIPC(bytes),
  'flechette with bigints and Dates': (bytes) =>
    flechette.tableFromIPC(bytes, { useBigInt: true, useDate: true }),
};

function ipcOf(columns, types, maxBatchRows) {
  return flechette.tableToIPC(flechette.tableFromArrays(columns, { types, maxBatchRows }), {});
}

function assertLikeIterating(vector) {
  const values = [...vector];
  const index = FrequencyIndex.from(vector);
  assertRows(index, values);
  assertRange(index, values, 0, values.length);
}

const counted = (vector) =>
  FrequencyIndex.from(vector)
    .topK(0, vector.length, Infinity)
    .map(({ value, count }) => [value, count]);

for (const [library, read] of Object.entries(READERS)) {
  describe(library, () => {
    for (const [name, [type, valueOf]] of Object.entries(COLUMNS)) {
      test(`${name} gives what iterating gives: whole, chunked, nullable, sliced`, () => {
        for (const isNull of [() => false, (row) => row % 7 === 0, () => true]) {
          const x = ids.map((id, row) => (isNull(row) ? null : valueOf(id)));
          for (const batchRows of [Infinity, 37]) {
            const vector = read(ipcOf({ x }, { x: type }, batchRows)).getChild('x');
            assertLikeIterating(vector);
            if (vector.slice)
              [
                [3, 250],
                [41, 45],
                [9, 9],
              ].forEach((rows) => assertLikeIterating(vector.slice(...rows)));
          }
        }
      });
    }

    test('nulls are not zeros, and padding is not rows', () => {
      const column = (x, batchRows) =>
        read(ipcOf({ x }, { x: flechette.int32() }, batchRows)).getChild('x');
      assert.deepEqual(counted(column([7, null, 0, null, 7, null])), [
        [null, 3],
        [7, 2],
        [0, 1],
      ]);
      assert.deepEqual(counted(column([5, 5, 6, 6, 6], 3)), [
        [6, 3],
        [5, 2],
      ]);
    });

    test('each chunk is decoded by its own dictionary', () => {
      const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32(), 1);
      const chunk = (text) => new arrow.Table({ x: arrow.vectorFromArray([...text], type) });
      const vector = read(arrow.tableToIPC(chunk('xyx').concat(chunk('zxzz')))).getChild('x');
      assertLikeIterating(vector);
      if (library === 'apache-arrow') {
        const joined = chunk('xyx').concat(chunk('zxzz')).getChild('x');
        assert.deepEqual(counted(joined), [
          ['x', 3],
          ['z', 3],
          ['y', 1],
        ]);
      }
    });

    test('primitive and dictionary columns are not read row by row', () => {
      for (const name of ['int32', 'float64', 'bool', 'dictionary']) {
        const [type, valueOf] = COLUMNS[name];
        const vector = read(ipcOf({ x: ids.map(valueOf) }, { x: type }, 100)).getChild('x');
        const values = [...vector];
        for (const method of ['get', 'at', 'toArray', Symbol.iterator]) {
          Object.defineProperty(vector, method, {
            value: () => assert.fail(`${name} was read by row`),
          });
        }
        assertRows(FrequencyIndex.from(vector), values);
      }
    });

    test('a column of lists is refused with its row', () => {
      const vector = read(ipcOf({ x: [null, [1]] }, {})).getChild('x');
      assert.throws(() => FrequencyIndex.from(vector), { name: 'TypeError', message: /row 1/ });
    });

    test('a table with timestamps takes Dates as bounds', () => {
      const columns = { when: [3, 1, 2, 1].map((day) => new Date(day * DAY)), what: [...'abab'] };
      const data = read(ipcOf(columns, { when: flechette.timestamp() }, 3));
      const table = FrequencyTable.from(data, { orderBy: 'when' });
      assert.deepEqual(table.columns, ['what']);
      assert.deepEqual(table.rows(new Date(DAY), new Date(3 * DAY)), [0, 3]);
      assert.deepEqual(table.rows(data.getChild('when').get(2), Infinity), [2, 4]);
      assert.deepEqual(table.column('what').mode(0, 3), { value: 'b', count: 2 });
      assert.throws(() => FrequencyTable.from(data, { orderBy: 'then' }), /no column "then"/);
    });
  });
}

test('the growing dictionary of a stream serves all its chunks', () => {
  const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32());
  const build = arrow.builderThroughIterable({ type, highWaterMark: 7, nullValues: [null] });
  const chunks = [...build(ids.map((id) => (id === 3 ? null : `v${id}`)))];
  assert.ok(chunks.length > 10);
  assertLikeIterating(chunks[0].concat(...chunks.slice(1)));
});
