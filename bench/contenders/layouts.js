/** @type {Record<string, import('rangefreq').IndexOptions>} */
export const LAYOUTS = {
  fast: { layout: 'fast' },
  compact: { layout: 'compact' },
  bounded: { layout: 'bounded' },
  'bounded 0.01': { layout: 'bounded', tau: 0.01 },
};

/**
 * Without the dictionary of values.
 * @param {import('rangefreq').FrequencyIndex<unknown>} index
 */
export const bitsPerRow = (index) =>
  (8 * (index.byteLength - index.sizes().dictionary)) / index.length;
