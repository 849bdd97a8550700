/** @import { Task } from '../types.js' */

import { byId, setBusy, setText } from '../dom.js';
import { messageOf } from '../format.js';

/** Shows the progress of one piece of work at a time, and why it failed. */
export class Status {
  /** @type {AbortController | undefined} */
  #running;

  constructor() {
    byId('cancel').addEventListener('click', () => this.#running?.abort());
    byId('dismiss').addEventListener('click', () => (byId('failure').hidden = true));
  }

  get isBusy() {
    return this.#running !== undefined;
  }

  /**
   * Cancels any work under way, and runs this.
   * @param {(step: (label: string) => Task) => Promise<void>} work Names each step as it begins.
   * @param {{ failure: string, canCancel: boolean }} options `failure` comes before the cause.
   */
  async run(work, { failure, canCancel }) {
    this.#running?.abort();
    const controller = new AbortController();
    const { signal } = controller;
    const bar = byId('progress-bar', HTMLProgressElement);
    this.#setRunning(controller);
    byId('cancel').hidden = !canCancel;
    byId('failure').hidden = true;
    try {
      await work((label) => {
        signal.throwIfAborted();
        setText(byId('progress-label'), `${label}…`);
        bar.removeAttribute('value');
        return { signal, onProgress: (fraction) => (bar.value = fraction) };
      });
    } catch (error) {
      if (signal.aborted || (error instanceof DOMException && error.name === 'AbortError')) return;
      setText(byId('failure-title'), failure);
      setText(byId('failure-cause'), messageOf(error));
      byId('failure').hidden = false;
    } finally {
      if (this.#running === controller) this.#setRunning(undefined);
    }
  }

  /** @param {AbortController | undefined} controller */
  #setRunning(controller) {
    this.#running = controller;
    byId('progress').hidden = !this.isBusy;
    setBusy(byId('explorer'), this.isBusy);
  }
}
