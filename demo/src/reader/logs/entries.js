// Learns from a log's first lines which lines start an entry, and tells a log from prose.

/** @import { Field } from './fields.js' */
/** @import { Stamped } from './stamp.js' */

import { tryJsonValues } from '../formats/json-syntax.js';
import { isObject } from '../formats/records.js';
import { isValue, share } from '../grid/cells.js';
import { splitFields } from './fields.js';
import { COMMON, isPair } from './message.js';
import { ADDRESS, LEVEL, REQUEST } from './roles.js';
import { createTimeFinder } from './stamp.js';

/**
 * @typedef {Omit<Stamped, 'time'> & { time?: string, json?: Record<string, unknown> }} Entry
 * @typedef {(line: string) => Entry | undefined} EntryFinder
 */

const JSON_START = /(?<!\S)\{\s*"/;

/** Room for a level before a time that usually starts its line. */
const SHORT_LEAD = 12;

/**
 * @param {string[]} sample
 * @returns {{ findEntry: EntryFinder, fault: string, isProse?: boolean }} The fault is that of a
 *   line that starts no entry. Even prose can be read as a message on each line.
 */
export function detectEntries(sample) {
  const hasJson = share(sample, (line) => splitJson(line).json) >= COMMON;
  /** @type {(line: string) => ReturnType<typeof splitJson>} */
  const open = hasJson ? splitJson : (text) => ({ text });
  /** @type {(isEntry: (text: string, json: unknown) => unknown) => EntryFinder} */
  const untimed = (isEntry) => (line) => {
    const { text, json } = open(line);
    return isEntry(text, json) ? { before: '', after: text, json } : undefined;
  };
  /** @type {(needsDate: boolean) => EntryFinder} */
  function timed(needsDate) {
    const findTime = createTimeFinder(needsDate);
    const leads = sample.flatMap((line) => findTime(open(line).text)?.before.length ?? []);
    const usualLead = leads.sort((a, b) => a - b)[Math.floor(0.75 * (leads.length - 1))];
    // A time far into a line, or in an indented one, is part of a message.
    const maxLead = usualLead > 0 && needsDate ? Infinity : SHORT_LEAD;
    return (line) => {
      const { text, json } = open(line);
      const found = findTime(text);
      if (!found || found.before.length > maxLead || (usualLead === 0 && line[0] <= ' '))
        return undefined;
      return json ? { ...found, json } : found;
    };
  }

  if (share(sample, startsWithPairs) >= 0.5) {
    return { findEntry: untimed((text) => text.includes('=')), fault: 'has no key=value pair' };
  }
  const dated = { findEntry: timed(true), fault: 'has no time' };
  const count = sample.filter(dated.findEntry).length;
  // Stack traces can outnumber the entries.
  if (2 * count >= sample.length || (count > 1 && dated.findEntry(sample[0]))) return dated;

  const width = splitFields(sample[sample.length >> 1]).length;
  const others = [
    { findEntry: timed(false), fault: 'has no time' },
    {
      findEntry: untimed((text, json) => json ?? startsLikeEntry(text)),
      fault: 'is unlike the others',
    },
    {
      findEntry: untimed((text) => isRowOfValues(splitFields(text), width)),
      fault: 'is unlike the others',
    },
  ];
  const other = others.find(({ findEntry }) => sample.length > 1 && share(sample, findEntry) > 0.7);
  const fallback = count > 0 ? dated : { findEntry: untimed(() => true), fault: '' };
  return other ?? { ...fallback, isProse: true };
}

/**
 * Whether a line shows by itself that it is from a log, and not from a table.
 * @param {string} line
 */
export function isSurelyLog(line) {
  const fields = splitFields(line);
  const { text, json } = splitJson(line);
  const hasRequest = !line.includes('\t') && fields.some(isRequest);
  return hasRequest || startsWithPairs(line) || (json && !/[,;]\s*$/.test(text));
}

/** @param {Field} field */
export function isRequest({ kind, text }) {
  return kind === 'quoted' && REQUEST.test(text);
}

/** @param {Field[]} fields */
export function isRowOfValues(fields, width = fields.length) {
  const values = fields.filter(
    ({ kind, text }) => kind !== 'bracketed' && (isValue(text) || ADDRESS.test(text)),
  );
  return (
    fields.length === width &&
    width > 2 &&
    2 * values.length >= width &&
    !fields.some(({ text }) => LEVEL.test(text))
  );
}

/** @param {string} text */
function startsLikeEntry(text) {
  const fields = splitFields(text);
  const [first] = fields;
  const isLevel = first && first.text === first.text.toUpperCase() && LEVEL.test(first.text);
  return (
    isLevel ||
    first?.kind === 'bracketed' ||
    fields.some(isRequest) ||
    fields.filter(isPair).length > 1
  );
}

/** @param {string} line */
function startsWithPairs(line) {
  const fields = splitFields(line);
  const pairs = fields.filter(isPair);
  return pairs.length >= Math.max(2, fields.length / 2) && pairs[0] === fields[0];
}

/** @type {(line: string) => { text: string, json?: Record<string, unknown> }} */
function splitJson(line) {
  const start = line.search(JSON_START);
  const end = line.lastIndexOf('}') + 1;
  const json = start >= 0 && end > start && tryJsonValues(line.slice(start, end))?.values;
  if (!json || json.length !== 1 || !isObject(json[0])) return { text: line };
  return {
    text: (line.slice(0, start) + line.slice(end)).trimEnd().replace(/ +[-|:]$/, ''),
    json: json[0],
  };
}
