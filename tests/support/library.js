// The package under test: the committed build, or the one that RANGEFREQ_BUILD names.
export const entryUrl = new URL(
  `../../${process.env.RANGEFREQ_BUILD ?? 'dist'}/rangefreq.js`,
  import.meta.url,
).href;

export const { FrequencyIndex, FrequencyTable, PointIndex } = await import(entryUrl);

/** The options of every form of index, by name. */
export const FORMS = {
  fast: { layout: 'fast' },
  compact: { layout: 'compact' },
  bounded: { layout: 'bounded' },
  'bounded at tau 0.02': { layout: 'bounded', tau: 0.02 },
};
