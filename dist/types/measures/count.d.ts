/** @import { Column } from '../columns/column.js' */
/** @import { Ranker, Scored } from './ranking.js' */
/** @import { Entry, Value } from '../types.js' */
/** @import { Combination, Indexed } from './measure.js' */
/** @type {(entry: Entry<Value>) => Scored} */
export const scoredByCount: (entry: Entry<Value>) => Scored;
export function leastOf(share: number, rows: number): number;
export function combineCounts(parts: Indexed<Column>[]): Combination<Entry<Value>>;
import type { Value } from '../types.js';
import type { Entry } from '../types.js';
import type { Scored } from './ranking.js';
import type { Column } from '../columns/column.js';
import type { Indexed } from './measure.js';
import type { Combination } from './measure.js';
