import { sumOf } from '../base/sum.js';
import { ONES } from '../columns/unit.js';
import { PURPOSE } from '../wasm/exports.js';
import { scoresOf } from './measure.js';
import { ScoreIndex } from './score-index.js';

/** @import { UniquesEntry, Value } from '../types.js' */
/** @import { Measure } from './measure.js' */

/**
 * The number of different values. One may occur in several segments, so these do not add up.
 * @type {Measure<UniquesEntry<Value>>}
 */
export const UNIQUES = {
  scan: (groups, name) => scoresOf({ ...groups.aggregate('groupUniques', name), unit: ONES }),

  entry: (value, uniques, count) => ({ value, uniques: Number(uniques), count }),

  isAtMostCount: true,

  prepare(column, other) {
    const purpose = PURPOSE.uniques;
    const held = column.buildPrepared(purpose, other);
    return new ScoreIndex(UNIQUES, column, { held, purpose, unit: ONES, needs: [other] });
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
