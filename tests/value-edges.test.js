// Values and thresholds on either side of each edge at which JavaScript changes its ways.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FrequencyIndex, FrequencyTable } from './support/library.js';
import { assertEveryRange, assertRange } from './support/naive.js';

/** The double that lies `steps` doubles above a positive number. */
function nudged(number, steps) {
  const bits = new BigInt64Array(Float64Array.of(number).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

function assertHolds(column) {
  const index = FrequencyIndex.from(column);
  assertEveryRange(FrequencyIndex.load(index.serialize()), [...column]);
}

test('thresholds at a share, and one double to either side of it', () => {
  for (let rows = 2; rows <= 30; rows++) {
    for (let count = 1; count < rows; count++) {
      const column = Array.from({ length: rows }, (_, row) => row < count);
      const taus = [-1, 0, 1].map((steps) => nudged(count / rows, steps));
      const thresholds = taus.flatMap((tau) => [tau, { above: tau }]);
      assertRange(FrequencyIndex.from(column), column, 0, rows, thresholds);
    }
  }
});

test('characters at which a saved string takes another byte', () => {
  for (const unit of [0, 0x7f, 0x80, 0x3fff, 0x4000, 0xffff]) {
    assertHolds(['', String.fromCharCode(unit), String.fromCharCode(unit, 65, unit)]);
  }
});

test('bigints at the ends of the signed and the unsigned 64-bit range', () => {
  for (const edge of [-(2n ** 63n), 0n, 2n ** 63n, 2n ** 64n]) {
    for (const value of [edge - 1n, edge, edge + 1n]) {
      assertHolds([value, 1n, value]);
      assertHolds([value, -1n, value]);
      if (BigInt.asIntN(64, value) === value) assertHolds(BigInt64Array.of(value, 1n, value));
      if (BigInt.asUintN(64, value) === value) assertHolds(BigUint64Array.of(value, 1n, value));
    }
  }
});

test('-0 is 0 as a bound on fractional times', () => {
  const table = FrequencyTable.from({ t: [-0.5, 0, 0.5], v: [1, 2, 3] }, { orderBy: 't' });
  assert.deepEqual(table.rows(0, -0), [1, 1]);
  assert.deepEqual(table.rows(-0, 0.5), [1, 2]);
});
