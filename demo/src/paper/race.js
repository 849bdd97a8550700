// The index's time beside the scan's.

/** @import { Result } from '../race/race.js' */
/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, setBusy, setText } from '../dom.js';
import { formatDuration, formatRoughly, messageOf } from '../format.js';
import { Race } from '../race/race.js';
import { counted } from '../reader/wording.js';
import { TOP_COUNT } from './answers.js';

/** @param {Explorer} explorer */
export function mountRace(explorer) {
  const panel = byId('race');
  /** @type {Race | undefined} */
  let race;

  /** @param {Frame} frame */
  function enter({ index }) {
    race?.close();
    clear('Warming up the scan…');
    race = new Race(index, {
      onResult: ({ start, end }, result) => draw(result, counted(end - start, 'row')),
      onRest(millisecondsByQuery) {
        for (const [query, milliseconds] of Object.entries(millisecondsByQuery)) {
          setText(byId(`${query}-time`), formatDuration(milliseconds));
        }
        setBusy(panel, false);
      },
      onError(error) {
        clear(`The race could not run. ${messageOf(error)}`);
        setBusy(panel, false);
      },
    });
  }

  /** @param {Frame} frame */
  function run({ start, end, tau }) {
    setBusy(panel, true);
    race?.run({ start, end, tau, k: TOP_COUNT });
  }

  explorer.watch(['index'], enter, 'paper');
  explorer.watch(['index', 'start', 'end', 'tau'], run, 'paper');
}

/** @param {string} reason */
function clear(reason) {
  for (const figure of document.querySelectorAll('.timing')) setText(figure, '–');
  byId('race-check').className = '';
  setText(byId('race-check'), reason);
}

/**
 * @param {Result} result
 * @param {string} rows
 */
function draw({ indexed, scanned, agree, valueCount }, rows) {
  const slowest = Math.max(indexed.milliseconds, scanned.milliseconds);
  const ratio = slowest / Math.min(indexed.milliseconds, scanned.milliseconds);
  const outcome = slowest === scanned.milliseconds ? 'faster' : 'slower';
  setText(byId('race-ratio'), `${formatRoughly(ratio)}×`);
  setText(byId('race-outcome'), `${outcome} than a scan of ${rows}`);

  for (const [lane, { milliseconds, ranges }] of Object.entries({ indexed, scanned })) {
    byId(`${lane}-bar`).style.width = `${(100 * milliseconds) / slowest}%`;
    setText(byId(`${lane}-time`), formatDuration(milliseconds));
    setText(byId(`${lane}-ranges`), counted(ranges, 'range'));
  }
  const check = byId('race-check');
  check.className = agree ? 'pass' : 'fail';
  const same = valueCount === 0 ? 'no majority' : `${counted(valueCount, 'value')}, equal counts`;
  setText(check, agree ? `Both agree: ${same}` : 'The answers differ. Please report this.');
  setText(byId('majorities-time'), formatDuration(indexed.milliseconds));
}
