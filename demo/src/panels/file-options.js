// The open file: what the reader assumed about it, and the ways to say otherwise.

/** @import { Loader } from '../loader.js' */
/** @import { Guess } from '../reader/types.js' */
/** @import { Reading } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, element, setText } from '../dom.js';
import { overrule } from '../reader/overrule.js';
import { counted } from '../reader/wording.js';
import { mountColumnOptions } from './column-options.js';

/** Notes after these are folded away. */
const SHOWN_NOTES = 3;

/**
 * @param {Explorer} explorer
 * @param {Loader} loader
 */
export function mountFileOptions(explorer, loader) {
  function draw() {
    const source = explorer.frame?.dataset.source;
    byId('file-options').hidden = !source;
    byId('flights-pitch').hidden = Boolean(source);
    if (!source) return;
    setText(byId('file-name'), source.name);
    setText(byId('file-facts'), source.summary);
    byId('file-fetched').hidden = !explorer.frame?.dataset.parquet;
    byId('file-notes').replaceChildren(...listNotes(source.notes));

    const focused = document.activeElement?.id;
    byId('file-guesses').replaceChildren(
      ...source.guesses.map((guess) => control(guess, source.reading)),
    );
    if (focused) document.getElementById(focused)?.focus();
  }

  /** @type {(guess: Guess, reading: Reading) => HTMLElement} */
  function control({ option, label, value, choices }, reading) {
    const select = element(
      'select',
      '',
      ...choices.map((choice) => new Option(choice.label, choice.value)),
    );
    select.id = `guess-${option}`;
    select.value = value;
    select.addEventListener('change', () =>
      loader.openFile({ ...reading, overrides: overrule(reading.overrides, option, select.value) }),
    );
    const caption = Object.assign(element('label', '', label), { htmlFor: select.id });
    return element('div', 'field', caption, select);
  }

  mountColumnOptions(explorer, loader);
  explorer.watch(['dataset'], draw);
  // After a cancellation or a failure, this puts a control back.
  loader.addEventListener('settled', draw);
  byId('close-file').addEventListener('click', () => loader.closeFile());
}

/** @param {string[]} notes */
function listNotes(notes) {
  const items = notes.map((note) => element('li', '', note));
  if (items.length <= SHOWN_NOTES + 1) return items;
  const folded = items.splice(SHOWN_NOTES);
  const summary = element('summary', '', counted(folded.length, 'more note'));
  return [
    ...items,
    element('li', 'folded', element('details', '', summary, element('ul', '', ...folded))),
  ];
}
