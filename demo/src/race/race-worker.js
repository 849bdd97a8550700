// Times the index and the scan on the same thread, away from the one that moves the brush.

import { FrequencyIndex } from 'rangefreq';
import { keyOf } from '../data/columns.js';
import { serve } from '../workers/serve.js';
import { idsOf, Scanner } from './scan.js';

/** @typedef {{ start: number, end: number, tau: number, k: number }} Query */
/** @typedef {typeof service} RaceService */

/** Browsers round their clocks to between 0.1 and 1 ms, so a measurement must last much longer. */
const BATCH_MILLISECONDS = 4;
/** A timed range may be this much shorter than the brush, so that even the longest can move. */
const SLACK = 0.02;

/** @type {FrequencyIndex} */
let index;
/** @type {Scanner} */
let scanner;

/**
 * The starts and ends of so many ranges of about a length, anywhere in the column.
 * @param {number} length
 * @param {number} count
 */
function freshRanges(length, count) {
  const bounds = new Uint32Array(2 * count);
  for (let i = 0; i < bounds.length; i += 2) {
    const rows = Math.ceil(length * (1 - SLACK * Math.random()));
    bounds[i] = Math.random() * (index.length - rows + 1);
    bounds[i + 1] = bounds[i] + rows;
  }
  return bounds;
}

/**
 * The mean time of a query, on a new range each time. Batches double until two in a row last long
 * enough, which warms the code up, and the quicker one counts, in case the other was interrupted.
 * @param {number} length
 * @param {(start: number, end: number) => unknown} query
 */
function time(length, query) {
  let previous = 0;
  for (let ranges = 1; ;) {
    const bounds = freshRanges(length, ranges);
    const started = performance.now();
    for (let i = 0; i < bounds.length; i += 2) query(bounds[i], bounds[i + 1]);
    const elapsed = performance.now() - started;
    const quicker = Math.min(previous, elapsed);
    if (quicker >= BATCH_MILLISECONDS) return { ranges, milliseconds: quicker / ranges };
    previous = elapsed < BATCH_MILLISECONDS ? 0 : elapsed;
    if (elapsed < BATCH_MILLISECONDS) ranges *= 2;
  }
}

const service = {
  /** @param {Uint8Array} saved */
  enter(saved) {
    index = FrequencyIndex.load(saved);
    scanner = new Scanner(idsOf(index), index.cardinality);
    // Lets the engine optimise the scan before it is first timed.
    time(Math.min(index.length, 10_000), (start, end) => scanner.majorities(start, end, 0.01));
  },

  /** @param {Query} query */
  race({ start, end, tau }) {
    const answer = index.majorities(start, end, tau);
    const found = scanner.majorities(start, end, tau);
    const counts = new Map(answer.map(({ value, count }) => [keyOf(value), count]));
    const agree =
      found.length === answer.length &&
      found.every(({ id, count }) => counts.get(keyOf(index.at(scanner.firstRows[id]))) === count);
    const indexed = time(end - start, (start, end) => index.majorities(start, end, tau));
    const scanned = time(end - start, (start, end) => scanner.majorities(start, end, tau));
    return { indexed, scanned, agree, valueCount: answer.length };
  },

  /** @param {Query} query */
  timeOtherQueries({ start, end, tau, k }) {
    /** @param {(start: number, end: number) => unknown} query */
    const mean = (query) => time(end - start, query).milliseconds;
    return {
      top: mean((start, end) => index.topK(start, end, k)),
      mode: mean((start, end) => index.mode(start, end)),
      minority: mean((start, end) => index.minority(start, end, tau)),
      distinct: mean((start, end) => index.countDistinct(start, end)),
    };
  },
};

serve(service);
