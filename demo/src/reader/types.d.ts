export type Format = 'csv' | 'json' | 'jsonl' | 'parquet' | 'arrow' | 'words';
export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'date';
export type Scalar = string | number | bigint | boolean | null;
export type Value = Scalar | Date;
export type DateOrder = 'day-first' | 'month-first';

export interface ReadOptions {
  /** Called with a fraction that rises to 1. */
  onProgress?: (fraction: number) => void;
  /** Stops the read at its next step, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Overrides detection. `'csv'` stands for any delimiter. */
  format?: Format;
  /** Overrides detection with a `TextDecoder` label, such as `'shift_jis'`. */
  encoding?: string;
}

/** Plain data, so it can be posted from a worker. */
export interface ColumnInfo {
  /** Never empty, and unique in its table. */
  name: string;
  kind: Kind;
  canBeTime: boolean;
  /** Set when `times()` needs a `dateOrder`: a date from the column, to show with the question. */
  ambiguousDate?: string;
}

export interface Times {
  /** Whole epoch milliseconds, one per row in file order; NaN where a row has no time. */
  milliseconds: Float64Array;
  /** How many are NaN: cells that are empty, or hold something other than a date. */
  missingCount: number;
  /** The first of those, with its row counted from 0. */
  firstMissing?: { row: number; value: Scalar };
}

/** A column in which row `i` holds `entries[codes[i]]`. Entries may repeat. */
export interface EncodedColumn {
  name: string;
  entries: Scalar[];
  codes: Uint32Array;
  /** The file declares these to be dates, and the entries are epoch milliseconds. */
  holdsDates?: boolean;
}

/** A column whose entries are of one kind, or null. Dates are epoch milliseconds. */
export interface TypedColumn extends EncodedColumn {
  kind: Kind;
  timeline?: Timeline;
}

/** The time of each entry of a column, NaN for none: one reading, or two to choose from. */
export type Timeline =
  | { times: Float64Array }
  | { ambiguousDate: string; timesByOrder: Record<DateOrder, Float64Array> };

/** What a format's reader hands on. */
export interface Source {
  columns: EncodedColumn[];
  /** The format states its own types, so its text is meant as text. */
  isTyped?: boolean;
  /** The file may come from a locale where 1.234 is over a thousand. */
  mayGroupByPoints?: boolean;
}

/** Tells the visitor what was assumed or left out. Repeats are shown once. */
export type Note = (sentence: string) => void;

export interface Context {
  note: Note;
  /** Reports how much of the file is read; throws if the read was cancelled. */
  advance: (fraction: number) => void;
}
