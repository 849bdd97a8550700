// The inputs on which the paper's draft, followed to the letter, goes wrong. The numbers are those
// of the corrections in docs/algorithms.md.
import { test } from 'node:test';
import { FORMS, FrequencyIndex, PointIndex } from './support/library.js';
import { assertKeyRange, assertRange } from './support/naive.js';

const STRINGS = [
  ['1, 2, 11: reaching is not exceeding, and the check stays within the occurrences', 'ab', 0, 2],
  [
    '1: a threshold is not rounded up in floating point',
    'a'.repeat(7) + 'b'.repeat(18),
    0,
    25,
    0.28,
  ],
  ['3: listing gives the first occurrence', 'aaba', 1, 4],
  ['4: the partial block on the right hides nothing', 'aaaba', 0, 5],
  ['4: the partial block on the left is counted', 'aaaa', 1, 4],
  ['4: a block does not hide those to its left', 'abaaabac', 2, 8],
  ['5: listing may stop early', '1bcdefghhgfedcb1', 8, 16],
  ['6, 9: no flag before the range is taken, and none twice', 'aab', 1, 3],
  ['9: a value is reported once across buckets', 'aab', 0, 2],
  ['7: previous rows are compared in rows of the column', 'abbb', 2, 4],
  ['8: the fullest windows have a bucket', 'aa', 0, 1],
  ['10: a run hides no majority', 'aaaaaaaaa', 1, 9, 7 / 8],
  ['10: nor does an earlier occurrence', 'abaaaaaab', 1, 9, 1 / 4],
  ['12: a class keeps the same count threshold', 'aaaaaaabbbbbbccccccddddddefghijk', 0, 32, 7 / 32],
  ['13: one row has a mode', 'a', 0, 1],
  ['13: the mode is the best of the survivors', 'aaabbcc', 0, 7],
];

// Short ranges are just scanned, so each string is also stretched until the structures answer.
const STRETCHES = [1, 4, 5, 64, 1000, 4096];

for (const [title, text, start, end, tau = 0.5] of STRINGS) {
  test(title, () => {
    for (const stretch of STRETCHES) {
      const column = [...text].flatMap((letter) => new Array(stretch).fill(letter));
      for (const options of [
        ...Object.values(FORMS),
        { layout: 'bounded', tau },
        { layout: 'bounded', tau: 1 },
      ]) {
        const index = FrequencyIndex.from(column, options);
        assertRange(index, column, start * stretch, end * stretch, [1, tau, { above: tau }]);
      }
    }
  });
}

const span = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

const POINT_SETS = [
  ['15: a key is rebuilt from its high and low parts', [2], 0, 3],
  ['16, 17: a later interval counts the keys before it', [0, 2], 2, 4],
  ['17: a range may hold no sample', [0, 1, 2, 4], 2, 4],
  ['18, 19: both ends may share a piece', [0], 0, 2],
  ['19: the last piece may be short', [0, 1, 3, 5, 7], 0, 8],
  ['20: a dense piece in a sparse set', [...span(0, 13), 64, 65, ...span(760, 767)], 0, 64],
  ['22: a range within one block', [0, 1, 2, 3], 1, 2],
];

for (const [title, points, low, high] of POINT_SETS) {
  test(title, () => {
    // Few keys are stored plainly, so each also stands for a crowd.
    for (const [crowd, gap] of [
      [1, 1],
      [20, 1],
      [100, 1],
      [100, 1e6],
    ]) {
      const keys = points.flatMap((point) =>
        span(0, crowd - 1).map((i) => point * gap + (i % gap)),
      );
      assertKeyRange(PointIndex.from(keys), keys, low * gap, high * gap);
    }
  });
}
