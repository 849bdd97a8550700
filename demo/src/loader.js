/** @import { Layout } from 'rangefreq' */
/** @import { Reading } from './data/open-file.js' */
/** @import { Frame, Scene, Task, View } from './types.js' */
/** @import { Explorer } from './view/explorer.js' */

import { FrequencyTable } from 'rangefreq';
import { describeFlights, loadFlights } from './data/flights.js';
import { rebuild } from './data/layouts.js';
import { OpenFile } from './data/open-file.js';
import { ask } from './panels/file-question.js';
import { Status } from './panels/status.js';
import { quoted } from './reader/wording.js';
import { AddressBar } from './view/address-bar.js';
import { fitsOpening, hashOf, layoutIn, viewIn } from './view/address.js';
import { defaultView } from './view/defaults.js';

/**
 * Takes the page from one scene to the next. The old scene stays until the new one is ready, so a
 * failure or a cancellation loses nothing. Fires `settled` when it has come to rest either way.
 */
export class Loader extends EventTarget {
  #explorer;
  #status = new Status();
  #address = new AddressBar();
  /** @type {Frame | undefined} The flights as they were last seen, kept while a file is open. */
  #flights;
  /** @type {Layout} The layout that the flights have, or are about to get. */
  #flightsLayout = 'fast';
  /** @type {Promise<void> | undefined} */
  #firstLoad;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    super();
    this.#explorer = explorer;
    explorer.watchAll(() => this.#writeAddress());
    this.addEventListener('settled', () => this.#writeAddress());
  }

  /** @param {string} [hash] The view to show; by default, the last one of the flights. */
  async openFlights(hash = this.#flights ? this.#hashOf(this.#flights) : '') {
    const layout = (this.#flightsLayout = layoutIn(hash));
    this.#address.cancel();
    await this.#go('Could not load the flights.', async (step) => {
      const kept = this.#flights;
      if (kept && !kept.isPartial) this.#show(sceneOf(kept), viewIn(hash, kept));
      else await this.#downloadFlights(hash, step);
    });
    const { frame } = this.#explorer;
    const isReady = frame && !frame.isPartial && !frame.dataset.source && !this.#status.isBusy;
    if (isReady && frame.layout !== layout) await this.setLayout(layout);
  }

  /** @param {Reading} reading */
  openFile(reading) {
    const name = quoted(reading.file.name);
    return this.#go(`Could not open ${name}.`, async (step) => {
      const file = await readAndAsk(reading, step);
      try {
        await this.#showFile(file, step);
      } finally {
        file.close();
      }
    });
  }

  /** @param {Layout} layout */
  async setLayout(layout) {
    const isFlights = !this.#explorer.frame?.dataset.source;
    if (isFlights) this.#flightsLayout = layout;
    await this.#go(`Could not build the ${layout} layout.`, async (step) => {
      if (this.#frame.layout === layout) return;
      const task = step(`Building the ${layout} layout. You can go on meanwhile`);
      const saved = await rebuild('table', { saved: this.#frame.table.serialize(), layout }, task);
      this.#show(
        { ...sceneOf(this.#frame), table: FrequencyTable.load(saved), layout },
        this.#frame,
      );
    });
    if (isFlights && !this.#status.isBusy) this.#flightsLayout = this.#flights?.layout ?? layout;
  }

  /** For work that starts from a scene. The view may change while that work waits. */
  get #frame() {
    return /** @type {Frame} */ (this.#explorer.frame);
  }

  /**
   * @param {string} hash
   * @param {(label: string) => Task} step
   */
  async #downloadFlights(hash, step) {
    const task = step('Loading the flights');
    const dataset = await describeFlights(task);
    const opensEarly = fitsOpening(hash, dataset);
    if (opensEarly) {
      const opening = await loadFlights(dataset, 'opening', task);
      this.#show(opening, viewIn(hash, opening));
    }
    const all = await loadFlights(
      dataset,
      'all',
      opensEarly ? step('Loading the other weeks') : task,
    );
    this.#show(all, opensEarly ? this.#frame : viewIn(hash, all));
  }

  /**
   * @param {OpenFile} file
   * @param {(label: string) => Task} step
   */
  async #showFile(file, step) {
    const { defaultValueColumn } = file.outline;
    const scene = await file.index(step('Indexing the columns'));
    const { columns, axis } = scene.dataset;
    // A file that is only read another way keeps its column.
    const { frame } = this.#explorer;
    const isSameFile = frame?.dataset.source?.file.reading.file === file.reading.file;
    const column = isSameFile && columns.has(frame.column) ? frame.column : defaultValueColumn;
    const view = defaultView(
      scene,
      columns.has(column) ? column : scene.table.columns[0],
      axis.extent,
    );
    this.#show(scene, { ...view, tab: frame?.tab ?? view.tab });
  }

  /**
   * Shows a scene, and lets go of what it replaces.
   * @param {Scene} scene
   * @param {View} view
   */
  #show(scene, view) {
    const old = this.#explorer.frame;
    if (old && !old.dataset.source) this.#flights = old;
    const held = [old?.table, this.#flights?.table];
    this.#explorer.show(scene, view);
    if (!scene.dataset.source) this.#flights = this.#frame;
    for (const table of held)
      if (table !== scene.table && table !== this.#flights?.table) table?.free();
  }

  #writeAddress() {
    if (this.#explorer.frame) this.#address.write(() => this.#hashOf(this.#frame));
  }

  /** @param {Frame} frame */
  #hashOf(frame) {
    // A link could not bring a file back, and its values should stay out of the history.
    return frame.dataset.source ? '' : hashOf({ ...frame, layout: this.#flightsLayout });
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
 * Reads a file, and again after each question that it raises.
 * @param {Reading} reading
 * @param {(label: string) => Task} step
 * @returns {Promise<OpenFile>}
 */
async function readAndAsk(reading, step) {
  const file = await OpenFile.read(reading, step(`Reading ${quoted(reading.file.name)}`));
  const guess = file.outline.guesses.find(({ question }) => question);
  if (!guess) return file;
  file.close();
  const answer = await ask(guess, step('Waiting for your answer').signal);
  return readAndAsk({ ...reading, overrides: { ...reading.overrides, ...answer } }, step);
}

/**
 * @param {Frame} frame
 * @returns {Scene}
 */
function sceneOf({ dataset, table, layout, isPartial }) {
  return { dataset, table, layout, isPartial };
}
