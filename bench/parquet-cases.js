// What the parquet suite measures.

export const ALL_ROWS = 4e7;

/** Zstandard is the codec unless another is named. */
export const LOG_FILES = [
  { rows: 4e6 },
  { rows: 12e6 },
  { rows: ALL_ROWS },
  { rows: 4e6, codec: 'snappy' },
];

/**
 * A summary is the one that the other jobs share, or is made for this column alone.
 * @type {Record<string, { days: number, by: string, where?: Record<string, number>, summarized?: 'shared' | 'alone' }>}
 */
export const RACES = {
  'urls of 27 days, with a summary': { days: 27, by: 'url', summarized: 'shared' },
  'urls of 27 days': { days: 27, by: 'url' },
  'urls of a day, with a summary': { days: 1, by: 'url', summarized: 'shared' },
  'urls of a day': { days: 1, by: 'url' },
  'urls of an hour, with a summary': { days: 1 / 24, by: 'url', summarized: 'shared' },
  'urls of a week, filtered': { days: 7, by: 'url', where: { status: 404 } },
  'users of a week, with a summary': { days: 7, by: 'user', summarized: 'alone' },
};
