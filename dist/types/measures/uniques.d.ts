/** @import { UniquesEntry, Value } from '../types.js' */
/** @import { Measure } from './measure.js' */
/** @import { Ranking } from './score-index.js' */
/**
 * The number of different values.
 * @type {Measure}
 */
export const UNIQUES: Measure;
/**
 * One value may occur in several segments, so their uniques do not add up.
 * @type {Ranking<UniquesEntry<Value>>}
 */
export const BY_UNIQUES: Ranking<UniquesEntry<Value>>;
import type { Measure } from './measure.js';
import type { Value } from '../types.js';
import type { UniquesEntry } from '../types.js';
import type { Ranking } from './score-index.js';
