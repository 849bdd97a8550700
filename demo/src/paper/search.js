// The search box, which chooses the value to draw along the timeline.

/** @import { Value } from 'rangefreq' */
/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { formatShare, formatValue } from '../format.js';
import { counted, quoted } from '../reader/wording.js';
import { findValue } from '../view/find-value.js';

const SUGGESTION_COUNT = 300;

/** @param {Explorer} explorer */
export function mountSearch(explorer) {
  const input = byId('search', HTMLInputElement);
  const list = byId('suggestions');
  const miss = byId('search-miss');
  /** @type {{ value: Value, label: string, caption: string }[] | undefined} */
  let suggestions;

  /** @param {Frame} frame */
  function suggest({ dataset, column, index }) {
    if (suggestions) return suggestions;
    suggestions = index.topK(0, index.length, SUGGESTION_COUNT).map(({ value }) => ({
      value,
      label: formatValue(value),
      caption: dataset.caption?.(column, value) ?? '',
    }));
    list.replaceChildren(...suggestions.map(({ label, caption }) => new Option(caption, label)));
    return suggestions;
  }

  /**
   * An exact value, or else the most frequent one whose label or caption holds the text.
   * @param {Frame} frame
   * @param {string} text
   */
  function search(frame, text) {
    const exact = findValue(frame.index, text);
    const part = text.trim().toLowerCase();
    if (exact !== undefined || part === '') return exact;
    return suggest(frame).find(({ label, caption }) =>
      `${label}\n${caption}`.toLowerCase().includes(part),
    )?.value;
  }

  input.addEventListener('focus', () => explorer.frame && suggest(explorer.frame));
  input.addEventListener('input', () => {
    const { frame } = explorer;
    if (!frame) return;
    const traced = search(frame, input.value);
    const isMiss = traced === undefined && input.value.trim() !== '';
    const advice = `No value ${quoted(input.value)} here. Type a whole value, or click one below.`;
    setText(miss, isMiss ? advice : '');
    explorer.update({ traced });
  });

  explorer.watch(['dataset', 'column'], () => {
    suggestions = undefined;
    list.replaceChildren();
    input.blur();
  });
  explorer.watch(
    ['index', 'traced'],
    ({ traced }) => {
      if (document.activeElement === input) return;
      input.value = traced === undefined ? '' : formatValue(traced);
      setText(miss, '');
    },
    'paper',
  );
  explorer.watch(
    ['index', 'traced', 'start', 'end'],
    ({ dataset, index, start, end, traced }) => {
      if (traced === undefined) return;
      const count = index.count(start, end, traced);
      const share = count > 0 ? `, ${formatShare(count / (end - start))}` : '';
      setText(byId('trace-count'), `${counted(count, dataset.noun)} in range${share}`);
    },
    'paper',
  );
}
