// Time and memory to build, and to load, one contender on one data set.
import { FrequencyIndex } from 'rangefreq';
import { bitsPerRow, LAYOUTS } from '../contenders/layouts.js';
import { PEERS } from '../contenders/peers.js';
import { startSdsl } from '../contenders/sdsl.js';
import { loadColumn } from '../data.js';
import { watchMemory } from '../memory.js';
import { medianTime, sink, timeOnce } from '../timing.js';

/**
 * @param {import('../column.js').Column} column
 * @param {string} contender
 */
async function buildLayout(column, contender) {
  const options = LAYOUTS[contender];
  const repeats = options.layout === 'bounded' ? 1 : 3;
  const fromValues = () =>
    FrequencyIndex.from(/** @type {Iterable<unknown>} */ (column.values), options);
  const memory = await watchMemory();
  const { result: index, milliseconds: build } = await timeOnce(() =>
    FrequencyIndex.from(column.ids, options),
  );
  const peak = memory.peak();
  const saved = fromValues().serialize();
  return {
    build,
    buildFromValues: await medianTime(repeats, fromValues),
    load: await medianTime(7, () => FrequencyIndex.load(saved)),
    bits: bitsPerRow(index),
    entropy: index.entropy,
    cardinality: column.dictionary.length,
    peak,
  };
}

/** @param {{ data: string, contender: string }} job */
export default async function build({ data, contender }) {
  if (!(contender in LAYOUTS || contender in PEERS)) {
    return [{ data, contender, ...(await startSdsl(contender, data)).build }];
  }
  const column = loadColumn(data);
  if (contender in LAYOUTS) return [{ data, contender, ...(await buildLayout(column, contender)) }];
  const buildPeer = await PEERS[contender](column);
  const memory = await watchMemory();
  const { result, milliseconds } = await timeOnce(buildPeer);
  sink.result = result;
  const [peak, held] = [memory.peak(), await memory.held()];
  return [
    {
      data,
      contender,
      build: milliseconds,
      peak,
      bits: (8 * Math.max(held, 0)) / column.ids.length,
    },
  ];
}
