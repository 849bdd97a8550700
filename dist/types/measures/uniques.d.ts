/** @import { UniquesEntry, Value } from '../types.js' */
/** @import { Measure } from './measure.js' */
/**
 * The number of different values. One may occur in several segments, so these do not add up.
 * @type {Measure<UniquesEntry<Value>>}
 */
export const UNIQUES: Measure<UniquesEntry<Value>>;
import type { Value } from '../types.js';
import type { UniquesEntry } from '../types.js';
import type { Measure } from './measure.js';
