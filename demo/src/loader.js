/** @import { Step } from './panels/progress.js' */
/** @import { Dataset, Reading, Scene, View } from './types.js' */
/** @import { Explorer } from './view/explorer.js' */
/** @import { Place } from './view/history.js' */

import { proxy, transfer } from 'comlink';
import { withNewTable } from './data/connection.js';
import { loadFile, nameOfFile } from './data/files.js';
import { describeFlights, loadFlights } from './data/flights.js';
import { hideFailure, showCancelled, showFailure } from './panels/failure.js';
import { Progress } from './panels/progress.js';
import { quoted } from './reader/wording.js';
import { viewIn } from './view/address.js';
import { carriedOver } from './view/carry-over.js';
import { defaultView } from './view/defaults.js';
import { AUTOMATIC } from './view/history.js';
import { covers } from './view/spans.js';

/**
 * Takes the page from one scene to the next. The old scene stays until the new one is ready, so a
 * failure or a cancellation loses nothing. Fires `settled` when it has come to rest either way.
 */
export class Loader extends EventTarget {
  #explorer;
  #progress = new Progress('progress', showCancelled);
  /** @type {{ scene: Scene, view: View } | undefined} The flights, kept while a file is open. */
  #flights;
  /** @type {'flights' | 'file' | View['layout'] | undefined} What is being made. */
  #making;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    super();
    this.#explorer = explorer;
    explorer.watch(['layout', 'table'], () => this.#buildLayout());
  }

  /**
   * Goes to a place in the history, or to the view of the flights that a hash describes.
   * @param {Place | string} place
   */
  visit(place) {
    hideFailure();
    const { scene } = this.#explorer;
    if (typeof place === 'string' || !place.reading) {
      this.#openFlights(typeof place === 'string' ? place : place.view, AUTOMATIC);
    } else if (scene && scene.dataset.source?.reading === place.reading) {
      this.#showAtOnce(scene, place.view, AUTOMATIC);
    } else {
      this.openFile(place.reading, place.view);
    }
  }

  closeFile() {
    hideFailure();
    this.#openFlights(this.#flights?.view ?? '');
  }

