/**
 * Gives each row group its part of a summary, if its file is one that the summary was made from.
 * @param {Summary} summary
 * @param {ParquetStore} store
 * @returns {Summary | undefined} Undefined if it is of no use.
 */
export function attachSummary(summary: Summary, store: ParquetStore): Summary | undefined;
import type { Summary } from './format.js';
import type { ParquetStore } from '../store.js';
