// The answers for the range under the brush.

/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { formatCount, formatPercent, formatShare, formatValue } from '../format.js';
import { counted } from '../reader/wording.js';
import { paced } from '../view/pace.js';
import { MIN_TAU, suggestTau } from '../view/tau.js';
import { EntryList } from './entry-list.js';

export const TOP_COUNT = 10;

/** @param {Explorer} explorer */
export function mountAnswers(explorer) {
  mountMajorities(explorer);
  mountRankings(explorer);
}

/** @param {Explorer} explorer */
function mountMajorities(explorer) {
  const majorities = new EntryList(byId('majorities-list'), explorer);
  const minority = new EntryList(byId('minority-list'), explorer);
  byId('lower-tau').addEventListener('click', () =>
    explorer.update(({ index, start, end }) => ({ tau: suggestTau(index, start, end) })),
  );

  /** @param {Frame} frame */
  function draw(frame) {
    const { index, start, end, tau } = frame;
    const entries = index.majorities(start, end, tau);
    const fullCount = entries[0]?.count;
    majorities.draw(frame, entries, fullCount);
    setText(byId('majorities-call'), `majorities(${start}, ${end}, ${tau})`);
    const verb = entries.length === 1 ? 'reaches' : 'reach';
    const summary = `${counted(entries.length, 'value')} ${verb} ${formatPercent(tau)}`;
    setText(
      byId('majorities-summary'),
      entries.length > TOP_COUNT ? `${summary} (scroll)` : summary,
    );

    byId('threshold').hidden = entries.length === 0;
    byId('no-majority').hidden = entries.length > 0;
    if (entries.length > 0) {
      byId('threshold-line').style.left = `${(100 * tau * (end - start)) / fullCount}%`;
      setText(byId('threshold-label'), `threshold ${formatPercent(tau)}`);
    } else {
      explainNoMajority(frame);
    }

    const rare = index.minority(start, end, tau);
    minority.draw(frame, rare ? [rare] : []);
    const allReach = `None: every value here reaches ${formatPercent(tau)}. Raise the threshold or widen the range.`;
    setText(byId('no-minority'), rare ? '' : start === end ? noRows(frame) : allReach);
  }
  explorer.watch(['index', 'start', 'end', 'tau', 'traced'], draw, 'paper');
}

/** @param {Frame} frame */
function explainNoMajority(frame) {
  const { index, start, end, tau } = frame;
  const [best] = index.majorities(start, end, MIN_TAU);
  const advice = best
    ? `The most frequent, ${formatValue(best.value)}, has ${formatShare(best.count / (end - start))}.`
    : 'Values hardly repeat here: narrow the range, or pick another column.';
  const reason = `No value fills ${formatPercent(tau)} of this range. ${advice}`;
  setText(byId('no-majority-reason'), start === end ? noRows(frame) : reason);
  byId('lower-tau').hidden = !best;
}

/** @param {Frame} frame */
function noRows({ dataset }) {
  return `This range has no ${dataset.noun}s. Widen it, or move it over the bars.`;
}

/**
 * The top values, the mode and the distinct count. Unlike the majorities, these have no threshold
 * to bound their work, which on a flat column of many values can outlast a frame.
 * @param {Explorer} explorer
 */
function mountRankings(explorer) {
  const top = new EntryList(byId('top-list'), explorer);
  const mode = new EntryList(byId('mode-list'), explorer);
  const cards = ['top', 'mode', 'distinct'].map((id) => byId(id));

  /** @param {Frame} frame */
  function draw(frame) {
    const { index, start, end } = frame;
    const entries = index.topK(start, end, TOP_COUNT);
    const distinct = index.countDistinct(start, end);

    const aside = index.count(start, end, null) > 0 ? 'counting (missing) as one' : 'none missing';

    top.draw(frame, entries);
    mode.draw(frame, entries.slice(0, 1));
    setText(byId('top-call'), `topK(${start}, ${end}, ${TOP_COUNT})`);
    setText(byId('distinct-count'), formatCount(distinct));
    setText(byId('distinct-total'), `of ${formatCount(index.cardinality)} in all, ${aside}`);
    for (const id of ['no-top', 'no-mode']) setText(byId(id), start === end ? noRows(frame) : '');
  }

  explorer.watch(['index', 'start', 'end', 'traced'], paced(explorer, cards, draw), 'paper');
}
