import { sumOf } from '../base/sum.js';
import { ONES } from '../columns/unit.js';
import { PURPOSE } from '../wasm/exports.js';
import { indexOfPair, ScoreIndex } from './score-index.js';

/** @import { UniquesEntry, Value } from '../types.js' */
/** @import { Measure } from './measure.js' */
/** @import { Ranking } from './score-index.js' */

/**
 * The number of different values.
 * @type {Measure}
 */
export const UNIQUES = {
  aggregate: 'groupUniques',
  gives: 'count',
  isAtMostCount: true,
  maySpread: true,

  overRange(column, mayBuild) {
    if (mayBuild) column.prepare('countDistinct');
    const isPrepared = column.isPrepared('countDistinct');
    return {
      score: (start, end) =>
        column.countDistinct(start, end, isPrepared) - Math.min(column.count(start, end, null), 1),
    };
  },

  byValue: (by, column, mayBuild) => indexOfPair(by, column, BY_UNIQUES.build, mayBuild),
};

/**
 * One value may occur in several segments, so their uniques do not add up.
 * @type {Ranking<UniquesEntry<Value>>}
 */
export const BY_UNIQUES = {
  measure: UNIQUES,

  entry: (value, uniques, count) => ({ value, uniques: Number(uniques), count }),

  build(column, other) {
    const purpose = PURPOSE.uniques;
    const held = column.buildPrepared(purpose, other);
    return new ScoreIndex(BY_UNIQUES.entry, column, { held, purpose, unit: ONES });
  },

  entryAcross(parts, value, countDifferent) {
    const entries = parts.flatMap(({ index, start, end }) => index.entry(start, end, value) ?? []);
    const uniques =
      entries.length > 1
        ? countDifferent((i) => parts[i].index.idsWith(parts[i].start, parts[i].end, value))
        : (entries[0]?.uniques ?? 0);
    return { value, uniques, count: sumOf(entries, ({ count }) => count) };
  },
};
