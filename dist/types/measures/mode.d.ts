/** @import { Measure } from './measure.js' */
/**
 * The most frequent value. Ties go to the lower.
 * @type {Measure}
 */
export const MODE: Measure;
import type { Measure } from './measure.js';
