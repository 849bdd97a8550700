import type { FrequencyIndex, FrequencyTable, Layout, Value } from 'rangefreq';
import type { Axis } from './data/axis.js';
import type { OpenFile } from './data/open-file.js';
import type { Views } from './view/views.js';

/** A half-open stretch of an axis, in milliseconds or in rows. */
export type Span = [low: number, high: number];

/** A half-open range of one table's or view's rows. */
export type Rows = [start: number, end: number];

/** A table whose columns are known only once it is loaded. */
export type Events = FrequencyTable<Record<string, any>>;

/** Work that the visitor waits for, and may cancel. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** What the page knows of a column before it asks anything. Plain data. */
export interface Column {
  name: string;
  cardinality: number;
  /** Set for finite numbers, which can be summed and binned. */
  measure?: { edges: number[]; least: number; most: number };
}

export interface FlightsManifest {
  span: Span;
  columns: Column[];
  citiesByAirport: Record<string, string>;
}

/** What is known of some rows, whichever table holds them: the flights, or a visitor's file. */
export interface Dataset {
  /** What a row is, in the singular. */
  noun: string;
  columns: Map<string, Column>;
  axis: Axis;
  /** A few words to show beside a value. */
  caption?(column: string, value: Value): string | undefined;
  /** What a column's numbers count. */
  units?: Record<string, string>;
  source?: { file: OpenFile; notes: string[] };
}

/** What takes time to change: a dataset's rows, in one layout. */
export interface Scene {
  dataset: Dataset;
  table: Events;
  layout: Layout;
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

/** A column has at most one. */
export type Filter = ValueFilter | RangeFilter;

export type Rank = { by: 'rows' } | { by: 'sum' | 'uniques'; column: string };

/** A column on the dashboard. */
export interface Card {
  column: string;
  shape: 'list' | 'histogram';
  search?: string;
}

export type Tab = 'dashboard' | 'paper';

/** What can change on every frame. Its parts are replaced, never modified. */
export interface View {
  tab: Tab;
  /** The brush. */
  range: Span;
  /** The part of the axis that is on screen. */
  zoom: Span;

  cards: Card[];
  filters: Filter[];
  rank: Rank;
  isComparing: boolean;
  showsRows: boolean;
  isLive: boolean;
  /** The table that the replay is filling. */
  replayed?: Events;

  /** The column that the paper's queries are about. */
  column: string;
  tau: number;
  /** The value of that column whose share is drawn along the timeline. */
  traced: Value | undefined;
}

/** All that a panel needs to draw itself. */
export interface Frame extends Scene, View {
  views: Views;
  /** The period that the range is compared with. */
  before: Span | undefined;
  /** The paper's column, and its rows under the brush. No filter applies to these. */
  index: FrequencyIndex;
  start: number;
  end: number;
}
