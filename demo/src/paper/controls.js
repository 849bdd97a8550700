// The column picker, the layout switch and the threshold's slider.

/** @import { Layout } from 'rangefreq' */
/** @import { Loader } from '../loader.js' */
/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setText } from '../dom.js';
import { formatPercent, formatValue } from '../format.js';
import { stopReachedBy, suggestTau, TAU_STOPS } from '../view/tau.js';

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

  picker.addEventListener('change', () => explorer.update((frame) => turnTo(frame, picker.value)));
  explorer.watch(['dataset'], ({ table }) => {
    form.inert = false;
    picker.replaceChildren(...table.columns.map((name) => new Option(formatValue(name), name)));
  });
  explorer.watch(['dataset', 'column'], ({ column }) => (picker.value = column));

  byId('layout').addEventListener('change', () =>
    loader.setLayout(/** @type {Layout} */ (layouts.value)),
  );
  explorer.watch(['layout'], ({ layout }) => (layouts.value = layout));
  // After a cancellation or a failure, this puts the switch back.
  loader.addEventListener('settled', () => (layouts.value = explorer.frame?.layout ?? ''));

  slider.max = String(TAU_STOPS.length - 1);
  slider.addEventListener('input', () => explorer.update({ tau: TAU_STOPS[slider.valueAsNumber] }));
  explorer.watch(['tau'], ({ tau }) => {
    slider.valueAsNumber = stopReachedBy(tau);
    slider.setAttribute('aria-valuetext', formatPercent(tau));
    setText(byId('tau-value'), formatPercent(tau));
  });
}

/**
 * Another column, with a threshold that some of its values reach.
 * @param {Frame} frame
 * @param {string} column
 */
function turnTo({ table, start, end, tau }, column) {
  const index = table.column(column);
  const isTauTooHigh = start < end && index.majorities(start, end, tau).length === 0;
  return {
    column,
    tau: isTauTooHigh ? suggestTau(index, start, end) : tau,
    traced: index.mode(0, index.length)?.value,
  };
}
