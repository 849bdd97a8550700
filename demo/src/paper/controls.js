// The column picker, the layout switch and the threshold's slider.

/** @import { Layout } from 'rangefreq' */
/** @import { Column, Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { formatPercent, formatValue } from '../format.js';
import { stopReachedBy, TAU_STOPS } from '../view/tau.js';

/** @param {Explorer} explorer */
export function mountControls(explorer) {
  const form = byId('controls', HTMLFormElement);
  const picker = byId('column', HTMLSelectElement);
  const layouts = /** @type {RadioNodeList} */ (form.elements.namedItem('layout'));
  const slider = byId('tau', HTMLInputElement);
  form.addEventListener('submit', (event) => event.preventDefault());

  picker.addEventListener('change', () => explorer.update((frame) => turnTo(frame, picker.value)));
  explorer.watch(['dataset'], ({ dataset }) => {
    picker.replaceChildren(
      ...[...dataset.columns.keys()].map((name) => new Option(formatValue(name), name)),
    );
  });
  explorer.watch(['dataset', 'column'], ({ column }) => (picker.value = column));

  byId('layout').addEventListener('change', () =>
    explorer.update({ layout: /** @type {Layout} */ (layouts.value) }),
  );
  explorer.watch(['layout'], ({ layout }) => (layouts.value = layout));

  slider.max = String(TAU_STOPS.length - 1);
  slider.addEventListener('input', () =>
    explorer.update({ tau: TAU_STOPS[slider.valueAsNumber] }, slider),
  );
  explorer.watch(['tau'], ({ tau }) => {
    slider.valueAsNumber = stopReachedBy(tau);
    slider.setAttribute('aria-valuetext', formatPercent(tau));
    setText(byId('tau-value'), formatPercent(tau));
  });
}

/**
 * Another column, with a threshold that some of its values reach.
 * @param {Frame} frame
 * @param {string} name
 */
function turnTo({ dataset, tau }, name) {
  const column = /** @type {Column} */ (dataset.columns.get(name));
  return { column: name, tau: Math.min(tau, column.tau), traced: column.mode, sought: undefined };
}
