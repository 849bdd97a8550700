// Times the index and the scan on the same thread, away from the one that moves the brush.

/** @import { Ids } from '../types.js' */

import { FrequencyIndex } from 'rangefreq';
import { keyOf } from '../data/columns.js';
import { serve } from '../workers/serve.js';
import { Scanner } from './scan.js';

/** @typedef {{ start: number, end: number, tau: number, k: number }} Query */
/** @typedef {typeof service} RaceService */

/** Browsers round their clocks to between 0.1 and 1 ms, so a measurement must last much longer. */
const BATCH_MILLISECONDS = 4;

/** @type {FrequencyIndex} */
let index;
/** @type {Scanner} */
let scanner;

/**
 * The mean time of a query. Batches of repeats double until two in a row last long enough, which
 * warms the query up, and the quicker one counts, in case the other was interrupted.
 * @template T
 * @param {() => T} query
 */
function time(query) {
  let previous = 0;
  for (let repeats = 1; ;) {
    const started = performance.now();
    let answer = query();
    for (let i = 1; i < repeats; i++) answer = query();
    const elapsed = performance.now() - started;
    const quicker = Math.min(previous, elapsed);
    if (quicker >= BATCH_MILLISECONDS) return { answer, repeats, milliseconds: quicker / repeats };
    previous = elapsed;
    if (elapsed < BATCH_MILLISECONDS) repeats *= 2;
  }
}

const service = {
  /** @param {{ saved: Uint8Array, ids: Ids }} column */
  enter({ saved, ids }) {
    index = FrequencyIndex.load(saved);
    scanner = new Scanner(ids, index.cardinality);
    // Lets the engine optimise the scan before it is first timed.
    time(() => scanner.majorities(0, Math.min(ids.length, 10_000), 0.01));
  },

  /** @param {Query} query */
  race({ start, end, tau }) {
    const { answer, ...indexed } = time(() => index.majorities(start, end, tau));
    const { answer: found, ...scanned } = time(() => scanner.majorities(start, end, tau));
    const counts = new Map(answer.map(({ value, count }) => [keyOf(value), count]));
    const agree =
      found.length === answer.length &&
      found.every(({ id, count }) => counts.get(keyOf(index.at(scanner.firstRows[id]))) === count);
    return { indexed, scanned, agree, valueCount: answer.length };
  },

  /** @param {Query} query */
  timeOtherQueries({ start, end, tau, k }) {
    return {
      top: time(() => index.topK(start, end, k)).milliseconds,
      mode: time(() => index.mode(start, end)).milliseconds,
      minority: time(() => index.minority(start, end, tau)).milliseconds,
      distinct: time(() => index.countDistinct(start, end)).milliseconds,
    };
  },
};

serve(service);
