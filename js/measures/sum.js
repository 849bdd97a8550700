import { derive, find } from '../base/cache.js';
import { Amounts } from '../columns/amounts.js';
import { Unit } from '../columns/unit.js';
import { PURPOSE } from '../wasm/exports.js';
import { checked } from '../wasm/heap.js';
import { Held } from '../wasm/held.js';
import { totalAcross } from './ranking.js';
import { indexOfPair, ScoreIndex } from './score-index.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Sum } from '../columns/unit.js' */
/** @import { SumEntry, Value } from '../types.js' */
/** @import { Heap } from '../wasm/heap.js' */
/** @import { Measure } from './measure.js' */
/** @import { Indexed } from './ranking.js' */
/** @import { Ranking } from './score-index.js' */

/**
 * The exact sum.
 * @type {Measure}
 */
export const SUM = {
  aggregate: 'groupSums',
  gives: 'sum',

  overRange(column, mayBuild) {
    /** @type {Amounts | undefined} */
    const amounts = mayBuild ? column.amounts() : find(column, Amounts);
    return amounts && { unit: amounts.unit, score: (start, end) => amounts.units(start, end) };
  },

  byValue: (by, column, mayBuild) => indexOfPair(by, column, BY_SUM.build, mayBuild),
};

/**
 * Segments' sums are added in a unit that holds them all, and rounded once.
 * @type {Ranking<SumEntry<Value, Sum>>}
 */
export const BY_SUM = {
  measure: SUM,

  entry: (value, sum, count) => ({ value, sum, count }),

  build(column, other) {
    const { heap, exports, handle } = column.core;
    const amounts = Amounts.of(other);
    const near = amounts.block.heap === heap ? amounts : copyIn(heap, amounts);
    checked(exports.newSums(handle, near.block.handle));
    const held = new Held(heap, heap.reply(0), heap.reply(1), exports.freeSums);
    const needs = [amounts, near];
    return new ScoreIndex(BY_SUM.entry, column, {
      held,
      purpose: PURPOSE.sums,
      unit: amounts.unit,
      needs,
    });
  },

  combine,

  entryAcross(parts, value) {
    const { rankers, entry } = combine(parts);
    return entry(totalAcross(rankers, value));
  },
};

/** @type {NonNullable<(typeof BY_SUM)['combine']>} */
function combine(parts) {
  const unit = Unit.common(parts.map(({ index }) => index.unit));
  return {
    rankers: parts.map(({ index, start, end }) => index.ranker(start, end, unit)),
    entry: ({ value, score, count }) => BY_SUM.entry(value, unit.sumOf(BigInt(score)), count),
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
