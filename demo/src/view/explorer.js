/** @import { Filter, Frame, Scene, Tab, View } from '../types.js' */

import { periodBefore } from './spans.js';
import { Views } from './views.js';

/** @type {Filter[]} */
const NO_FILTERS = [];

/** Holds what the page shows, and has the panels draw it at most once a frame. */
export class Explorer {
  /** @type {Frame | undefined} */
  frame;
  /** @type {{ keys?: (keyof Frame)[], draw: (frame: Frame) => void, tab?: Tab, drawn?: Frame }[]} */
  #watchers = [];
  #request = 0;
  /** When the latest frame began to be drawn. */
  drawingSince = 0;

  /**
   * Calls `draw` on each frame in which one of the named parts has changed.
   * @param {(keyof Frame)[]} keys
   * @param {(frame: Frame) => void} draw
   * @param {Tab} [tab] Makes it wait while the other tab shows.
   */
  watch(keys, draw, tab) {
    this.#watchers.push({ keys, draw, tab });
  }

  /** @param {() => void} draw Called on each frame in which anything has changed. */
  watchAll(draw) {
    this.#watchers.push({ draw });
  }

  /**
   * Replaces the scene at once.
   * @param {Scene} scene
   * @param {View} view
   */
  show(scene, view) {
    this.#set({ ...view, ...scene });
    this.#draw();
  }

  /** @param {Partial<View> | ((frame: Frame) => Partial<View>)} change */
  update(change) {
    if (!this.frame) return;
    this.#set({ ...this.frame, ...(typeof change === 'function' ? change(this.frame) : change) });
    this.#request ||= requestAnimationFrame(() => this.#draw());
  }

  /** @param {Scene & View} state */
  #set(state) {
    const { table, range } = state;
    // The paper's queries are about a whole column that stands still.
    const isDashboard = state.tab === 'dashboard';
    const isLive = isDashboard && state.isLive;
    const filters = isDashboard ? state.filters : NO_FILTERS;
    const source = (isLive && state.replayed) || table;

    const old = this.frame?.views;
    const isCurrent = old?.table === source && old.filters === filters;
    const views = isCurrent ? old : new Views(source, filters, old);
    const before = isDashboard && state.isComparing ? periodBefore(range) : undefined;
    const [start, end] = table.rows(...range);
    this.frame = { ...state, isLive, views, before, index: table.column(state.column), start, end };
  }

  #draw() {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.drawingSince = performance.now();
    for (const watcher of this.#watchers) {
      // A watcher may update the frame, and so free the views of the one before.
      const { frame } = this;
      const { keys, draw, tab, drawn } = watcher;
      if (!frame || (tab && tab !== frame.tab)) continue;
      watcher.drawn = frame;
      if (!drawn || !keys?.every((key) => Object.is(frame[key], drawn[key]))) draw(frame);
    }
  }
}
