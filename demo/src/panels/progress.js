import { byId, partOf, setBusy, setText, stamp } from '../dom.js';
import { formatBytes } from '../format.js';

/** @typedef {(fraction: number, fetchedBytes?: number) => void} OnProgress */
/** @typedef {(label: string) => { signal: AbortSignal, onProgress: OnProgress }} Step Names the next step of some work. */

/** A toast with a bar and a Cancel button, for one piece of work at a time. */
export class Progress {
  #root = stamp('progress-toast');
  /** @type {AbortController | undefined} */
  #running;

  /**
   * @param {string} id
   * @param {() => void} [onCancel] For when the visitor cancels, and not when other work does.
   */
  constructor(id, onCancel) {
    this.#root.id = id;
    byId('toasts').prepend(this.#root);
    partOf(this.#root, 'cancel').addEventListener('click', () => {
      this.cancel();
      onCancel?.();
    });
  }

  get isBusy() {
    return this.#running !== undefined;
  }

  cancel() {
    this.#running?.abort();
  }

  /**
   * Cancels any work under way, and runs this. Cancelled work rejects with an `AbortError`.
   * @template Result
   * @param {(step: Step) => Promise<Result>} work
   * @param {boolean} [canCancel]
   */
  async run(work, canCancel = true) {
    this.cancel();
    const controller = new AbortController();
    const { signal } = controller;
    const bar = partOf(this.#root, 'progress-bar', HTMLProgressElement);
    const detail = partOf(this.#root, 'detail');
    this.#setRunning(controller);
    partOf(this.#root, 'cancel').hidden = !canCancel;
    /** @type {OnProgress} */
    const onProgress = (fraction, fetchedBytes) => {
      if (this.#running !== controller) return;
      bar.value = fraction;
      if (fetchedBytes) setText(detail, `${formatBytes(fetchedBytes)} fetched`);
    };
    try {
      return await work((label) => {
        signal.throwIfAborted();
        setText(partOf(this.#root, 'label'), `${label}…`);
        setText(detail, '');
        bar.removeAttribute('value');
        return { signal, onProgress };
      });
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      if (this.#running === controller) this.#setRunning(undefined);
    }
  }

  /** @param {AbortController | undefined} controller */
  #setRunning(controller) {
    this.#running = controller;
    this.#root.hidden = !controller;
    setBusy(partOf(this.#root, 'progress-bar'), this.isBusy);
  }
}
