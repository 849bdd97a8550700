import type { ColumnKind, FrequencyTable, Layout, Value } from 'rangefreq';
import type { Axis } from './data/axis.js';
import type { Connection } from './data/connection.js';
import type { ColumnInfo, Guess, Overrides } from './reader/types.js';
import type { TableService } from './table/worker.js';

/** A half-open stretch of an axis, in milliseconds or in rows. */
export type Span = [low: number, high: number];

/** A table whose columns are known only once it is loaded. */
export type Table = FrequencyTable<Record<string, any>>;

/** A row of an answer. */
export type Row = Record<string, any>;

/** Work that the visitor waits for, and may cancel. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** What a table in memory and a Parquet file both answer. */
export interface Queryable {
  query(request: any, task?: Task): Row[] | Promise<Row[]>;
  select(request: any, task?: Task): Row[] | Promise<Row[]>;
}

/** A call to the worker's table. `inspect` gives the paper's queries on one column. */
export interface Question {
  method: 'query' | 'select' | 'inspect';
  request: any;
}

/** What the page knows of a column before it asks anything. */
export interface Column {
  name: string;
  kind: ColumnKind;
  cardinality: number;
  mode: Value;
  /** A threshold that a handful of the values reach. */
  tau: number;
  /** Set where the page has to search the values itself, and they are few enough for that. */
  values?: Value[];
  /** Set for finite numbers, which can be summed and binned. */
  measure?: { edges: number[]; least: number; most: number };
}

/** What a worker finds out about its table. Plain data. */
export interface Facts {
  rowCount: number;
  /** From the first row to just after the last. */
  span: Span;
  /** Where the page opens, if not on all the rows. */
  openingRange?: Span;
  /** What the rows are ordered by. With `'rows'`, the times are the rows' numbers. */
  order: 'times' | 'dates' | 'rows';
  timeColumn: string | undefined;
  /** The zone of the data's own clock. */
  zone: string;
  columns: Column[];
}

export interface FlightsManifest extends Facts {
  citiesByAirport: Record<string, string>;
}

/** A visitor's file or the address of one, and how to read it. */
export interface Reading {
  file: File | string;
  /** Those that were given with it, to make one table. */
  moreFiles?: File[];
  overrides: Overrides;
}

/** What the page says about a visitor's file. */
export interface Source {
  reading: Reading;
  name: string;
  summary: string;
  notes: string[];
  guesses: Guess[];
  /** Those whose kind and name can be set, which a file that is fetched in parts has none of. */
  columns: ColumnInfo[];
}

/** What is known of some rows, whichever table holds them: the flights, or a visitor's file. */
export interface Dataset extends Omit<Facts, 'columns'> {
  /** What a row is, in the singular. */
  noun: string;
  columns: Map<string, Column>;
  /** The column that the paper's tab opens on. */
  mainColumn: string;
  /** A few words to show beside a value. */
  caption?(value: Value): string | undefined;
  /** What a column's numbers count. */
  units?: Record<string, string>;
  source?: Source;
  /** Set for a Parquet file that is fetched in parts: the options that `openParquet` got. */
  parquet?: { orderBy?: string; timeUnit?: string; skipUntimed?: boolean };
}

/** What takes time to change: a dataset's rows, in one layout, in a worker. */
export interface Scene {
  dataset: Dataset;
  table: Connection<TableService>;
  builtLayout: Layout;
  /** The table holds only the opening range, while the other rows load. */
  isPartial: boolean;
}

export interface ValueFilter {
  column: string;
  values: Value[];
  isExcluded: boolean;
}

/** An open end is infinite. */
export interface RangeFilter {
  column: string;
  from: number;
  to: number;
}

/** Keeps the values that a list's search box finds. */
export interface TextFilter {
  column: string;
  text: string;
}

/** A column has at most one. */
export type Filter = ValueFilter | RangeFilter | TextFilter;

export type Statistic = 'sum' | 'mean' | 'median' | 'p95' | 'max' | 'uniques';
export type Rank = { by: 'rows' } | { by: Statistic; column: string };

/** A column on the dashboard. */
export interface Card {
  column: string;
  shape: 'list' | 'histogram';
  search?: string;
}

export type Tab = 'dashboard' | 'paper';

/** What the visitor has chosen. It is plain data, whose parts are replaced and never modified. */
export interface View {
  tab: Tab;
  /** The brush. */
  range: Span;
  /** The part of the axis that is on screen. */
  zoom: Span;
  zone: string;
  /** The layout that the table has, or is about to get. */
  layout: Layout;

  cards: Card[];
  filters: Filter[];
  rank: Rank;
  /** A value with fewer rows than this is not ranked by a mean, a percentile or a maximum. */
  leastRows: number;
  isComparing: boolean;
  showsWeek: boolean;
  showsRows: boolean;
  isLive: boolean;

  /** The column that the paper's queries are about. */
  column: string;
  tau: number;
  /** The value of that column whose share is drawn along the timeline. */
  traced: Value | undefined;
  /** The text in the box that finds a value to trace. */
  sought: string | undefined;
}

/** All that a panel needs to make its requests. The paper's tab has no filters and ranks by rows. */
export interface Frame extends Scene, View {
  axis: Axis;
  /** The period that the range is compared with. */
  before: Span | undefined;
}
