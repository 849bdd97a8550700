/** @import { DateOrder } from '../reader/types.js' */

import { byId, setText } from '../dom.js';
import { parseTime } from '../reader/times/spellings.js';
import { quoted } from '../reader/wording.js';

const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** @param {number} time */
const spelledOut = (time) => (Number.isNaN(time) ? 'not a date' : LONG_DATE.format(time));

/**
 * Asks whether a column's dates have the day or the month first. Rejects if the visitor backs out.
 * @param {string} column
 * @param {string} example
 * @param {AbortSignal} [signal]
 * @returns {Promise<DateOrder | undefined>} Undefined if the visitor would rather not use the dates.
 */
export async function askDateOrder(column, example, signal) {
  const dialog = byId('date-question', HTMLDialogElement);
  const { 'day-first': dayFirst = NaN, 'month-first': monthFirst = NaN } =
    parseTime(example.trim())?.day?.byOrder ?? {};
  setText(byId('date-example'), `Column ${quoted(column)} has dates such as ${quoted(example)}.`);
  setText(byId('day-first-reading'), spelledOut(dayFirst));
  setText(byId('month-first-reading'), spelledOut(monthFirst));

  const close = () => dialog.close();
  dialog.returnValue = '';
  dialog.showModal();
  signal?.addEventListener('abort', close);
  await new Promise((resolve) => dialog.addEventListener('close', resolve, { once: true }));
  signal?.removeEventListener('abort', close);

  const answer = dialog.returnValue;
  if (answer === '') throw new DOMException('The question was not answered.', 'AbortError');
  return answer === 'day-first' || answer === 'month-first' ? answer : undefined;
}
