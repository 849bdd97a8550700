// The answers for the range under the brush.

/** @import { Inspection } from '../table/inspect.js' */
/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { formatCount, formatPercent, formatShare, formatValue } from '../format.js';
import { counted } from '../reader/wording.js';
import { EntryList } from './entry-list.js';

export const TOP_COUNT = 10;

/**
 * @param {Explorer} explorer
 * @returns {(found: Inspection, frame: Frame) => void}
 */
export function mountAnswers(explorer) {
  const [majorities, minority, top, mode] = ['majorities', 'minority', 'top', 'mode'].map(
    (name) => new EntryList(byId(`${name}-list`), explorer),
  );
  return (found, frame) => {
    const { dataset, column, tau } = frame;
    const { start, end } = found;
    const rows = end - start;
    const noRows =
      rows > 0 ? '' : `This range has no ${dataset.noun}s. Widen it, or move it over the bars.`;

    majorities.draw(frame, found.majorities, rows);
    drawThreshold(found, tau, noRows);
    byId('lower-tau').onclick = () => explorer.update({ tau: found.lowerTau });

    minority.draw(frame, found.minority ? [found.minority] : [], rows);
    const allReach = `None: every value here reaches ${formatPercent(tau)}. Raise the threshold or widen the range.`;
    setText(byId('no-minority'), found.minority ? '' : noRows || allReach);

    top.draw(frame, found.top, rows);
    mode.draw(frame, found.top.slice(0, 1), rows);
    setText(byId('top-call'), `topK(${start}, ${end}, ${TOP_COUNT})`);
    for (const id of ['no-top', 'no-mode']) setText(byId(id), noRows);

    const cardinality = formatCount(Number(dataset.columns.get(column)?.cardinality));
    const aside = found.hasMissing ? 'counting (missing) as one' : 'none missing';
    setText(byId('distinct-count'), formatCount(found.distinct));
    setText(byId('distinct-total'), `of ${cardinality} in all, ${aside}`);

    const share = found.tracedCount > 0 ? `, ${formatShare(found.tracedCount / rows)}` : '';
    setText(byId('trace-count'), `${counted(found.tracedCount, dataset.noun)} in range${share}`);
  };
}

/**
 * @param {Inspection} found
 * @param {number} tau
 * @param {string} noRows
 */
function drawThreshold({ start, end, majorities, top: [best], lowerTau }, tau, noRows) {
  setText(byId('majorities-call'), `majorities(${start}, ${end}, ${tau})`);
  const verb = majorities.length === 1 ? 'reaches' : 'reach';
  const summary = `${counted(majorities.length, 'value')} ${verb} ${formatPercent(tau)}`;
  setText(
    byId('majorities-summary'),
    majorities.length > TOP_COUNT ? `${summary} (scroll)` : summary,
  );

  byId('threshold').hidden = majorities.length === 0;
  byId('no-majority').hidden = majorities.length > 0;
  if (majorities.length > 0) {
    byId('threshold-line').style.left = `${(100 * tau * (end - start)) / best.count}%`;
    setText(byId('threshold-label'), `threshold ${formatPercent(tau)}`);
    return;
  }
  const advice = lowerTau
    ? `The most frequent, ${formatValue(best.value)}, has ${formatShare(best.count / (end - start))}.`
    : 'Values hardly repeat here: narrow the range, or pick another column.';
  setText(
    byId('no-majority-reason'),
    noRows || `No value fills ${formatPercent(tau)} of this range. ${advice}`,
  );
  byId('lower-tau').hidden = !lowerTau;
}
