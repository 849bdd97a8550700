// The time zone in which times are shown, and days and hours are counted.

/** @import { Frame, View } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { axisOf } from '../data/axis.js';
import { byId, element } from '../dom.js';
import { covers, placed, widthOf } from '../view/spans.js';

/** @param {string} zone */
const optionFor = (zone) => new Option(zone.replace(/^[+-]/, 'UTC$&').replaceAll('_', ' '), zone);

/** @param {Explorer} explorer */
export function mountZonePicker(explorer) {
  const picker = byId('zone', HTMLSelectElement);
  const likely = Object.assign(element('optgroup', ''), { label: 'Suggested' });
  const all = Object.assign(element('optgroup', ''), { label: 'All zones' });
  picker.append(likely, all);

  // Hundreds of options would hold up the first answer.
  for (const type of ['pointerdown', 'focus']) {
    picker.addEventListener(type, () => {
      if (all.firstChild) return;
      const { timeZone: own } = new Intl.DateTimeFormat().resolvedOptions();
      all.append(...Intl.supportedValuesOf('timeZone').map(optionFor));
      if (!likely.querySelector(`[value="${own}"]`)) likely.append(optionFor(own));
      picker.dataset.own = own;
    });
  }
  picker.addEventListener('change', () => explorer.update((frame) => inZone(frame, picker.value)));
  explorer.watch(['dataset', 'zone'], ({ dataset, zone }) => {
    // Dates without a time of day are the same dates everywhere.
    picker.hidden = dataset.order !== 'times';
    const zones = new Set([zone, dataset.zone, 'UTC', picker.dataset.own ?? zone]);
    likely.replaceChildren(...[...zones].map(optionFor));
    picker.value = zone;
  });
}

/**
 * The range keeps its rows. The axis ends at other times, since it ends at round ones.
 * @param {Frame} frame
 * @param {string} zone
 * @returns {Partial<View>}
 */
function inZone({ dataset, axis, range, zoom }, zone) {
  const { extent } = axisOf(dataset, zone);
  const [newRange, newZoom] = [range, zoom].map((span) =>
    covers(span, axis.extent) ? extent : span,
  );
  return { zone, range: newRange, zoom: placed(newZoom[0], widthOf(newZoom), extent) };
}
