import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeColumn } from './support/columns.js';
import { FORMS, FrequencyIndex, FrequencyTable } from './support/library.js';
import { assertRange } from './support/naive.js';

const column = makeColumn('bursty', 3000);

function assertRisesToOne(build) {
  const fractions = [];
  build((fraction) => fractions.push(fraction));
  assert.ok(fractions.length >= 4 && fractions[0] > 0);
  assert.ok(
    fractions.every((fraction, i) => i === 0 || fraction > fractions[i - 1]),
    `${fractions}`,
  );
  assert.equal(fractions.at(-1), 1);
}

test('progress rises to 1', () => {
  for (const options of Object.values(FORMS)) {
    assertRisesToOne((onProgress) => FrequencyIndex.from(column, { ...options, onProgress }));
  }
  assertRisesToOne((onProgress) =>
    FrequencyIndex.from(new Array(1_200_000).fill('a'), { onProgress }),
  );
  assertRisesToOne((onProgress) =>
    FrequencyTable.from({ t: column, a: column, b: column }, { orderBy: 't', onProgress }),
  );
});

test('throwing from any report cancels the build with that error', () => {
  const stop = new Error('stop');
  for (let allowed = 0, finished = false; !finished; allowed++) {
    let reports = 0;
    const onProgress = () => {
      if (reports++ === allowed) throw stop;
    };
    try {
      assertRange(FrequencyIndex.from(column, { onProgress }), column, 0, 3000);
      finished = true;
    } catch (error) {
      assert.equal(error, stop);
      assert.equal(reports, allowed + 1);
    }
  }
});

test('a report may build and query other indexes', () => {
  const other = makeColumn('flat', 60_000);
  const onProgress = () => assertRange(FrequencyIndex.from(other), other, 5, 500);
  assertRange(FrequencyIndex.from(column, { onProgress }), column, 0, 3000);
});
