// The worker that holds a table. The page sends it requests, and gets plain rows back.

/** @import { Layout } from 'rangefreq' */
/** @import { Table as FileTable } from '../reader/index.js' */
/** @import { Queryable, Question, Reading, Span, Table, Task } from '../types.js' */

import { expose, transfer } from 'comlink';
import { FrequencyTable } from 'rangefreq';
import { inspect } from './inspect.js';
import { Preparer } from './preparer.js';
import { Replay } from './replay.js';

/** @typedef {typeof service} TableService */
/** @typedef {(fraction: number) => void} OnProgress */

/** Finer progress than this would only keep the page busy. */
const PROGRESS_STEP = 0.01;

/** @type {Table} */
let table;
/** @type {FileTable | undefined} A file that has been read, and is not yet indexed. */
let unindexed;
/** @type {Replay | undefined} */
let replay;
const preparer = new Preparer();
/** A signal cannot be sent to a worker, so the page names the work that it cancels. */
const controllers = { answer: new AbortController(), csv: new AbortController() };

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
   * @param {File} file
   * @param {Reading['overrides']} overrides
   * @param {OnProgress} onProgress
   */
  async readFile(file, overrides, onProgress) {
    const { readTable } = await import('../reader/index.js');
    unindexed = await readTable(file, { ...overrides, onProgress: coarse(onProgress) });
    return { ...unindexed };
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
   * Answers all of a screen's questions at once.
   * @param {Question[]} questions
   * @param {Span} [replayed] The times that a replay holds by now, if one is running.
   * @returns {Promise<any[]>}
   */
  async answer(questions, replayed) {
    preparer.stop();
    if (replayed) (replay ??= new Replay(table)).moveTo(replayed);
    else replay = replay?.free();
    /** @type {Queryable} */
    const asked = replay?.table ?? table;
    return questions.map(({ method, request }) => {
      if (method === 'inspect') return inspect(table, request);
      return method === 'query' && !replay
        ? preparer.query(table, request)
        : asked[method](request);
    });
  },

  /**
   * The whole answer to a question, as a file.
   * @param {import('./csv.js').Export} request
   * @param {OnProgress} onProgress
   */
  async csv(request, onProgress) {
    const { signal } = (controllers.csv = new AbortController());
    const { csvOf } = await import('./csv.js');
    return csvOf(table, request, { signal, onProgress: coarse(onProgress) });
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
