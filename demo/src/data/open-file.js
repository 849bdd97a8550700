/** @import { ReadOptions } from '../reader/types.js' */
/** @import { Dataset, Ordering, Task } from '../types.js' */
/** @import { FileService } from './file-worker.js' */

import { formatValue } from '../format.js';
import { counted, quoted } from '../reader/wording.js';
import { WorkerClient } from '../workers/client.js';
import { rowAxis, timeAxis } from './axis.js';

/** @typedef {Pick<ReadOptions, 'format' | 'encoding'>} Overrides */
/** @typedef {{ file: File, overrides: Overrides }} Reading */
/** @typedef {Awaited<ReturnType<FileService['outline']>>} Outline */

/** A visitor's file, read and held by a worker of its own. */
export class OpenFile {
  #worker;

  /**
   * @param {Reading} reading
   * @param {Task} task
   */
  static async read(reading, task) {
    /** @type {WorkerClient<FileService>} */
    const worker = new WorkerClient(
      () => new Worker(new URL('./file-worker.js', import.meta.url), { type: 'module' }),
    );
    try {
      return new OpenFile(worker, reading, await worker.call('outline', reading, task));
    } catch (error) {
      worker.close();
      throw error;
    }
  }

  /**
   * @param {WorkerClient<FileService>} worker
   * @param {Reading} reading
   * @param {Outline} outline
   */
  constructor(worker, reading, outline) {
    this.#worker = worker;
    this.reading = reading;
    this.outline = outline;
  }

  /**
   * A date of the column whose day and month could be either way round, if it has one.
   * @param {string | undefined} column
   */
  ambiguousDateIn(column) {
    return this.outline.columns.find(({ name }) => name === column)?.ambiguousDate;
  }

  /**
   * @param {Ordering} ordering
   * @param {Task} task
   * @returns {Promise<Dataset>}
   */
  async orderedBy(ordering, task) {
    const worker = this.#worker;
    const { outline } = this;
    const rows = { ...this.reading, ordering };
    const notes = [...outline.notes];
    let axis = rowAxis(outline.rowCount);

    if (ordering.timeColumn !== undefined) {
      const { missingCount, firstMissing, ...times } = await worker.call('times', rows, task);
      axis = timeAxis(times);
      if (firstMissing) {
        const { row, value } = firstMissing;
        notes.unshift(
          `Left out ${counted(missingCount, 'row')} with no time in ${quoted(ordering.timeColumn)}. ` +
            `The first is data row ${row + 1}, which ` +
            `${value === null ? 'is empty there' : `has ${quoted(formatValue(value))}`}.`,
        );
      }
    }
    return {
      noun: outline.format === 'words' ? 'word' : 'row',
      columns: outline.columns.map(({ name }) => name),
      axis,
      savedIndex: (column, layout, task) => worker.call('index', { ...rows, column, layout }, task),
      rawIds: (column) => worker.call('ids', { ...rows, column }),
      space: (column, layout) => worker.call('space', { ...rows, column, layout }),
      source: { file: this, ordering, notes },
    };
  }

  close() {
    this.#worker.close();
  }
}
