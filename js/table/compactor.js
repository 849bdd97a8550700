// Keeps a live table's segments few, and gives back the memory of dropped rows. It rewrites one
// group of segments at a time, half a column a step, so that no call has to do much of it.
import { sumOf } from '../base/sum.js';
import { Rewrite } from '../segments/rewrite.js';
import { Sequence } from '../segments/sequence.js';
import { Workshop } from '../wasm/workshop.js';

/** @import { Segment } from '../segments/segment.js' */
/** @import { Store } from './store.js' */

// A merge takes segments whose total is at least this many times the largest, so a row is rewritten
// once each time that its segment grows so much.
const GROWTH = 8;
// No merge makes more rows than this, which caps a step. One that comes near it may grow less.
const MOST_MERGED_ROWS = 2 ** 18;
const LAST_GROWTH = 3;
// Dropped rows are cut out once there is one for every so many that are left.
const LIVE_PER_DROPPED = 3;
// A step costs its segment's rows. A call may spend this much, and so much more for each cell that it
// added or dropped.
const CELLS_PER_CALL = 2 ** 15;
const CELLS_PER_CHANGED_CELL = 12;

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
    const growth = total + largest > MOST_MERGED_ROWS ? LAST_GROWTH : GROWTH;
    if (total >= growth * largest && total > 0) from = i;
  }
  return segments.slice(from);
}

/** @param {Segment[]} segments */
function mostlyDropped(segments) {
  if (sumOf(segments, ({ dropped }) => dropped) * LIVE_PER_DROPPED <= sumOf(segments, liveRows))
    return [];
  return [segments.reduce((most, segment) => (segment.dropped > most.dropped ? segment : most))];
}

export class Compactor {
  #store;
  /** @type {{ sources: Segment[], rows: number, steps: Generator<void, void> } | undefined} */
  #job;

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
    try {
      for (let left = CELLS_PER_CALL + CELLS_PER_CHANGED_CELL * cells; left > 0;) {
        const job = (this.#job ??= this.#nextJob());
        if (!job) return;
        left -= job.rows;
        if (job.steps.next().done) this.#job = undefined;
      }
    } catch (error) {
      this.#job = undefined;
      if (!(error instanceof RangeError)) throw error;
    }
  }

  /**
   * Gives up the job in hand, or only one that needs a segment.
   * @param {Segment} [segment]
   */
  abandon(segment) {
    const job = this.#job;
    if (!job || (segment && !job.sources.includes(segment))) return;
    this.#job = undefined;
    job.steps.return();
  }

  #nextJob() {
    const { segments } = this.#store;
    const sources = [mostlyDropped(segments), newestOfLikeSize(segments)].find(
      (some) => some.length,
    );
    return sources && { sources, rows: sumOf(sources, liveRows), steps: this.#merge(sources) };
  }

  /** @param {Segment[]} sources */
  *#merge(sources) {
    const store = this.#store;
    const sequence = new Sequence(sources);
    const rows = sequence.length;
    const rewrite = new Rewrite(sequence);
    const options = store.optionsForAdded(rows);
    const { segment } = Workshop.run(rows, (workshop) => rewrite.times(store.scale, workshop));
    let isDone = false;
    try {
      for (const name of store.names) {
        yield;
        const build = rewrite.column(name);
        yield;
        segment.columns.set(
          name,
          Workshop.run(rows, (workshop) => build(workshop, options)),
        );
      }
      // Rows that were dropped meanwhile are the earliest of those that were copied.
      segment.dropped = rows - sumOf(sources, liveRows);
      isDone = true;
    } finally {
      if (!isDone) segment.free();
    }
    this.#job = undefined;
    store.replace(sources, [segment]);
  }
}
