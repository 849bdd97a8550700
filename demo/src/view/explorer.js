/** @import { Frame, Scene, View } from '../types.js' */

/** Holds what the page shows, and has the panels draw it at most once a frame. */
export class Explorer {
  /** @type {Frame | undefined} */
  frame;
  /** @type {{ keys: (keyof Frame)[], draw: (frame: Frame) => void }[]} */
  #watchers = [];
  /** @type {Frame | undefined} */
  #drawn;
  #request = 0;

  /**
   * Calls `draw` on each frame in which one of the named parts has changed.
   * @param {(keyof Frame)[]} keys
   * @param {(frame: Frame) => void} draw
   */
  watch(keys, draw) {
    this.#watchers.push({ keys, draw });
  }

  /**
   * Replaces the scene at once, and frees the old index.
   * @param {Scene} scene
   * @param {View} view
   */
  show(scene, { range, zoom, tau, traced }) {
    const old = this.frame?.index;
    this.#set({ ...scene, range, zoom, tau, traced });
    this.#draw();
    old?.free();
  }

  /** @param {Partial<View> | ((frame: Frame) => Partial<View>)} change */
  update(change) {
    if (!this.frame) return;
    this.#set({ ...this.frame, ...(typeof change === 'function' ? change(this.frame) : change) });
    this.#request ||= requestAnimationFrame(() => this.#draw());
  }

  /** @param {Scene & View} state */
  #set(state) {
    const [start, end] = state.dataset.axis.rows(state.range);
    this.frame = { ...state, start, end };
  }

  #draw() {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    const [frame, previous] = [this.frame, this.#drawn];
    if (!frame) return;
    this.#drawn = frame;
    for (const { keys, draw } of this.#watchers) {
      if (!previous || keys.some((key) => !Object.is(frame[key], previous[key]))) draw(frame);
    }
  }
}
