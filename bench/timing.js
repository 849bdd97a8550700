/** @import { Range } from './synthetic.js' */

/** @typedef {{ median: number, p99: number }} Timing In microseconds. */

/** Results go here, so that no engine can skip making them. */
export const sink = { result: /** @type {unknown} */ (undefined) };

/**
 * @param {number[]} samples
 * @param {number} fraction
 */
export function quantile(samples, fraction) {
  const sorted = Float64Array.from(samples).sort();
  return sorted[Math.min(Math.floor(fraction * sorted.length), sorted.length - 1)];
}

/**
 * Times a query on each range in turn, until the time is up. Returns at least one sample, in
 * microseconds, and how many ranges it used.
 * @typedef {(ranges: Range[], milliseconds: number) => Stint | Promise<Stint>} Sampler
 * @typedef {{ samples: number[], used: number }} Stint
 */

/**
 * @param {(start: number, end: number) => unknown} query
 * @param {number} [clockStep] Where the clock moves in coarse steps of milliseconds, a sample is
 *   the mean of as many queries as fill ten.
 * @returns {Sampler}
 */
export function samplerOf(query, clockStep = 0) {
  let batch = 1;
  return (ranges, milliseconds) => {
    const samples = [];
    const deadline = performance.now() + milliseconds;
    let used = 0;
    for (let now = 0; used + batch <= ranges.length && (now < deadline || samples.length === 0);) {
      const last = used + batch;
      const started = performance.now();
      for (; used < last; used++) sink.result = query(ranges[used][0], ranges[used][1]);
      now = performance.now();
      if (now - started >= 10 * clockStep) samples.push(((now - started) * 1000) / batch);
      else batch *= 2;
    }
    return { samples, used };
  };
}

/**
 * Untimed work before a query, which gives the range that the query is asked.
 * @typedef {(start: number, end: number) => Range} Aim
 */

/**
 * @param {(start: number, end: number) => unknown} query
 * @param {Aim} aim
 * @returns {Sampler}
 */
export const aimedSamplerOf = (query, aim) => (ranges, milliseconds) => {
  /** @type {number[]} */
  const samples = [];
  const deadline = performance.now() + milliseconds;
  for (let now = 0; samples.length < ranges.length && now < deadline;) {
    const [start, end] = aim(...ranges[samples.length]);
    const started = performance.now();
    sink.result = query(start, end);
    now = performance.now();
    samples.push((now - started) * 1000);
  }
  return { samples, used: samples.length };
};

const WARM_UP_ROUNDS = 3;
const ROUNDS = 13;
const TURN_MILLISECONDS = 20;
// A contender is slow when one call takes this many turns.
const SLOW_TURNS = 1.5;
const ROUNDS_PER_SLOW_TURN = 4;

/**
 * The contenders take short turns, so that a machine that speeds up and slows down treats them
 * alike. The first half of a turn only wins the caches back. None is asked a range twice.
 * @param {Sampler[]} samplers
 * @param {Range[]} ranges
 * @param {object} [options]
 * @param {boolean} [options.brief] Whether slow contenders sit out most rounds.
 * @param {number} [options.turn] In milliseconds.
 * @returns {Promise<Timing[]>}
 */
export async function timeInTurns(samplers, ranges, { brief, turn = TURN_MILLISECONDS } = {}) {
  const share = Math.floor(ranges.length / ROUNDS);
  const runs = samplers.map((sample) => ({
    sample,
    next: 0,
    slow: false,
    samples: /** @type {number[]} */ ([]),
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs) {
      if (brief && run.slow && round % ROUNDS_PER_SLOW_TURN !== 0) continue;
      const { samples, used } = await run.sample(ranges.slice(run.next, run.next + share), turn);
      run.next += used;
      run.slow = samples[samples.length - 1] > SLOW_TURNS * turn * 1000;
      if (round >= WARM_UP_ROUNDS)
        run.samples = run.samples.concat(samples.slice(samples.length >> 1));
    }
  }
  return runs.map(({ samples }) => ({
    median: quantile(samples, 0.5),
    p99: quantile(samples, 0.99),
  }));
}

/**
 * @template T
 * @param {() => T | Promise<T>} work
 */
export async function timeOnce(work) {
  const started = performance.now();
  const result = await work();
  return { result, milliseconds: performance.now() - started };
}

/**
 * The median milliseconds to make something, which is then freed.
 * @template [Input=undefined]
 * @param {number} repeats
 * @param {(input: Input) => { free(): void }} make
 * @param {() => Input} [setUp] Not timed.
 */
export async function medianTime(repeats, make, setUp) {
  const times = [];
  for (let i = 0; i < repeats; i++) {
    const input = /** @type {Input} */ (setUp?.());
    const { result, milliseconds } = await timeOnce(() => make(input));
    result.free();
    times.push(milliseconds);
  }
  return quantile(times, 0.5);
}

/** @param {number[]} times */
export const spreadOf = (times) => ({ median: quantile(times, 0.5), slowest: quantile(times, 1) });
