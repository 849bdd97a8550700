// The worker that holds a table. The page sends it requests, and gets plain rows back.

/** @import { Layout } from 'rangefreq' */
/** @import { OnProgress } from '../panels/progress.js' */
/** @import { Table as FileTable } from '../reader/index.js' */
/** @import { Queryable, Question, Reading, Span, Table } from '../types.js' */

import { expose, transfer } from 'comlink';
import { FrequencyTable } from 'rangefreq';
import { TooLargeError } from '../reader/errors.js';
import { inspect } from './inspect.js';
import { Preparer } from './preparer.js';
import { Replay } from './replay.js';

/** @typedef {typeof service} TableService */

/** Finer progress than this would only keep the page busy. */
const PROGRESS_STEP = 0.01;

/** @type {Table} */
let table;
/** @type {FileTable | undefined} A file that has been read, and is not yet indexed. */
let unindexed;
/** @type {{ table: Queryable, fetchedBytes: () => number } | undefined} In place of `table`. */
let parquet;
/** @type {Replay | undefined} */
let replay;
const preparer = new Preparer();
/** A signal cannot be sent to a worker, so the page names the work that it cancels. */
const controllers = { fetch: new AbortController(), csv: new AbortController() };

/** @param {OnProgress} onProgress */
function coarse(onProgress) {
  let reported = 0;
  return (/** @type {number} */ fraction) => {
    if (Math.abs(fraction - reported) >= PROGRESS_STEP) onProgress((reported = fraction));
  };
}

const service = {
  /** @param {ArrayBuffer} saved */
  load(saved) {
    table = FrequencyTable.load(saved);
  },

  /**
   * @param {Uint8Array} saved
   * @param {Layout} layout
   * @param {OnProgress} onProgress
   */
  loadAs(saved, layout, onProgress) {
    const source = FrequencyTable.load(saved);
    table = FrequencyTable.from(source, { layout, onProgress: coarse(onProgress) });
    source.free();
  },

  /**
   * All that the reader has to say about a file, which the page may ask about before `indexFile`.
   * It is undefined for a Parquet file that is too large to read whole.
   * @param {File[]} files
   * @param {Reading['overrides']} overrides
   * @param {OnProgress} onProgress
   */
  async readFiles(files, overrides, onProgress) {
    const { readTable } = await import('../reader/index.js');
    try {
      unindexed = await readTable(files, { ...overrides, onProgress: coarse(onProgress) });
      return { ...unindexed };
    } catch (error) {
      const mayOpenInParts = error instanceof TooLargeError && files.length === 1;
      if (mayOpenInParts && (await files[0].slice(0, 4).text()) === 'PAR1') return undefined;
      throw error;
    }
  },

  /** @param {OnProgress} onProgress */
  async indexFile(onProgress) {
    const { indexFile } = await import('./index-file.js');
    const indexed = await indexFile(/** @type {FileTable} */ (unindexed), coarse(onProgress));
    unindexed = undefined;
    table = indexed.table;
    return indexed.findings;
  },

  /**
   * @param {Reading} reading
   * @param {OnProgress} onProgress
   */
  async openParquet(reading, onProgress) {
    const { openInParts } = await import('./parquet.js');
    const { findings, ...opened } = await openInParts(reading, onProgress);
    parquet = opened;
    return findings;
  },

  /**
   * Answers all of a screen's questions at once.
   * @param {Question[]} questions
   * @param {Span} [replayed] The times that a replay holds by now, if one is running.
   * @returns {any[]}
   */
  answer(questions, replayed) {
    preparer.stop();
    if (replayed) (replay ??= new Replay(table)).moveTo(replayed);
    else replay = replay?.free();
    /** @type {Queryable} */
    const asked = replay?.table ?? table;
    // A replay changes on every frame, and the point of the compact layout is to save memory.
    const isWorthPreparing = !replay && table.column(table.columns[0]).layout !== 'compact';
    return questions.map(({ method, request }) => {
      if (method === 'inspect') return inspect(table, request);
      return method === 'query' && isWorthPreparing
        ? preparer.query(table, request)
        : asked[method](request);
    });
  },

  /**
   * Like `answer`, for a Parquet file.
   * @param {Question[]} questions
   * @param {OnProgress} onProgress
   */
  fetchAnswers(questions, onProgress) {
    const { table, fetchedBytes } = /** @type {NonNullable<typeof parquet>} */ (parquet);
    const controller = (controllers.fetch = new AbortController());
    const report = coarse((fraction) => onProgress(fraction, fetchedBytes()));
    const fractions = questions.map(() => 0);
    const answers = questions.map(({ method, request }, place) =>
      table[/** @type {keyof Queryable} */ (method)](request, {
        signal: controller.signal,
        onProgress(fraction) {
          fractions[place] = fraction;
          report(fractions.reduce((sum, part) => sum + part) / questions.length);
        },
      }),
    );
    // If one request fails, the others have nobody to fetch for.
    return Promise.all(answers).finally(() => controller.abort());
  },

  fetchedBytes: () => parquet?.fetchedBytes(),

  /**
   * The whole answer to a question, as a file.
   * @param {import('./csv.js').Export} request
   * @param {OnProgress} onProgress
   */
  async csv(request, onProgress) {
    const { signal } = (controllers.csv = new AbortController());
    const { csvOf } = await import('./csv.js');
    return csvOf(parquet?.table ?? table, request, { signal, onProgress: coarse(onProgress) });
  },

  /** @param {keyof typeof controllers} work */
  cancel(work) {
    controllers[work].abort();
  },

  /** @param {string} [column] By default, the whole table. */
  serialize(column) {
    const saved = (column === undefined ? table : table.column(column)).serialize();
    return transfer(saved, [saved.buffer]);
  },
};

expose(service);
