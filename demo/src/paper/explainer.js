// "How it works": the letters of a short text as a column, and what explain() says of a range.

/** @import { Entry, Method } from 'rangefreq' */

import { FrequencyIndex } from 'rangefreq';
import { byId, element, setText } from '../dom.js';
import { followDrags } from '../drag.js';
import { formatPercent } from '../format.js';
import { counted } from '../reader/wording.js';

/** @type {Partial<Record<Method, string>>} */
const ABOUT_METHOD = {
  flags:
    'When it was built, the index flagged the rows whose letter is frequent nearby. ' +
    'Only the letters flagged in this range can be majorities, so it lists just those.',
  scan:
    'So few rows reach this threshold that counting them all is cheapest, and every letter is a ' +
    'candidate. Widen the range or raise the share to see the index choose.',
};
const ABOUT_OTHER_METHODS = 'The index lists the letters that could be majorities.';

export function mountExplainer() {
  const text = byId('sample', HTMLTextAreaElement);
  const [from, to, threshold] = ['sample-start', 'sample-end', 'sample-tau'].map((id) =>
    byId(id, HTMLInputElement),
  );
  const strip = byId('letters');
  /** @type {FrequencyIndex<string>} */
  let index;

  function rebuild() {
    const letters =
      text.value
        .normalize()
        .toLowerCase()
        .match(/[\p{L}\p{N}]\p{M}*/gu) ?? [];
    index?.free();
    // On a text this short, the other layouts would rightly just count.
    index = FrequencyIndex.from(letters, { layout: 'bounded' });
    strip.replaceChildren(...letters.map((letter) => element('span', '', letter)));
    const hasLostRange = from.valueAsNumber >= letters.length || from.value === to.value;
    const wasAtEnd = to.value === to.max;
    from.max = to.max = String(letters.length);
    if (hasLostRange) from.value = '0';
    if (hasLostRange || wasAtEnd) to.value = to.max;
    draw();
  }

  function draw() {
    drawSteps(index, from.valueAsNumber, to.valueAsNumber, threshold.valueAsNumber / 100);
  }

  /** @param {PointerEvent[]} ends */
  function selectBetween(...ends) {
    const rows = ends.map(({ clientX, clientY }) =>
      [...strip.children].findIndex((cell) => cell === document.elementFromPoint(clientX, clientY)),
    );
    if (!rows.includes(-1)) select(Math.min(...rows), Math.max(...rows) + 1);
  }

  /** @type {(start: number, end: number) => void} */
  function select(start, end) {
    from.valueAsNumber = start;
    to.valueAsNumber = end;
    draw();
  }

  text.addEventListener('input', rebuild);
  threshold.addEventListener('input', draw);
  for (const [moved, other] of [
    [from, to],
    [to, from],
  ]) {
    moved.addEventListener('input', () => {
      if (from.valueAsNumber > to.valueAsNumber) other.value = moved.value;
      draw();
    });
  }
  followDrags(strip, {
    onTap: selectBetween,
    onDrag(press) {
      const [start, end] = [from.valueAsNumber, to.valueAsNumber];
      return { move: (event) => selectBetween(press, event), undo: () => select(start, end) };
    },
  });
  rebuild();
}

/**
 * @param {FrequencyIndex<string>} index
 * @param {number} start
 * @param {number} end
 * @param {number} tau
 */
function drawSteps(index, start, end, tau) {
  const rows = end - start;
  const { method, candidates } = index.explain(start, end, tau);
  const passed = new Set(index.majorities(start, end, tau).map(({ value }) => value));
  const verdicts = new Map(
    candidates.map(({ value }) => [value, passed.has(value) ? 'pass' : 'fail']),
  );

  [...byId('letters').children].forEach((cell, row) => {
    const isInside = row >= start && row < end;
    cell.className = isInside ? `inside ${verdicts.get(index.at(row)) ?? ''}` : '';
  });
  setText(byId('sample-start-value'), String(start));
  setText(byId('sample-end-value'), String(end));
  setText(byId('sample-tau-value'), formatPercent(tau));

  const different = counted(index.countDistinct(start, end), 'different letter');
  const hint = index.length === 0 ? 'Type some letters.' : 'Drag across the letters.';
  const range = `Rows ${start} up to ${end} hold ${different}. A majority fills at least ${formatPercent(tau)} of these ${counted(rows, 'row')}.`;
  setText(byId('step-range'), rows === 0 ? `The range is empty. ${hint}` : range);
  const about = ABOUT_METHOD[method] ?? ABOUT_OTHER_METHODS;
  setText(byId('step-list'), rows === 0 ? 'There are no rows, and so no candidates.' : about);
  setText(
    byId('sample-call'),
    `explain(${start}, ${end}, ${tau}) → ${method}, ${counted(candidates.length, 'candidate')}`,
  );
  const advice = 'No letter is even a candidate, so there is nothing to check. Try a lower share.';
  setText(byId('no-candidate'), rows === 0 ? 'There is nothing to check.' : advice);
  byId('no-candidate').hidden = candidates.length > 0;
  byId('candidates').replaceChildren(
    ...candidates.map((entry) => candidateItem(entry, rows, passed.has(entry.value))),
  );
}

/**
 * @param {Entry<string>} entry
 * @param {number} rows
 * @param {boolean} passes
 */
function candidateItem({ value, count }, rows, passes) {
  const verdict = passes ? 'passes' : 'fails';
  return element(
    'li',
    passes ? 'pass' : 'fail',
    element('b', '', value),
    ` ${count} of ${rows} `,
    element('em', '', verdict),
  );
}
