// A visitor's file, which a worker reads and indexes, or fetches in parts.

/** @import { Step } from '../panels/progress.js' */
/** @import { Dataset, Facts, Reading, Scene, Source } from '../types.js' */

import { proxy } from 'comlink';
import { formatBytes } from '../format.js';
import { ask } from '../panels/file-question.js';
import { counted, quoted } from '../reader/wording.js';
import { withNewTable } from './connection.js';

/** @param {Reading} reading */
export function nameOfFile({ file, moreFiles = [] }) {
  if (typeof file === 'string') return new URL(file).pathname.split('/').at(-1) || file;
  return moreFiles.length > 0 ? `${file.name} and ${moreFiles.length} more` : file.name;
}

/**
 * @param {Reading} reading
 * @param {Step} step
 * @returns {Promise<Scene>}
 */
export function loadFile(reading, step) {
  return withNewTable(step('Opening the file'), async (table) => {
    const dataset =
      (await readWhole(table, reading, step)) ?? (await openInParts(table, reading, step));
    return { dataset, table, builtLayout: 'fast', isPartial: false };
  });
}

/**
 * Reads a file, and again after each question that it raises.
 * @param {Scene['table']} table
 * @param {Reading} reading
 * @param {Step} step
 * @returns {Promise<Dataset | undefined>} Undefined if it has to be opened in parts.
 */
async function readWhole(table, reading, step) {
  const { file, moreFiles = [], overrides } = reading;
  if (typeof file === 'string') return undefined;
  const onProgress = proxy(step(`Reading ${quoted(nameOfFile(reading))}`).onProgress);
  const outline = await table.call('readFiles', [file, ...moreFiles], overrides, onProgress);
  if (!outline) return undefined;
  const { format, rowCount, columns, defaultValueColumn, guesses } = outline;
  const guess = guesses.find(({ question }) => question);
  if (guess) {
    const answer = await ask(guess, step('Waiting for your answer').signal);
    return readWhole(table, { ...reading, overrides: { ...overrides, ...answer } }, step);
  }

  step('Indexing the columns');
  const { facts, notes } = await table.call('indexFile', onProgress);
  const summary = summaryOf(reading, rowCount, columns.length);
  const dataset = datasetOf(facts, {
    reading,
    summary,
    notes: [...notes, ...outline.notes],
    guesses,
    columns,
  });
  if (format === 'words') dataset.noun = 'word';
  if (dataset.columns.has(defaultValueColumn)) dataset.mainColumn = defaultValueColumn;
  return dataset;
}

/**
 * @param {Scene['table']} table
 * @param {Reading} reading
 * @param {Step} step
 * @returns {Promise<Dataset>}
 */
async function openInParts(table, reading, step) {
  const { onProgress } = step(`Opening ${quoted(nameOfFile(reading))}`);
  const { facts, options, notes, guesses } = await table.call(
    'openParquet',
    reading,
    proxy(onProgress),
  );
  const columnCount = facts.columns.length + Number(facts.timeColumn !== undefined);
  const summary = summaryOf(reading, facts.rowCount, columnCount);
  return {
    ...datasetOf(facts, { reading, summary, notes, guesses, columns: [] }),
    parquet: options,
  };
}

/**
 * @param {Reading} reading
 * @param {number} rowCount
 * @param {number} columnCount
 */
function summaryOf({ file, moreFiles = [] }, rowCount, columnCount) {
  const moreBytes = moreFiles.reduce((total, { size }) => total + size, 0);
  const origin =
    typeof file === 'string' ? `at ${new URL(file).host}` : formatBytes(file.size + moreBytes);
  return `${counted(rowCount, 'row')}, ${counted(columnCount, 'column')}, ${origin}`;
}

/**
 * @param {Facts} facts
 * @param {Omit<Source, 'name'>} source
 * @returns {Dataset}
 */
function datasetOf(facts, source) {
  return {
    ...facts,
    noun: 'row',
    columns: new Map(facts.columns.map((column) => [column.name, column])),
    mainColumn: facts.columns[0].name,
    source: { ...source, name: nameOfFile(source.reading) },
  };
}
