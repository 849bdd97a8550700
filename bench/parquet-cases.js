// What the parquet suite measures.

export const ALL_ROWS = 4e7;

/** Zstandard is the codec unless another is named. */
export const LOG_FILES = [{ rows: 4e6 }, { rows: ALL_ROWS }, { rows: 4e6, codec: 'snappy' }];

/** @type {Record<string, { days: number, by: string, where?: Record<string, number> }>} Top lists. */
export const RACES = {
  'urls of 27 days': { days: 27, by: 'url' },
  'urls of a day': { days: 1, by: 'url' },
  'urls of an hour': { days: 1 / 24, by: 'url' },
  'urls of a week, filtered': { days: 7, by: 'url', where: { status: 404 } },
  'users of a week': { days: 7, by: 'user' },
};
