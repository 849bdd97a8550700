import type { FrequencyIndex, Layout, Value } from 'rangefreq';
import type { Axis } from './data/axis.js';
import type { OpenFile } from './data/open-file.js';
import type { DateOrder } from './reader/types.js';

/** A half-open stretch of an axis, in milliseconds or in rows. */
export type Span = [low: number, high: number];

/** A raw column: each row holds the number of its value, counted in order of first appearance. */
export type Ids = Uint8Array | Uint16Array | Uint32Array;

/** Work that the visitor waits for, and may cancel. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** What one index of a column takes. */
export interface Space {
  bytesByPart: Record<string, number>;

  cardinality: number;
}

/** A saved `PointIndex` of times, whose keys count in `unit` milliseconds. */
export interface SavedTimes {
  bytes: Uint8Array;
  unit: number;
}

/** How a file's rows are put in order. Without a time column they stay as they are. */
export interface Ordering {
  timeColumn?: string;
  dateOrder?: DateOrder;
}

export interface FlightsManifest {
  timeUnit: number;
  spaceByColumn: Record<string, Record<Layout, Space>>;
  citiesByAirport: Record<string, string>;
}

/** Rows in order along an axis: the flights, or a visitor's file. */
export interface Dataset {
  /** What a row is, in the singular. */
  noun: string;
  columns: string[];
  axis: Axis;
  savedIndex(column: string, layout: Layout, task: Task): Promise<Uint8Array>;
  rawIds(column: string): Promise<Ids>;
  space(column: string, layout: Layout): Promise<Space>;
  /** A few words to show beside a value. */
  caption?(column: string, value: Value): string | undefined;
  source?: { file: OpenFile; ordering: Ordering; notes: string[] };
}

/** What takes time to change: one column of a dataset, in one layout. */
export interface Scene {
  dataset: Dataset;
  column: string;
  layout: Layout;
  index: FrequencyIndex;
  /** The bytes that `index` was loaded from. The race takes them over. */
  saved: Uint8Array;
}

/** What can change on every frame. Its parts are replaced, never modified. */
export interface View {
  /** The brush. */
  range: Span;
  /** The part of the axis that is on screen. */
  zoom: Span;
  tau: number;
  /** The value whose frequency is drawn along the timeline. */
  traced: Value | undefined;
}

/** All that a panel needs to draw itself. `start` and `end` are the rows under the brush. */
export interface Frame extends Scene, View {
  start: number;
  end: number;
}
