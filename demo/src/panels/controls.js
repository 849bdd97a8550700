// The column picker, the layout switch and the threshold's slider.

/** @import { Layout } from 'rangefreq' */
/** @import { Loader } from '../loader.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { formatPercent, formatValue } from '../format.js';
import { stopReachedBy, TAU_STOPS } from '../view/tau.js';

/**
 * @param {Explorer} explorer
 * @param {Loader} loader
 */
export function mountControls(explorer, loader) {
  const form = byId('controls', HTMLFormElement);
  const picker = byId('column', HTMLSelectElement);
  const layouts = /** @type {RadioNodeList} */ (form.elements.namedItem('layout'));
  const slider = byId('tau', HTMLInputElement);
  form.addEventListener('submit', (event) => event.preventDefault());

  const choose = () =>
    loader.choose({ column: picker.value, layout: /** @type {Layout} */ (layouts.value) });
  picker.addEventListener('change', choose);
  byId('layout').addEventListener('change', choose);
  explorer.watch(['dataset'], ({ dataset }) => {
    form.inert = false;
    picker.replaceChildren(...dataset.columns.map((name) => new Option(formatValue(name), name)));
  });
  // After a cancellation or a failure, this puts the controls back.
  loader.addEventListener('settled', () => {
    if (!explorer.frame) return;
    picker.value = explorer.frame.column;
    layouts.value = explorer.frame.layout;
  });

  slider.max = String(TAU_STOPS.length - 1);
  slider.addEventListener('input', () => explorer.update({ tau: TAU_STOPS[slider.valueAsNumber] }));
  explorer.watch(['tau'], ({ tau }) => {
    slider.valueAsNumber = stopReachedBy(tau);
    slider.setAttribute('aria-valuetext', formatPercent(tau));
    setText(byId('tau-value'), formatPercent(tau));
  });
}
