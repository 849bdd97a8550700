import { derive } from '../base/cache.js';
import { Amounts } from '../columns/amounts.js';
import { Unit } from '../columns/unit.js';
import { PURPOSE } from '../wasm/exports.js';
import { checked } from '../wasm/heap.js';
import { Held } from '../wasm/held.js';
import { scoresOf } from './measure.js';
import { totalAcross } from './ranking.js';
import { ScoreIndex } from './score-index.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Sum } from '../columns/unit.js' */
/** @import { SumEntry, Value } from '../types.js' */
/** @import { Heap } from '../wasm/heap.js' */
/** @import { Indexed, Measure } from './measure.js' */

/**
 * The exact sum. Segments' sums are added in a unit that holds them all, and rounded once.
 * @type {Measure<SumEntry<Value, Sum>>}
 */
export const SUM = {
  scan: (groups, name) => scoresOf(groups.aggregate('groupSums', name, { needsNumbers: true })),

  entry: (value, sum, count) => ({ value, sum, count }),

  prepare(column, other) {
    const { heap, exports, handle } = column.core;
    const amounts = Amounts.of(other);
    const near = amounts.block.heap === heap ? amounts : copyIn(heap, amounts);
    checked(exports.newSums(handle, near.block.handle));
    const held = new Held(heap, heap.reply(0), heap.reply(1), exports.freeSums);
    const needs = [amounts, near];
    return new ScoreIndex(SUM, column, { held, purpose: PURPOSE.sums, unit: amounts.unit, needs });
  },

  combine,

  entryAcross(parts, value) {
    const { rankers, entry } = combine(parts);
    return entry(totalAcross(rankers, value));
  },
};

/** @type {NonNullable<(typeof SUM)['combine']>} */
function combine(parts) {
  const unit = Unit.common(parts.map(({ index }) => index.unit));
  return {
    rankers: parts.map(({ index, start, end }) => index.ranker(start, end, unit)),
    entry: ({ value, score, count }) => SUM.entry(value, unit.sumOf(BigInt(score)), count),
  };
}

/**
 * The columns of a very large table are spread over several heaps.
 * @param {Heap} heap
 * @param {Amounts} amounts
 */
const copyIn = (heap, amounts) =>
  derive(amounts, heap, () => {
    const block = amounts.block.copyTo(heap);
    return { block, size: block.size, isShared: true, free: () => block.free() };
  });

/**
 * The sum of one column's rows in several segments, or of their absolute values.
 * @param {Indexed<Column>[]} parts
 * @param {boolean} [isMagnitude]
 */
export function totalOf(parts, isMagnitude) {
  const all = parts.map(({ index }) => index.amounts(isMagnitude));
  const unit = Unit.common(all.map((amounts) => amounts.unit));
  let units = 0n;
  all.forEach((amounts, i) => {
    units += amounts.units(parts[i].start, parts[i].end, isMagnitude) * unit.per(amounts.unit);
  });
  return unit.sumOf(units);
}
