/** @import { Column } from '../columns/column.js' */
/** @import { Ranker, Scored } from './ranking.js' */
/** @import { Entry, Value } from '../types.js' */
/** @import { Measure } from './measure.js' */
/** @import { Combination, Indexed } from './ranking.js' */
/** @type {(entry: Entry<Value>) => Scored} */
export const scoredByCount: (entry: Entry<Value>) => Scored;
export function leastOf(share: number, rows: number): number;
export function combineCounts(parts: Indexed<Column>[]): Combination<Entry<Value>>;
/** The rows that are not null. */
export const COUNT: Measure;
/** The rows that a mean is over. */
export const COUNT_OF_NUMBERS: Measure;
import type { Value } from '../types.js';
import type { Entry } from '../types.js';
import type { Scored } from './ranking.js';
import type { Column } from '../columns/column.js';
import type { Indexed } from './ranking.js';
import type { Combination } from './ranking.js';
import type { Measure } from './measure.js';
