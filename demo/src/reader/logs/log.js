// Reads a log line by line, and sorts its lines into entries, their continuations and bad lines.

/** @import { Context, EncodedColumn, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */
/** @import { LogRecord } from './record.js' */

import { BadLines } from '../bad-lines.js';
import { RecordCollector } from '../formats/records.js';
import { share } from '../grid/cells.js';
import { Tally } from '../report.js';
import { asTyped } from '../text/text-file.js';
import { counted, cutOff, skipped } from '../wording.js';
import { detectEntries, isSurelyLog } from './entries.js';
import { createLineParser } from './lines.js';
import { splitParts } from './parts.js';
import { createW3cParser, FIELDS_LINE } from './w3c.js';

/**
 * Gives null for a line that holds no data, undefined for one that starts no entry, and the fault
 * of one that cannot be read.
 * @typedef {(line: string) => LogRecord | null | undefined | string} LineParser
 */

const SAMPLE_LINES = 200;
const MAX_SAMPLED_LENGTH = 10_000;

/**
 * @param {string} sample
 * @returns {{ isSure: boolean, startsWithEntry: boolean } | undefined} The rows of a table may have
 *   times too, so they can pass for a log that is not sure.
 */
export function detectLog(sample) {
  const lines = linesOf(sample);
  if (lines.some((line) => FIELDS_LINE.test(line))) return { isSure: true, startsWithEntry: true };
  const { findEntry, isProse } = detectEntries(withoutComments(lines));
  if (isProse) return undefined;
  return {
    isSure: share(lines, isSurelyLog) >= 0.5,
    startsWithEntry: Boolean(findEntry(lines[0])),
  };
}

/**
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readLog(text, { note }) {
  const { parse, fault, isW3c, isMultiline } = parserFor(linesOf(text.sample));
  const records = new RecordCollector();
  const badLines = new BadLines();
  const preamble = new Tally();
  const joined = new Tally();
  let [lineNumber, entryCount] = [0, 0];
  /** Held back, since the next line may go on with it. @type {LogRecord | undefined} */
  let open;
  const close = () => open && records.addCells(open.names, open.cells);

  for await (const chunk of text.chunks) {
    for (const whole of asTyped(chunk).split('\n').slice(0, -1)) {
      lineNumber++;
      const line = whole.trimEnd();
      const record = line === '' ? null : parse(line);
      if (record === null) continue;
      if (text.isUnended() && open && isCutOff(line, record, open)) {
        note(cutOff(line), 'loss');
      } else if (typeof record === 'object') {
        close();
        open = record;
        entryCount++;
      } else if (!record && !open) {
        preamble.add(line);
      } else if (!record && open && goesOn(open, line, isMultiline)) {
        open.addToMessage(line);
        joined.add(`${lineNumber}`);
      } else {
        badLines.add(lineNumber, line, () => record ?? fault);
      }
    }
  }
  close();

  badLines.settle(entryCount + joined.count, note);
  if (preamble.count > 0)
    note(skipped(preamble, 'line', 'at the start of the log, from line 1'), 'loss');
  if (joined.count > 0) {
    const lines = counted(joined.count, 'line');
    note(`Joined ${lines} to the message above, starting with line ${joined.first}.`, 'guess');
  }
  note(isW3c ? 'Read as a W3C log.' : 'Read as a log.');
  const whole = records.finish().map(withNulls);
  if (isW3c) return { columns: whole, isLog: true };
  const columns = whole.flatMap(splitParts);
  return { columns: columns.filter(({ entries }) => entries.some((e) => e !== null)), isLog: true };
}

/**
 * @param {string[]} lines
 * @returns {{ parse: LineParser, fault: string, isW3c?: boolean, isMultiline?: boolean }}
 */
function parserFor(lines) {
  if (lines.some((line) => FIELDS_LINE.test(line))) {
    return { parse: createW3cParser(), fault: '', isW3c: true };
  }
  const sample = withoutComments(lines);
  const { findEntry, fault } = detectEntries(sample);
  const isMultiline = sample.length > 10 && share(sample, findEntry) < 0.9;
  return { parse: createLineParser(sample, findEntry), fault, isMultiline };
}

/**
 * Whether a line that starts no entry belongs to the one above. A server's access log has none such.
 * @type {(entry: LogRecord, line: string, isMultiline?: boolean) => boolean}
 */
function goesOn({ names, isPositional }, line, isMultiline) {
  if (names.includes('message') || line[0] <= ' ') return true;
  return (
    Boolean(isMultiline) && names[0] === 'time' && !(isPositional && names.includes('address'))
  );
}

/** @type {(line: string, record: ReturnType<LineParser>, previous: LogRecord) => boolean} */
function isCutOff(line, record, previous) {
  if (!record) return !previous.names.includes('message') || /^\[?\d/.test(line);
  if (typeof record === 'string') return true;
  if (record.isPositional) return record.cells.length < previous.cells.length;
  return /(="|\{\s*")[^]*[^"}]$/.test(line) && line.replace(/\\.|[^"]/g, '').length % 2 === 1;
}

/** @type {(column: EncodedColumn) => EncodedColumn} */
function withNulls(column) {
  return { ...column, entries: column.entries.map((e) => (e === '-' || e === '' ? null : e)) };
}

/** @param {string[]} lines */
function withoutComments(lines) {
  const others = lines.filter((line) => !/^#+( |\w|$)/.test(line));
  return others.length > 0 ? others : lines;
}

/** @param {string} sample */
function linesOf(sample) {
  const lines = asTyped(sample)
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLE_LINES)
    .map((line) => line.slice(0, MAX_SAMPLED_LENGTH).trimEnd());
  return lines.length > 0 ? lines : [''];
}