  /**
   * @param {Reading} reading
   * @param {View} [view] One that the file has had before.
   */
  async openFile(reading, view) {
    hideFailure();
    await this.#make('file', `Could not open ${quoted(nameOfFile(reading))}.`, async (step) => {
      const scene = await loadFile(reading, step);
      const { dataset } = scene;
      // The history knows a file by its reading, which has no questions left the second time.
      if (view && dataset.source) dataset.source.reading = reading;
      this.#show(scene, view ?? this.#firstViewOf(dataset), view && AUTOMATIC);
    });
    // The file may have interrupted the flights, and then failed.
    const { scene, view: shown } = this.#explorer;
    if (!this.#making && (!scene || scene.isPartial))
      this.#openFlights(shown ?? location.hash, AUTOMATIC);
  }

  /**
   * A file stays on the tab that was open, and one that is only read another way keeps its view.
   * @param {Dataset} dataset
   * @returns {View}
   */
  #firstViewOf(dataset) {
    const { scene, view } = this.#explorer;
    if (scene && view && scene.dataset.source?.reading.file === dataset.source?.reading.file)
      return carriedOver(view, scene.dataset, dataset);
    const usual = defaultView(dataset);
    return view && !dataset.parquet ? { ...usual, tab: view.tab } : usual;
  }

  /**
   * @param {View | string} wanted A view, or a hash.
   * @param {unknown} [gesture]
   */
  async #openFlights(wanted, gesture) {
    /** @param {Dataset} dataset */
    const viewOf = (dataset) => (typeof wanted === 'string' ? viewIn(wanted, dataset) : wanted);
    const kept = this.#flights?.scene;
    if (kept && !kept.isPartial) return this.#showAtOnce(kept, viewOf(kept.dataset), gesture);
    if (kept && this.#making === 'flights' && fitsOpening(viewOf(kept.dataset), kept.dataset))
      return this.#show(kept, viewOf(kept.dataset), gesture);

    const retry = () => {
      const { scene, view } = this.#explorer;
      const isOpen = scene?.isPartial && view && fitsOpening(viewOf(scene.dataset), scene.dataset);
      this.#openFlights(isOpen ? view : wanted, isOpen ? AUTOMATIC : gesture);
    };
    /** @param {Step} step */
    const download = async (step) => {
      const task = step('Loading the flights');
      const dataset = kept?.dataset ?? (await describeFlights(task));
      const view = viewOf(dataset);
      if (!fitsOpening(view, dataset))
        return this.#show(await loadFlights(dataset, 'all', task), view, gesture);
      this.#show(kept ?? (await loadFlights(dataset, 'opening', task)), view, gesture);
      // The large download would hold the first answer up.
      if (!kept) await this.#explorer.asker.nextAnswer();
      const all = await loadFlights(dataset, 'all', step('Loading the other weeks'));
      this.#show(all, this.#explorer.view ?? view, AUTOMATIC);
    };
    await this.#make('flights', 'Could not load the flights.', download, retry);
  }

  /** Gives the table the layout that the view asks for, unless other work comes first. */
  async #buildLayout() {
    const { scene, view } = this.#explorer;
    const making = this.#making;
    if (!scene || !view || scene.isPartial || making === 'file' || making === 'flights') return;
    const { layout } = view;
    if (layout === making) return;
    if (layout === scene.builtLayout) return this.#progress.cancel();

    await this.#make(layout, `Could not build the ${layout} layout.`, async (step) => {
      const task = step(`Building the ${layout} layout. You can go on meanwhile`);
      const table = await withNewTable(task, async (table) => {
        const saved = await scene.table.call('serialize');
        await table.call('loadAs', transfer(saved, [saved.buffer]), layout, proxy(task.onProgress));
        return table;
      });
      this.#show({ ...scene, table, builtLayout: layout }, this.#explorer.view ?? view, AUTOMATIC);
    });
  }

  /**
   * @param {Scene} scene
   * @param {View} view
   * @param {unknown} gesture
   */
  #showAtOnce(scene, view, gesture) {
    const isBuilding = scene === this.#explorer.scene && this.#making === view.layout;
    if (!isBuilding) this.#progress.cancel();
    this.#show(scene, view, gesture);
    this.dispatchEvent(new Event('settled'));
  }

  /**
   * Shows a scene, and lets go of what it replaces.
   * @param {Scene} scene
   * @param {View} view
   * @param {unknown} gesture
   */
  #show(scene, view, gesture) {
    const { scene: old, view: oldView } = this.#explorer;
    const held = [old, this.#flights?.scene];
    if (!scene.dataset.source) this.#flights = { scene, view };
    else if (old && oldView && !old.dataset.source) this.#flights = { scene: old, view: oldView };
    this.#explorer.show(scene, view, gesture);
    for (const other of held) {
      if (other === scene || other === this.#flights?.scene) continue;
      // A file that is being saved from the same rows may finish.
      if (other?.dataset === scene.dataset) other.table.retire();
      else other?.table.close();
    }
  }

  /**
   * @param {'flights' | 'file' | View['layout']} what
   * @param {string} failure
   * @param {(step: Step) => Promise<void>} work
   * @param {() => void} [retry] For work that the page needs, and that cannot be cancelled.
   */
  async #make(what, failure, work, retry) {
    this.#making = what;
    const { scene } = this.#explorer;
    await this.#progress.run(work, !retry).catch((error) => showFailure(failure, error, retry));
    if (this.#progress.isBusy) return;
    this.#making = undefined;
    // A layout that failed or was cancelled puts the switch back.
    const { scene: now, view } = this.#explorer;
    if (scene && now === scene && view?.layout === what)
      this.#explorer.update({ layout: scene.builtLayout }, AUTOMATIC);
    this.dispatchEvent(new Event('settled'));
    this.#buildLayout();
  }
}

/**
 * Whether the rows of the opening range are enough for all the answers that a view asks for.
 * @param {View} view
 * @param {Dataset} dataset
 */
function fitsOpening({ tab, isComparing, isLive, range }, { openingRange }) {
  const needsMore = tab === 'paper' || isComparing || isLive;
  return !needsMore && openingRange !== undefined && covers(openingRange, range);
}
