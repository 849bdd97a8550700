/** @import { Value } from 'rangefreq' */

import { formatValue } from './format.js';

/** About this much of a label is sure to show, even on a phone. */
const VISIBLE_LENGTH = 16;
/** A word with what follows it. A long run, such as a hash, counts as several. */
const WORD = /[\p{L}\p{N}.]{1,10}[^\p{L}\p{N}.]*|[^\p{L}\p{N}.]+/gu;

/**
 * Labels for the values of one list. Long texts that start alike, as user agents do, would all be
 * cut to the same start, so they lose the words that they share.
 * @param {Value[]} values
 */
export function labelsOf(values) {
  const texts = values.map((value) =>
    typeof value === 'string' && value.length > VISIBLE_LENGTH ? (value.match(WORD) ?? []) : [],
  );
  return values.map((value, place) => {
    const words = texts[place];
    const others = words.length > 0 ? texts.filter((_, other) => other !== place) : [];
    // The places at which this text parts from each of the others.
    const forks = new Set(
      others
        .filter((other) => other.length > 0)
        .map((other) => words.findIndex((word, i) => word !== other[i])),
    );
    const last = Math.max(0, ...forks);
    if (words.slice(0, last).join('').length < VISIBLE_LENGTH) return formatValue(value);
    const kept = words.map((word, i) => (i >= last || forks.has(i) ? word : '…'));
    return formatValue(kept.join('').replace(/\s*…+/g, '…'));
  });
}
