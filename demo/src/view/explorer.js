/** @import { Filter, Frame, Scene, View } from '../types.js' */
/** @import { Panel } from './asker.js' */
/** @import { Interest } from './interest.js' */

import { dequal } from 'dequal';
import { axisOf } from '../data/axis.js';
import { Asker } from './asker.js';
import { isDue } from './interest.js';
import { BY_ROWS } from './ranking.js';
import { periodBefore } from './spans.js';

/** @type {Filter[]} */
const NO_FILTERS = [];

/**
 * Holds what the page shows. Controls follow it on the next frame, and the panels that need the
 * table follow together, once its worker has answered.
 */
export class Explorer {
  /** @type {Scene | undefined} */
  scene;
  /** @type {View | undefined} */
  view;
  /** @type {Frame | undefined} */
  frame;
  /** @type {((gesture: unknown) => void) | undefined} */
  onChange;
  asker = new Asker(this);
  /** @type {Map<Interest & { draw: (frame: Frame) => void }, Frame | undefined>} */
  #watchers = new Map();
  #request = 0;

  /**
   * Calls `draw` on each frame in which one of the named parts has changed.
   * @param {Interest['keys']} keys
   * @param {(frame: Frame) => void} draw
   * @param {Omit<Interest, 'keys'>} [options]
   */
  watch(keys, draw, options = {}) {
    const watcher = { keys, draw, ...options };
    this.#watchers.set(watcher, undefined);
    options.signal?.addEventListener('abort', () => this.#watchers.delete(watcher));
  }

  /**
   * Keeps a panel supplied with the answers to its requests.
   * @param {Panel} panel
   */
  ask(panel) {
    this.asker.add(panel);
  }

  /**
   * Replaces the scene or the whole view at once.
   * @param {Scene} scene
   * @param {View} view
   * @param {unknown} [gesture]
   */
  show(scene, view, gesture) {
    this.#set(scene, view, gesture);
    this.#draw();
  }

  /**
   * @param {Partial<View> | ((frame: Frame) => Partial<View>)} change
   * @param {unknown} [gesture] Changes in a row that share one, as those of a drag do, are undone
   *   together.
   */
  update(change, gesture) {
    const { scene, view, frame } = this;
    if (!scene || !view || !frame) return;
    const news = Object.entries(typeof change === 'function' ? change(frame) : change).filter(
      ([key, value]) => !dequal(value, view[/** @type {keyof View} */ (key)]),
    );
    if (news.length > 0) this.#set(scene, { ...view, ...Object.fromEntries(news) }, gesture);
  }

  drawSoon() {
    this.#request ||= requestAnimationFrame(() => this.#draw());
  }

  /**
   * @param {Scene} scene
   * @param {View} view
   * @param {unknown} gesture
   */
  #set(scene, view, gesture) {
    const old = this.frame;
    const isSameAxis = old?.dataset === scene.dataset && old.zone === view.zone;
    const isDashboard = view.tab === 'dashboard';
    this.scene = scene;
    this.view = view;
    this.frame = {
      ...scene,
      ...view,
      ...(!isDashboard && { filters: NO_FILTERS, rank: BY_ROWS, isLive: false }),
      axis: isSameAxis ? old.axis : axisOf(scene.dataset, view.zone),
      before: isDashboard && view.isComparing ? periodBefore(view.range) : undefined,
    };
    this.drawSoon();
    this.asker.askSoon();
    this.onChange?.(gesture);
  }

  #draw() {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    for (const [watcher, seen] of this.#watchers) {
      const { frame } = this;
      if (!frame || !isDue(watcher, frame, seen)) continue;
      this.#watchers.set(watcher, frame);
      watcher.draw(frame);
    }
    this.asker.draw();
  }
}
