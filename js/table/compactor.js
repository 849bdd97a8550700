// Keeps a live table's segments few, and gives back the memory of dropped rows. A job rewrites some
// neighbouring segments as one, half a column a step, so that no call has to do much of it. Small
// jobs go first, so that new segments do not pile up behind a long one.
import { sumOf } from '../base/sum.js';
import {
  LAST_MERGE_GROWTH,
  LIVE_ROWS_PER_DROPPED,
  MERGE_GROWTH,
  MERGED_CELLS_PER_CALL,
  MERGED_CELLS_PER_CHANGED_CELL,
  MOST_MERGED_ROWS,
} from '../base/tuning.js';
import { Column } from '../columns/column.js';
import { Rewrite } from '../engine/rewrite.js';
import { Sequence } from '../segments/sequence.js';
import { Workshop } from '../wasm/workshop.js';

/** @import { Segment } from '../segments/segment.js' */
/** @import { Store } from './store.js' */

/** @typedef {{ sources: Segment[], rows: number, steps: Generator<void, Segment | void> }} Job */

/** @param {Segment} segment */
const liveRows = ({ length, dropped }) => length - dropped;

/**
 * The most of the newest segments that are worth merging.
 * @param {Segment[]} segments
 */
function newestOfLikeSize(segments) {
  let [from, total, largest] = [segments.length, 0, 0];
  for (let i = segments.length - 1; i >= 0; i--) {
    total += liveRows(segments[i]);
    largest = Math.max(largest, liveRows(segments[i]));
    if (total > MOST_MERGED_ROWS) break;
    const growth = total + largest > MOST_MERGED_ROWS ? LAST_MERGE_GROWTH : MERGE_GROWTH;
    if (total >= growth * largest && total > 0) from = i;
  }
  return segments.slice(from);
}

/** @param {Segment[]} segments */
function mostlyDropped(segments) {
  const dropped = sumOf(segments, (segment) => segment.dropped);
  if (dropped * LIVE_ROWS_PER_DROPPED <= sumOf(segments, liveRows)) return [];
  return [segments.reduce((most, segment) => (segment.dropped > most.dropped ? segment : most))];
}

export class Compactor {
  #store;
  /** @type {Job[]} The smallest first. No two share a segment. */
  #jobs = [];

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
  }

  /**
   * Does a call's share of the work. The table is whole without it, so running out of memory only
   * puts it off.
   * @param {number} changedRows
   */
  work(changedRows) {
    const cells = changedRows * (this.#store.names.length + 1);
    let left = MERGED_CELLS_PER_CALL + MERGED_CELLS_PER_CHANGED_CELL * cells;
    try {
      for (this.#plan(); left > 0 && this.#jobs.length > 0;) {
        const [{ sources, rows, steps }] = this.#jobs;
        left -= rows;
        const { value: merged } = steps.next();
        if (!merged) continue;
        this.#store.replace(sources, [merged]);
        this.#plan();
      }
    } catch (error) {
      this.abandon();
      if (!(error instanceof RangeError)) throw error;
    }
  }

  /**
   * Gives up every job, or only one that needs a segment.
   * @param {Segment} [segment]
   */
  abandon(segment) {
    const ended = this.#jobs.filter(({ sources }) => !segment || sources.includes(segment));
    this.#jobs = this.#jobs.filter((job) => !ended.includes(job));
    for (const { steps } of ended) steps.return();
  }

  #plan() {
    const { segments } = this.#store;
    if (this.#jobs.length === 0) this.#start(mostlyDropped(segments));
    const taken = this.#jobs.flatMap(({ sources }) => sources);
    const firstFree = Math.max(-1, ...taken.map((segment) => segments.indexOf(segment))) + 1;
    this.#start(newestOfLikeSize(segments.slice(firstFree)));
  }

  /** @param {Segment[]} sources */
  #start(sources) {
    if (sources.length === 0) return;
    this.#jobs.push({ sources, rows: sumOf(sources, liveRows), steps: this.#merge(sources) });
    this.#jobs.sort((a, b) => a.rows - b.rows);
  }

  /** @param {Segment[]} sources */
  *#merge(sources) {
    const store = this.#store;
    const rewrite = new Rewrite(new Sequence(sources));
    const rows = rewrite.length;
    const options = store.optionsForAdded(rows);
    const { segment } = Workshop.run(rows, (workshop) => rewrite.times(store.scale, workshop));
    let isDone = false;
    try {
      for (const name of store.names) {
        yield;
        const { ids, dictionary } = Workshop.runScan((workshop) => {
          const { placed, dictionary } = rewrite.column(name, workshop);
          return { ids: placed.takeOut(), dictionary };
        });
        yield;
        const column = Workshop.run(rows, (workshop) =>
          Column.build(workshop.place(ids), dictionary, workshop, options),
        );
        segment.columns.set(name, column);
      }
      // Rows that were dropped meanwhile are the earliest of those that were copied.
      segment.dropped = rows - sumOf(sources, liveRows);
      isDone = true;
      return segment;
    } finally {
      if (!isDone) segment.free();
    }
  }
}
