// Reads a log line by line, in whichever format fits its first lines.

/** @import { Context, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */

import { ReadError } from '../errors.js';
import { RecordCollector } from '../formats/records.js';
import { share } from '../grid/cells.js';
import { Tally } from '../report.js';
import { asTyped } from '../text/text-file.js';
import { counted, cutOff, quoted, skipped } from '../wording.js';
import { accessLog } from './access.js';
import { pairsLog } from './pairs.js';
import { timedLog } from './timed.js';
import { w3cLog } from './w3c.js';

/**
 * @typedef {{ names: string[], cells: (string | undefined)[] }} LogRecord
 *
 * @typedef {object} LogFormat
 * @property {string} name
 * @property {(line: string) => boolean} recognises
 * @property {(sample: string[]) => (line: string) => LogRecord | null | undefined} parserFor The
 *   parser gives null for a line that holds no entry, and undefined for one that it cannot read.
 * @property {Set<string>} [optional] Fields that get no column if they are always missing.
 * @property {boolean} [isMultiline] A line that starts no entry goes on with the one above.
 */

const SAMPLE_LINES = 200;
const MAX_SAMPLED_LENGTH = 10_000;

/**
 * @param {string} sample
 * @param {boolean} [isForced] One line that fits is enough.
 * @returns {LogFormat | undefined}
 */
export function detectLog(sample, isForced) {
  const lines = linesOf(sample);
  if (lines.some(w3cLog.recognises)) return w3cLog;
  const entries = lines.filter((line) => !line.startsWith('#'));
  const fitting = [accessLog, pairsLog, timedLog].find(
    (log) => share(entries, log.recognises) >= 0.5,
  );
  if (fitting) return fitting;
  // Stack traces can outnumber the entries.
  if (timedLog.recognises(entries[0] ?? '') && entries.filter(timedLog.recognises).length > 1) {
    return timedLog;
  }
  return isForced
    ? [accessLog, timedLog, pairsLog].find((log) => entries.some(log.recognises))
    : undefined;
}

/**
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readLog(text, { note }) {
  const format = detectLog(text.sample, true);
  if (!format) {
    const example = quoted(linesOf(text.sample)[0] ?? '');
    throw new ReadError(
      `Lines such as ${example} are in no known format of log, and start with no time.`,
    );
  }
  const parse = format.parserFor(linesOf(text.sample));
  const records = new RecordCollector();
  const unread = new Tally();
  let joined = 0;
  /** Held back, since the next line may go on with it. @type {LogRecord | undefined} */
  let open;
  const close = () => open && records.addCells(open.names, open.cells.map(toEntry));

  for await (const chunk of text.chunks) {
    for (const line of asTyped(chunk).split('\n')) {
      const record = line.trim() === '' ? null : parse(line.trimEnd());
      if (text.isUnended() && record !== null && isCutOff(line, record, format)) {
        note(cutOff(line), 'loss');
      } else if (record) {
        close();
        open = record;
      } else if (record === undefined && open?.names.at(-1) === 'message' && format.isMultiline) {
        open.cells[open.cells.length - 1] += `\n${line.trimEnd()}`;
        joined++;
      } else if (record === undefined) {
        unread.add(line);
      }
    }
  }
  close();

  if (unread.count > 0) note(skipped(unread, 'line', 'for not fitting the format'), 'loss');
  if (joined > 0)
    note(`Joined ${counted(joined, 'line')} without a time to the message above.`, 'guess');
  note(`Read as ${format.name}.`);
  const columns = records
    .finish()
    .filter(({ name, entries }) => !format.optional?.has(name) || entries.some((e) => e !== null));
  return { columns, isLog: true };
}

/** @type {(line: string, record: LogRecord | undefined, format: LogFormat) => boolean} */
function isCutOff(line, record, { isMultiline }) {
  if (isMultiline) return !record && /^\[?\d/.test(line);
  const hasOpenQuote = line.replace(/\\.|[^"]/g, '').length % 2 === 1;
  return !record || hasOpenQuote;
}

/** @param {string | undefined} cell */
function toEntry(cell) {
  if (cell === undefined || cell === '-' || cell === '') return null;
  // The status of a request that got no answer.
  return cell === '000' ? '0' : cell;
}

/** @param {string} sample */
function linesOf(sample) {
  return asTyped(sample)
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLE_LINES)
    .map((line) => line.slice(0, MAX_SAMPLED_LENGTH).trimEnd());
}
