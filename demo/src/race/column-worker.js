// A worker with a copy of one column, which it races against a scan or builds in other layouts.

/** @import { Layout } from 'rangefreq' */

import { expose } from 'comlink';
import { FrequencyIndex } from 'rangefreq';
import { keyOf } from '../data/columns.js';
import { idsOf, Scanner } from './scan.js';
import { time } from './stopwatch.js';

/** @typedef {{ start: number, end: number, tau: number, k: number }} Query */
/** @typedef {typeof service} ColumnService */

/** @type {FrequencyIndex} */
let index;
/** @type {Scanner | undefined} */
let readyScanner;

const service = {
  /** @param {Uint8Array} saved */
  load(saved) {
    index = FrequencyIndex.load(saved);
    return { cardinality: index.cardinality, entropy: index.entropy };
  },

  /** @param {Layout} layout */
  sizes(layout) {
    if (layout === index.layout) return index.sizes();
    const values = Array.from({ length: index.length }, (_, row) => index.at(row));
    const other = FrequencyIndex.from(values, { layout });
    const sizes = other.sizes();
    other.free();
    return sizes;
  },

  /** @param {Query} query */
  race({ start, end, tau }) {
    const scanner = (readyScanner ??= new Scanner(idsOf(index), index.cardinality));
    const answer = index.majorities(start, end, tau);
    const found = scanner.majorities(start, end, tau);
    const counts = new Map(answer.map(({ value, count }) => [keyOf(value), count]));
    const agree =
      found.length === answer.length &&
      found.every(({ id, count }) => counts.get(keyOf(index.at(scanner.firstRows[id]))) === count);
    const indexed = time(index.length, end - start, (start, end) =>
      index.majorities(start, end, tau),
    );
    const scanned = time(index.length, end - start, (start, end) =>
      scanner.majorities(start, end, tau),
    );
    return { indexed, scanned, agree, valueCount: answer.length };
  },

  /** @param {Query} query */
  timeOtherQueries({ start, end, tau, k }) {
    // The race has warmed the index up.
    /** @param {(start: number, end: number) => unknown} query */
    const mean = (query) => time(index.length, end - start, query, 0).milliseconds;
    return {
      top: mean((start, end) => index.topK(start, end, k)),
      mode: mean((start, end) => index.mode(start, end)),
      minority: mean((start, end) => index.minority(start, end, tau)),
      distinct: mean((start, end) => index.countDistinct(start, end)),
    };
  },
};

expose(service);
