export function difference(a: Scores, b: Scores): Scores;
export function mean(sums: Scores, counts: Scores): Scores;
/** @type {(a: Scores, b: Scores) => Scores} */
export const ratio: (a: Scores, b: Scores) => Scores;
import type { Scores } from './scores.js';
