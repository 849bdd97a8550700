/** @import { ReadOptions } from '../reader/types.js' */
/** @import { Dataset, Scene, Task } from '../types.js' */
/** @import { FileService } from './file-worker.js' */

import { FrequencyTable } from 'rangefreq';
import { formatValue } from '../format.js';
import { counted, quoted } from '../reader/wording.js';
import { WorkerClient } from '../workers/client.js';
import { hasOnlyDates, rowAxis, spanOf, timeAxis } from './axis.js';

/** @typedef {Omit<ReadOptions, 'onProgress' | 'signal'>} Overrides */
/** @typedef {{ file: File, overrides: Overrides }} Reading */
/** @typedef {Awaited<ReturnType<FileService['outline']>>} Outline */

/** A visitor's file, which a worker of its own holds until it is closed. */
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
   * @param {Task} task
   * @returns {Promise<Scene>}
   */
  async index(task) {
    const { saved, columns, firstUntimed } = await this.#worker.call('index', undefined, task);
    const table = FrequencyTable.load(saved);
    const timeColumn = this.outline.defaultTimeColumn;
    const notes = [...this.outline.notes];
    if (timeColumn !== undefined && firstUntimed) {
      const { row, value } = firstUntimed;
      const rows = counted(this.outline.rowCount - table.length, 'row');
      notes.unshift(
        `Left out ${rows} with no time in ${quoted(timeColumn)}. ` +
          `The first is data row ${row + 1}, which ` +
          `${value === null ? 'is empty there' : `has ${quoted(formatValue(value))}`}.`,
      );
    }
    /** @type {Dataset} */
    const dataset = {
      noun: this.outline.format === 'words' ? 'word' : 'row',
      columns: new Map(columns.map((column) => [column.name, column])),
      axis:
        timeColumn === undefined
          ? rowAxis(table.length)
          : timeAxis(spanOf(table), hasOnlyDates(table)),
      source: { file: this, notes },
    };
    return { dataset, table, layout: 'fast', isPartial: false };
  }

  close() {
    this.#worker.close();
  }
}
