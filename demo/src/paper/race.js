// The index's time beside the scan's.

/** @import { Result } from '../race/race.js' */
/** @import { Frame } from '../types.js' */

import { byId, setBusy, setText } from '../dom.js';
import { formatDuration, formatRoughly, messageOf } from '../format.js';
import { Race } from '../race/race.js';
import { counted } from '../reader/wording.js';
import { TOP_COUNT } from './answers.js';

/** @returns {(rows: { start: number, end: number }, frame: Frame) => void} Races on those rows. */
export function mountRace() {
  const panel = byId('race');
  /** @type {Race | undefined} */
  let race;
  /** @type {{ table: Frame['table'], column: string } | undefined} */
  let entered;
  let lastQuery = '';

  /** @param {Frame} frame */
  function enter({ table, column }) {
    race?.close();
    entered = { table, column };
    lastQuery = '';
    clear('Warming up the scan…');
    race = new Race(table.call('serialize', column), {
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

  return ({ start, end }, frame) => {
    if (frame.table !== entered?.table || frame.column !== entered.column) enter(frame);
    const query = { start, end, tau: frame.tau, k: TOP_COUNT };
    if (JSON.stringify(query) === lastQuery) return;
    lastQuery = JSON.stringify(query);
    setBusy(panel, true);
    race?.run(query);
  };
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
