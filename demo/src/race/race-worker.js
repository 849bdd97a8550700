// Times the index and the scan on the same thread, away from the one that moves the brush.

/** @import { Ids } from '../types.js' */

import { FrequencyIndex } from 'rangefreq';
import { keyOf } from '../data/columns.js';
import { serve } from '../workers/serve.js';
import { Scanner } from './scan.js';

/** @typedef {{ start: number, end: number, tau: number, k: number }} Query */
/** @typedef {typeof service} RaceService */

/** Browsers round their clocks to between 0.1 and 1 ms, so a measurement must last much longer. */
const RACE_MILLISECONDS = 8;
const ASIDE_MILLISECONDS = 2;

/** @type {FrequencyIndex} */
let index;
/** @type {Scanner} */
let scanner;

/**
 * The mean time of a query, from the first batch of repeats that lasts long enough. The shorter
 * batches before it are the warm-up.
 * @template T
 * @param {() => T} query
 * @param {number} leastMilliseconds
 */
function time(query, leastMilliseconds) {
  for (let repeats = 1; ; repeats *= 2) {
    const started = performance.now();
    let answer = query();
    for (let i = 1; i < repeats; i++) answer = query();
    const elapsed = performance.now() - started;
    if (elapsed >= leastMilliseconds) return { answer, repeats, milliseconds: elapsed / repeats };
  }
}

const service = {
  /** @param {{ saved: Uint8Array, ids: Ids }} column */
  enter({ saved, ids }) {
    index = FrequencyIndex.load(saved);
    scanner = new Scanner(ids, index.cardinality);
    // Lets the engine optimise the scan before it is first timed.
    time(() => scanner.majorities(0, Math.min(ids.length, 10_000), 0.01), RACE_MILLISECONDS);
  },

  /** @param {Query} query */
  race({ start, end, tau, k }) {
    const { answer, ...indexed } = time(() => index.majorities(start, end, tau), RACE_MILLISECONDS);
    const { answer: found, ...scanned } = time(
      () => scanner.majorities(start, end, tau),
      RACE_MILLISECONDS,
    );
    const counts = new Map(answer.map(({ value, count }) => [keyOf(value), count]));
    const agree =
      found.length === answer.length &&
      found.every(({ id, count }) => counts.get(keyOf(index.at(scanner.firstRows[id]))) === count);

    /** @param {() => unknown} query */
    const aside = (query) => time(query, ASIDE_MILLISECONDS).milliseconds;
    const millisecondsByQuery = {
      majorities: indexed.milliseconds,
      top: aside(() => index.topK(start, end, k)),
      mode: aside(() => index.mode(start, end)),
      minority: aside(() => index.minority(start, end, tau)),
      distinct: aside(() => index.countDistinct(start, end)),
    };
    return { indexed, scanned, agree, valueCount: answer.length, millisecondsByQuery };
  },
};

serve(service);
