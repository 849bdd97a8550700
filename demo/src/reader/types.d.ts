export type Format = 'csv' | 'json' | 'jsonl' | 'log' | 'xlsx' | 'parquet' | 'arrow' | 'words';
export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'date';
export type ChosenKind = 'number' | 'text' | 'time';
export type Scalar = string | number | bigint | boolean | null;
export type Value = Scalar | Date;
export type DateOrder = 'day-first' | 'month-first' | 'year-first' | 'month-year' | 'no-year';
export type TimeUnit =
  | 'digits'
  | 'seconds'
  | 'milliseconds'
  | 'microseconds'
  | 'nanoseconds'
  | 'spreadsheet'
  | 'spreadsheet-1904'
  | 'days'
  | 'years';

/** Columns go by the names that they have in the file, even after they are renamed. */
export interface Overrides extends Choices {
  /** Cells that do not fit their column's kind become missing. */
  kinds?: Record<string, ChosenKind>;
  /** New names. They change nothing about how the file is read. */
  names?: Record<string, string>;
}

/** Each overrules a guess, and takes the `value` of one of that guess's choices. */
export interface Choices {
  /** The name of one file among several, `'*'` for all, or `''` for those with like columns. */
  member?: string;
  /** The name of a sheet in a workbook. */
  sheet?: string;
  /** For text. `'csv'` stands for any delimiter, and `'log'` for any kind of log. */
  format?: Format;
  /** A `TextDecoder` label, such as `'shift_jis'`. */
  encoding?: string;
  delimiter?: string;
  /** Which table of several, from `'1'`, or `'all'`. In JSON, where the rows are. */
  table?: string;
  /** The number of the line that holds the names, two such as `'1+2'`, or `'none'`. */
  header?: string;
  units?: 'skip' | 'keep';
  totals?: 'skip' | 'keep';
  /** Whether a number in a merged cell counts once, or in each of the cell's rows. */
  mergedNumbers?: 'once' | 'fill';
  decimalMark?: '.' | ',' | '';
  /** Any column's name, or `''` for file order. */
  timeColumn?: string;
  /** The names of the columns that complete the time, joined by `' + '`, or `''` for none. */
  timeParts?: string;
  timeUnit?: TimeUnit;
  dateOrder?: DateOrder;
  /** The first year of dates that have none. */
  year?: string;
  /** For times with no offset: an IANA id, or an offset such as `'UTC+01:00'`. */
  zone?: string;
}

/** Something that the reader assumed, and the ways to say otherwise. Plain data. */
export interface Guess {
  option: keyof Choices;
  label: string;
  /** The choice in force. */
  value: string;
  /** `example` shows what a choice would make of a value in the file. */
  choices: { value: string; label: string; example?: string }[];
  /** Set when the file cannot decide, so `value` is a stand-in until the visitor answers. */
  question?: { title: string; detail: string };
}

export interface ReadOptions extends Overrides {
  /** Called with a fraction that rises to 1. */
  onProgress?: (fraction: number) => void;
  /** Stops the read at its next step, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Plain data, so it can be posted from a worker. */
export interface ColumnInfo {
  /** Never empty, and unique in its table. */
  name: string;
  /** Set if the column was renamed. */
  nameInFile?: string;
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
  /** Set if some times, such as 9999-12-31, lie far from the rest, which span `first` to `last`. */
  outliers?: { count: number; example: number; first: number; last: number };
}

/** A column in which row `i` holds `entries[codes[i]]`. Entries may repeat. */
export interface EncodedColumn {
  name: string;
  entries: Scalar[];
  codes: Uint32Array;
  /** The file declares these to be dates, and the entries are epoch milliseconds. */
  holdsDates?: boolean;
  /** It also declares that they count from 1970 in UTC, and not on a local clock. */
  isUtc?: boolean;
  /** The reader added it, to say which file each row is from. */
  holdsFileNames?: boolean;
}

/** A column whose entries are of one kind, or null. Dates are epoch milliseconds. */
export interface TypedColumn extends EncodedColumn {
  kind: Kind;
  timeline?: Timeline;
  /** The entries as the file spelled them, if they became dates. */
  texts?: Scalar[];
  /** The entries as the file stored them, if they were of several kinds and so became text. */
  stored?: Scalar[];
  /** The visitor said that it holds times. */
  isChosenTime?: boolean;
  nameInFile?: string;
}

/** The time of each entry of a column. */
export interface Timeline {
  /** Wall-clock times: epoch milliseconds as if the clock were in UTC, or NaN for none. */
  walls: Float64Array;
  /** The zone that each entry gives, if any does. */
  zones?: (Zone | undefined)[];
  /** For entries that give none, or only a name. UTC by default. */
  zone?: Zone;
  ordering?: Ordering;
  unit?: TimeUnit;
  parts?: TimeParts;
  /** The times are in UTC by their nature, as Unix times are. */
  isAbsolute?: boolean;
  /** The times say no more and no less than the entries do. */
  isExact?: boolean;
  /** Some time is not midnight. */
  hasClock?: boolean;
  hasShortYears?: boolean;
  lacksYear?: boolean;
}

export type WallsByOrder = Partial<Record<DateOrder, Float64Array>>;

/** The readings of dates such as 03/04/24. */
export interface Ordering {
  wallsByOrder: WallsByOrder;
  /** One order, or several if the column cannot decide. */
  likely: DateOrder[];
  /** The code of an entry that shows the difference. */
  example: number;
  /** No other order fits all the entries. */
  isProven: boolean;
}

/** What other columns add to a row's time. */
export interface TimeParts {
  hasClock: boolean;
  wallAt: (start: number, row: number) => number;
  zoneAt: (row: number) => Zone | undefined;
  textAt: (row: number) => string;
}

export interface Zone {
  /** An IANA id, or an offset such as `'UTC+01:00'`. */
  id: string;
  /** Milliseconds ahead of UTC at a wall-clock time. */
  offsetAt: (wall: number) => number;
  /** Set if the file gave a name such as "PST", with all that the name may mean. */
  name?: string;
  senses?: Guess['choices'];
}

export type Input = Blob & { name?: string; lastModified?: number };

/** A file that is out of all its containers. */
export interface Leaf {
  file: Blob;
  name: string;
  /** Its first bytes. */
  head: Uint8Array;
  binary?: 'parquet' | 'arrow';
  /** Set for a workbook. */
  parts?: Map<string, import('@zip.js/zip.js').FileEntry>;
}

/** What a format's reader hands on. */
export interface Source {
  columns: EncodedColumn[];
  /** The format states its own types, so its text is meant as text. */
  isTyped?: boolean;
  /** The file may come from a locale where 1.234 is over a thousand. */
  mayGroupByPoints?: boolean;
  /** A program wrote it, so "5m" is a duration and 1.10 a measurement. */
  isLog?: boolean;
}

/** How much a note matters: data was left out, a guess could be wrong, or neither. */
export type Weight = 'loss' | 'guess' | 'detail';

/** Tells the visitor what was assumed or left out. Repeats are shown once. */
export type Note = (sentence: string, weight?: Weight) => void;

export interface Context {
  options: Overrides;
  /** When the file was last changed, in epoch milliseconds. */
  savedAt: number;
  note: Note;
  /** Like `note`, but columns that get the same sentence share it. */
  noteColumn: (name: string, word: (columns: string) => string, weight?: Weight) => void;
  guess: (guess: Guess) => void;
  /** Reports how much of the current step is done; throws if the read was cancelled. */
  advance: (fraction: number) => void;
}
