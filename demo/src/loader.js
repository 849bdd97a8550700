/** @import { Layout } from 'rangefreq' */
/** @import { Reading } from './data/open-file.js' */
/** @import { Dataset, Frame, Ordering, Scene, Task, View } from './types.js' */
/** @import { Explorer } from './view/explorer.js' */

import { FrequencyIndex } from 'rangefreq';
import { loadFlights } from './data/flights.js';
import { OpenFile } from './data/open-file.js';
import { askDateOrder } from './panels/date-question.js';
import { Status } from './panels/status.js';
import { quoted } from './reader/wording.js';
import { choiceIn, hashOf, viewIn } from './view/address.js';
import { suggestTau } from './view/tau.js';

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MILLISECONDS = 150;

/**
 * Takes the page from one scene to the next. The old scene stays until the new one is ready, so a
 * failure or a cancellation loses nothing. Fires `settled` when it has come to rest either way.
 */
export class Loader extends EventTarget {
  #explorer;
  #status = new Status();
  /** @type {Dataset | undefined} */
  #flights;
  #flightsHash = '';
  #addressTimer = 0;
  /** @type {Promise<void> | undefined} */
  #firstLoad;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    super();
    this.#explorer = explorer;
    explorer.watch(['index', 'range', 'zoom', 'tau', 'traced'], (frame) => {
      // A link could not bring a file back, and its values should stay out of the history.
      const hash = frame.dataset.source ? '' : (this.#flightsHash = hashOf(frame));
      clearTimeout(this.#addressTimer);
      this.#addressTimer = window.setTimeout(
        () => history.replaceState(null, '', location.pathname + location.search + hash),
        ADDRESS_DELAY_MILLISECONDS,
      );
    });
  }

  /** @param {string} [hash] The view to show; by default, the last one of the flights. */
  openFlights(hash = this.#flightsHash) {
    clearTimeout(this.#addressTimer);
    return this.#go('Could not load the flights.', async (step) => {
      const task = step('Loading the flights');
      const flights = (this.#flights ??= await loadFlights(task));
      const scene = await loadScene(flights, choiceIn(hash, flights), task);
      this.#show(scene, viewIn(hash, scene));
    });
  }

  /** @param {Reading} reading */
  openFile(reading) {
    const name = quoted(reading.file.name);
    return this.#go(`Could not open ${name}.`, async (step) => {
      const file = await OpenFile.read(reading, step(`Reading ${name}`));
      const { defaultValueColumn, defaultTimeColumn } = file.outline;
      try {
        await this.#showFile(file, defaultValueColumn, { timeColumn: defaultTimeColumn }, step);
      } catch (error) {
        file.close();
        throw error;
      }
    });
  }

  /** @param {Ordering} ordering For the file that is open. */
  reorder(ordering) {
    return this.#go('Could not order the rows.', async (step) => {
      const { frame } = this.#explorer;
      const file = frame?.dataset.source?.file;
      if (file) await this.#showFile(file, frame.column, ordering, step);
    });
  }

  /** @param {{ column: string, layout: Layout }} choice */
  choose(choice) {
    const name = quoted(choice.column);
    return this.#go(`Could not index ${name}.`, async (step) => {
      const dataset = this.#explorer.frame?.dataset;
      if (!dataset) return;
      const verb = dataset.source ? 'Building' : 'Loading';
      const task = step(`${verb} the ${choice.layout} index of ${name}`);
      const scene = await loadScene(dataset, choice, task);
      // The brush may have moved in the meantime.
      const frame = /** @type {Frame} */ (this.#explorer.frame);
      if (frame.column === scene.column) return this.#show(scene, frame);

      const { index } = scene;
      const { start, end } = frame;
      const isTauTooHigh = start < end && index.majorities(start, end, frame.tau).length === 0;
      const tau = isTauTooHigh ? suggestTau(index, start, end) : frame.tau;
      this.#show(scene, { ...frame, tau, traced: index.mode(0, index.length)?.value });
    });
  }

  /**
   * @param {OpenFile} file
   * @param {string} column
   * @param {Ordering} ordering
   * @param {(label: string) => Task} step
   */
  async #showFile(file, column, ordering, step) {
    const example = file.ambiguousDateIn(ordering.timeColumn);
    if (example !== undefined && !ordering.dateOrder) {
      const { signal } = step('Waiting for your answer');
      const dateOrder = await askDateOrder(ordering.timeColumn ?? '', example, signal);
      ordering = dateOrder ? { ...ordering, dateOrder } : {};
    }
    const dataset = await file.orderedBy(ordering, step('Putting the rows in order'));
    const layout = this.#explorer.frame?.layout ?? 'fast';
    const scene = await loadScene(dataset, { column, layout }, step(`Indexing ${quoted(column)}`));
    const { index } = scene;
    const { extent } = dataset.axis;
    const tau = suggestTau(index, 0, index.length);
    const traced = index.mode(0, index.length)?.value;
    this.#show(scene, { range: extent, zoom: extent, tau, traced });
  }

  /**
   * @param {Scene} scene
   * @param {View} view
   */
  #show(scene, view) {
    const oldFile = this.#explorer.frame?.dataset.source?.file;
    this.#explorer.show(scene, view);
    if (oldFile !== scene.dataset.source?.file) oldFile?.close();
  }

  /**
   * @param {string} failure
   * @param {Parameters<Status['run']>[0]} work
   */
  async #go(failure, work) {
    // Nothing cancels the first load, so that there is always a scene to fall back on.
    if (this.#firstLoad) await this.#firstLoad;
    const load = this.#status.run(work, { failure, canCancel: this.#firstLoad !== undefined });
    this.#firstLoad ??= load;
    await load;
    if (!this.#status.isBusy) this.dispatchEvent(new Event('settled'));
  }
}

/**
 * @param {Dataset} dataset
 * @param {{ column: string, layout: Layout }} choice
 * @param {Task} task
 * @returns {Promise<Scene>}
 */
async function loadScene(dataset, { column, layout }, task) {
  const saved = await dataset.savedIndex(column, layout, task);
  task.signal?.throwIfAborted();
  return { dataset, column, layout, saved, index: FrequencyIndex.load(saved) };
}
