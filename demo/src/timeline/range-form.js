// The range as text, which opens a form to type it or to pick one of the latest periods.

/** @import { Span } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { asMenu, byId, element, setText } from '../dom.js';
import { covers, snapped, widthOf } from '../view/spans.js';
import { latestPeriods } from './calendar.js';
import { ZOOMS } from './keys.js';

/** A range that would take less of the screen than this is zoomed in on. */
const THIN_SHARE = 0.01;

/** @param {Explorer} explorer */
export function mountRangeForm(explorer) {
  const picker = byId('range-picker', HTMLDetailsElement);
  const inputs = ['range-from', 'range-to'].map((id) => byId(id, HTMLInputElement));
  const fault = byId('range-fault');

  const close = asMenu(picker);

  /** @param {Span} range */
  function choose(range) {
    explorer.update((frame) => {
      const isInSight =
        covers(frame.zoom, range) && widthOf(range) > THIN_SHARE * widthOf(frame.zoom);
      return { range, isLive: false, ...(isInSight ? {} : ZOOMS.range({ ...frame, range })) };
    });
    close();
  }

  byId('range-span').addEventListener('click', () => {
    if (picker.open || !explorer.frame) return;
    const { axis, range } = explorer.frame;
    axis.write(range).forEach((text, end) => (inputs[end].value = text.replace('T', ' ')));
    setText(fault, '');
  });

  byId('range-form').addEventListener('submit', (event) => {
    event.preventDefault();
    if (!explorer.frame) return;
    const { axis } = explorer.frame;
    const texts = inputs.map(({ value }) => value);
    // Either box may hold the whole text of the button.
    const [low, high] = axis.read(
      texts.find((text) => text.includes(' to '))?.split(' to ') ?? texts,
    );
    const example = axis.isTime ? 'a time as 2024-05-31 14:30 or 31 May 2024' : 'a row as 1200';
    if (Number.isNaN(low + high)) setText(fault, `Write ${example}.`);
    else if (low >= high) setText(fault, 'The range must end after it starts.');
    else if (high <= axis.extent[0] || low >= axis.extent[1]) {
      setText(fault, `The data has only ${axis.formatSpan(axis.extent)}.`);
    } else choose(snapped(axis, [low, high], 1));
  });

  explorer.watch(['axis'], (frame) => {
    const { axis } = frame;
    const latest = latestPeriods(frame).map(({ name, span }) => ({ name: `Last ${name}`, span }));
    const buttons = [...latest, { name: 'Everything', span: axis.extent }].map(({ name, span }) => {
      const button = element('button', 'button', name);
      button.type = 'button';
      button.addEventListener('click', () => choose(span));
      return button;
    });
    byId('range-presets').replaceChildren(...buttons);
    setText(byId('range-to-label'), axis.isTime ? 'Until just before' : 'To row');
    setText(byId('range-from-label'), axis.isTime ? 'From' : 'From row');
  });
  explorer.watch(['axis', 'range'], ({ axis, range }) =>
    setText(byId('range-span'), axis.formatSpan(range)),
  );
}
