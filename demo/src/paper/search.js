// The search box, which chooses the value to draw along the timeline.

/** @import { Column, Frame, Row } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { formatValue } from '../format.js';
import { quoted } from '../reader/wording.js';
import { AUTOMATIC } from '../view/history.js';
import { keyFor } from '../view/requests.js';
import { containing, readingsOf } from '../view/search.js';

const SUGGESTION_COUNT = 20;

/**
 * The value that the text spells, and the most frequent ones that hold it.
 * @param {Frame} frame
 * @returns {Record<string, object>}
 */
function requestsOf({ dataset, column, sought }) {
  const text = sought?.trim();
  if (!text) return {};
  const { kind } = /** @type {Column} */ (dataset.columns.get(column));
  /** @param {unknown} condition */
  const request = (condition) => ({
    where: { [column]: condition },
    by: column,
    measures: { [keyFor('rows', column)]: 'count' },
    limit: SUGGESTION_COUNT,
  });
  return {
    whole: request(readingsOf(text, kind)),
    part: request(containing(dataset, column, text)),
  };
}

/** @param {Explorer} explorer */
export function mountSearch(explorer) {
  const input = byId('search', HTMLInputElement);

  /**
   * @param {Record<string, Row[]>} answers
   * @param {Frame} frame
   */
  function draw({ whole = [], part = [] }, { dataset, column, sought }) {
    const values = [...whole, ...part].map((row) => row[column]);
    const options = part.map(
      (row) => new Option(dataset.caption?.(row[column]), formatValue(row[column])),
    );
    byId('suggestions').replaceChildren(...options);
    const isMiss = sought?.trim() && values.length === 0;
    setText(byId('search-miss'), isMiss ? `No value ${quoted(sought ?? '')} here.` : '');
    if (sought === undefined || sought !== explorer.frame?.sought) return;
    const traced = values.includes(sought) ? sought : values[0];
    explorer.update({ traced }, AUTOMATIC);
  }

  input.addEventListener('input', () => explorer.update({ sought: input.value }, input));
  explorer.ask({ keys: ['column', 'sought'], tab: 'paper', requestsOf, draw });
  explorer.watch(['dataset', 'sought', 'traced'], ({ sought, traced }) => {
    const text = sought ?? (traced === undefined ? '' : formatValue(traced));
    if (input.value !== text) input.value = text;
  });
}
