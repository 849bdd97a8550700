/** @import { Note } from './types.js' */

import { ReadError } from './errors.js';
import { counted, quoted } from './wording.js';

/** Past both of these, the fault is the file's or the guess's, and not that of single lines. */
const FEW = 3;
const FEW_SHARE = 0.1;

/** Collects the lines of a text file that cannot be read. A few are skipped; many are a refusal. */
export class BadLines {
  count = 0;
  #first = '';

  /**
   * @param {number} line
   * @param {string} text
   * @param {() => string} fault Completes "Line 9 …". It is only asked about the first.
   */
  add(line, text, fault) {
    if (this.count++ === 0) this.#first = `${line} ${fault()}: ${quoted(text.trim())}`;
  }

  /**
   * @param {number} goodCount How many lines could be read.
   * @param {Note} note
   */
  settle(goodCount, note) {
    const { count } = this;
    if (count === 0) return;
    const total = count + goodCount;
    if (count > goodCount || count > Math.max(FEW, FEW_SHARE * total)) {
      const extent = `${count.toLocaleString('en-US')} of ${counted(total, 'line')} cannot be read`;
      throw new ReadError(`Line ${this.#first}. In all, ${extent}.`);
    }
    note(`Skipped ${counted(count, 'bad line')}. Line ${this.#first}.`, 'loss');
  }
}
