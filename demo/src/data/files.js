// A visitor's file, which a worker reads, indexes and then holds.

/** @import { Step } from '../panels/progress.js' */
/** @import { Reading, Scene } from '../types.js' */

import { proxy } from 'comlink';
import { formatBytes } from '../format.js';
import { ask } from '../panels/file-question.js';
import { counted, quoted } from '../reader/wording.js';
import { withNewTable } from './connection.js';

/** @param {Reading} reading */
export const nameOfFile = ({ file }) =>
  typeof file === 'string' ? new URL(file).pathname.split('/').at(-1) || file : file.name;

/**
 * Reads a file, and again after each question that it raises.
 * @param {Reading} reading
 * @param {Step} step
 * @returns {Promise<Scene>}
 */
export function loadFile(reading, step) {
  const name = nameOfFile(reading);
  const file = /** @type {File} */ (reading.file);
  const task = step(`Reading ${quoted(name)}`);
  return withNewTable(task, async (table) => {
    const onProgress = proxy(task.onProgress);
    let { overrides } = reading;
    let outline = await table.call('readFile', file, overrides, onProgress);
    for (let guess; (guess = outline.guesses.find(({ question }) => question));) {
      overrides = { ...overrides, ...(await ask(guess, step('Waiting for your answer').signal)) };
      step(`Reading ${quoted(name)}`);
      outline = await table.call('readFile', file, overrides, onProgress);
    }

    step('Indexing the columns');
    const { facts, notes } = await table.call('indexFile', onProgress);
    const columns = new Map(facts.columns.map((column) => [column.name, column]));
    const { rowCount, defaultValueColumn, guesses } = outline;
    const shape = `${counted(rowCount, 'row')}, ${counted(outline.columns.length, 'column')}`;
    const dataset = {
      ...facts,
      columns,
      noun: outline.format === 'words' ? 'word' : 'row',
      mainColumn: columns.has(defaultValueColumn) ? defaultValueColumn : facts.columns[0].name,
      source: {
        reading: { file, overrides },
        name,
        summary: `${shape}, ${formatBytes(file.size)}`,
        notes: [...notes, ...outline.notes],
        guesses,
      },
    };
    return { dataset, table, builtLayout: 'fast', isPartial: false };
  });
}
