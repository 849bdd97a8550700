// One layout on a zipf column of a given length.
import { FrequencyIndex } from 'rangefreq';
import { bitsPerRow, LAYOUTS } from '../contenders/layouts.js';
import { watchMemory } from '../memory.js';
import { makeColumn, randomRanges } from '../synthetic.js';
import { samplerOf, timeInTurns, timeOnce } from '../timing.js';

/** @param {{ layout: string, length: number }} job */
export default async function scale({ layout: contender, length }) {
  const values = makeColumn('zipf', length);
  const memory = await watchMemory();
  const { result: index, milliseconds: build } = await timeOnce(() =>
    FrequencyIndex.from(values, LAYOUTS[contender]),
  );
  const [peak, held] = [memory.peak(), await memory.held()];

  const ranges = randomRanges(length, length / 10, 130_000, 1);
  const counts = new Uint32Array(1e6);
  for (const value of values.subarray(...ranges[0])) counts[value]++;
  const majorities = index.majorities(...ranges[0], 0.01);
  const expected = counts.filter((count) => count / (length / 10) >= 0.01);
  if (
    majorities.length !== expected.length ||
    majorities.some(({ value, count }) => counts[value] !== count)
  ) {
    throw new Error(`${contender} and a plain count differ at ${length} rows.`);
  }
  const [{ median }] = await timeInTurns(
    [samplerOf((start, end) => index.majorities(start, end, 0.01))],
    ranges,
  );
  const { byteLength } = index;
  return [{ contender, length, build, peak, held, byteLength, bits: bitsPerRow(index), median }];
}
