/** @import { Frame, Question, Scene, Span, View } from '../types.js' */
/** @import { Explorer } from './explorer.js' */
/** @import { Interest } from './interest.js' */

import { dequal } from 'dequal';
import { byId, setBusy } from '../dom.js';
import { showFailure } from '../panels/failure.js';
import { fetchAnswers } from '../panels/fetching.js';
import { AUTOMATIC } from './history.js';
import { isDue } from './interest.js';
import { periodBefore } from './spans.js';

/**
 * @typedef {object} Asking
 * @property {Question['method']} [method] By default, `query`.
 * @property {(frame: Frame) => Record<string, object>} requestsOf
 * @property {(answers: Record<string, any>, frame: Frame) => void} draw Gets each answer under the
 *   name of its request.
 */

/** @typedef {Interest & Asking} Panel */
/** @typedef {{ frame: Frame, requests: Record<string, object>, answers: Record<string, any> }} Round */

/** Answers that take longer than this have the old ones dimmed meanwhile. */
const PATIENCE_MILLISECONDS = 250;
/** What every request depends on. */
const SHARED_KEYS = /** @type {const} */ (['table', 'isLive', 'zone']);

/**
 * Sends the panels' requests to the worker, one screen at a time. The states that pass while it
 * waits are skipped, so a moving brush builds no queue.
 */
export class Asker {
  #explorer;
  /** @type {Map<Panel, Round | undefined>} */
  #rounds = new Map();
  /** @type {Set<Panel>} */
  #undrawn = new Set();
  /** @type {Scene['table'] | undefined} The table whose answer is awaited. */
  #awaited;
  #isQueued = false;
  #onAnswer = () => {};
  /** @type {{ table: Scene['table'], view: View } | undefined} */
  #answered;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    this.#explorer = explorer;
  }

  /** @param {Panel} asking */
  add(asking) {
    const panel = { ...asking, keys: [...SHARED_KEYS, ...asking.keys] };
    this.#rounds.set(panel, undefined);
    panel.signal?.addEventListener('abort', () => this.#rounds.delete(panel));
    this.askSoon();
  }

  askSoon() {
    if (this.#isQueued) return;
    this.#isQueued = true;
    setBusy(byId('stage'), true);
    queueMicrotask(() => {
      this.#isQueued = false;
      this.#ask();
    });
  }

  /** Resolves once the worker has answered, or failed to, and the page shows it. */
  nextAnswer() {
    return new Promise(
      (resolve) =>
        (this.#onAnswer = () => {
          this.#onAnswer = () => {};
          setTimeout(resolve);
        }),
    );
  }

  /** Draws the answers that have come since the last frame. */
  draw() {
    for (const panel of this.#undrawn) {
      const round = this.#rounds.get(panel);
      if (round && round.frame.dataset === this.#explorer.frame?.dataset) {
        panel.draw(round.answers, round.frame);
      }
    }
    this.#undrawn.clear();
    if (!this.#isQueued && !this.#awaited) this.#onAnswer();
    setBusy(byId('stage'), this.#isQueued || this.#awaited !== undefined);
  }

  async #ask() {
    const { frame, view } = this.#explorer;
    if (!frame || !view || this.#awaited === frame.table) return;
    const { table } = frame;
    const { rounds, questions } = this.#plan(frame);
    if (rounds.size === 0) return;

    this.#awaited = table;
    const timer = setTimeout(() => byId('stage').classList.add('behind'), PATIENCE_MILLISECONDS);
    try {
      const asked = questions.map(({ question }) => question);
      const answers = await (frame.dataset.parquet
        ? fetchAnswers(table, asked)
        : table.call('answer', asked, replayedIn(frame)));
      if (this.#awaited !== table) return;
      questions.forEach(({ round, name }, place) => (round.answers[name] = answers[place]));
      for (const [panel, round] of rounds) {
        if (this.#rounds.has(panel)) this.#rounds.set(panel, round);
        this.#undrawn.add(panel);
      }
      this.#answered = { table, view };
      this.askSoon();
    } catch (error) {
      if (this.#awaited === table) this.#retreat(table, error);
    } finally {
      clearTimeout(timer);
      byId('stage').classList.remove('behind');
      if (this.#awaited === table) this.#awaited = undefined;
      this.#explorer.drawSoon();
      // A hidden tab draws nothing.
      if (document.hidden) this.#onAnswer();
    }
  }

  /**
   * The panels that a frame changes, and those of their requests that have no answer yet.
   * @param {Frame} frame
   */
  #plan(frame) {
    /** @type {Map<Panel, Round>} */
    const rounds = new Map();
    const questions = [];
    for (const [panel, last] of this.#rounds) {
      if (!isDue(panel, frame, last?.frame)) continue;
      /** @type {Round} */
      const round = { frame, requests: panel.requestsOf(frame), answers: {} };
      const hasSameRows = last?.frame.table === frame.table && !last.frame.isLive && !frame.isLive;
      for (const [name, request] of Object.entries(round.requests)) {
        if (hasSameRows && dequal(request, last.requests[name])) {
          round.answers[name] = last.answers[name];
        } else {
          questions.push({ round, name, question: { method: panel.method ?? 'query', request } });
        }
      }
      rounds.set(panel, round);
    }
    return { rounds, questions };
  }

  /**
   * Goes back to the view that the figures on the page belong to.
   * @param {Scene['table']} table
   * @param {unknown} error
   */
  #retreat(table, error) {
    showFailure('Could not answer that.', error);
    if (this.#answered?.table === table) this.#explorer.update(this.#answered.view, AUTOMATIC);
  }
}

/**
 * A replay holds the range, and the period before it for comparing.
 * @param {Frame} frame
 * @returns {Span | undefined}
 */
function replayedIn({ isLive, range }) {
  return isLive ? [periodBefore(range)[0], range[1]] : undefined;
}
