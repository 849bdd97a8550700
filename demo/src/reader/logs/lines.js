// The reader for any log with a record on each line. It learns from the first lines where the time
// stands and what is around it.

/** @import { Field } from './fields.js' */
/** @import { Layout } from './layout.js' */
/** @import { LineParser } from './log.js' */
/** @import { Sides } from './message.js' */
/** @import { Stamped } from './stamp.js' */

import { tryJsonValues } from '../formats/json-syntax.js';
import { isObject, visitFields } from '../formats/records.js';
import { isValue, share } from '../grid/cells.js';
import { nextField, splitFields } from './fields.js';
import { layoutOf } from './layout.js';
import { COMMON, createMessageReader, isPair } from './message.js';
import { LogRecord } from './record.js';
import { ADDRESS, LEVEL, REQUEST } from './roles.js';
import { createTimeFinder } from './stamp.js';
import { createSyslogReader } from './syslog.js';

/**
 * @typedef {Omit<Stamped, 'time'> & { time?: string, json?: Record<string, unknown> }} Entry
 * @typedef {(line: string) => Entry | undefined} EntryFinder
 */

const JSON_START = /(?<!\S)\{\s*"/;
const MAX_LAYOUTS = 1000;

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
    const maxLead = usualLead > 0 && needsDate ? Infinity : 12;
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

/**
 * @param {string[]} sample
 * @param {EntryFinder} findEntry
 * @returns {LineParser}
 */
export function createLineParser(sample, findEntry) {
  const found = sample.flatMap((line) => {
    const entry = findEntry(line);
    return entry ? { line, entry } : [];
  });
  const takeSyslog = createSyslogReader(found.map(({ entry }) => entry));
  const entries = found.map(({ line, entry }) => {
    const sides = takeSyslog(entry, new LogRecord());
    return { line, sides, fields: fieldsOf(sides, entry.time).filter((field) => !isPair(field)) };
  });
  const layouts = learnLayouts(entries);
  const readMessage = createMessageReader(
    entries.filter(({ fields }) => !layouts.has(shapeOf(fields))).map(({ sides }) => sides),
  );
  /** The next line is likely to have the same. @type {{ fields: Field[], layout?: Layout }} */
  let last = { fields: [] };

  /** @type {(fields: Field[], line: string) => Layout | undefined} */
  function layoutFor(fields, line) {
    const isAlike =
      fields.length === last.fields.length &&
      fields.every(({ kind }, i) => kind === last.fields[i].kind);
    if (isAlike && last.layout) return last.layout;
    const shape = shapeOf(fields);
    const layout = layouts.get(shape) ?? (isAccess(fields) ? layoutOf([fields], line) : undefined);
    if (layout && layouts.size < MAX_LAYOUTS) layouts.set(shape, layout);
    last = { fields, layout };
    return layout;
  }

  return (line) => {
    const entry = findEntry(line);
    if (!entry) return undefined;
    const { time, json } = entry;
    let record = time === undefined ? new LogRecord() : new LogRecord(['time'], [time]);
    const sides = takeSyslog(entry, record);
    if (layouts.size === 0) {
      readMessage(sides, record);
    } else {
      const all = fieldsOf(sides, time);
      const fields = all.some(isPair) ? all.filter((field) => !isPair(field)) : all;
      const layout = layoutFor(fields, line);
      const isCut =
        fields.at(-1)?.kind === 'unclosed' || (!layout && !json && sides.after.trim() === '');
      if (isCut) return 'ends too early';
      if (!layout) readMessage(sides, record);
      else
        record = positionalRecord(
          layout,
          fields,
          record,
          all !== fields || json ? all.filter(isPair) : undefined,
        );
    }
    if (json) visitFields(json, (name, value) => record.add(name, value));
    return record;
  };
}

/**
 * @param {Layout} layout
 * @param {Field[]} fields
 * @param {LogRecord} start With the time, and what syslog added.
 * @param {Field[]} [pairs] Without them, nothing more is added and the layout's names are shared.
 */
function positionalRecord({ names, places }, fields, start, pairs) {
  const cells = places.map((place) =>
    place.length === 1 ? fields[place[0]].text : place.map((i) => fields[i].text).join(' '),
  );
  const record = new LogRecord(pairs || start.names.length > 1 ? [...names] : names, cells);
  record.isPositional = true;
  for (let i = 1; i < start.names.length; i++) record.add(start.names[i], start.cells[i]);
  for (const { key, text } of pairs ?? []) record.add(key, text);
  return record;
}

/**
 * Lines have no free text if they hold a request among other fields, or are all rows of values.
 * @param {{ line: string, fields: Field[] }[]} entries
 * @returns {Map<string, Layout>} By shape.
 */
function learnLayouts(entries) {
  /** @type {Map<string, typeof entries>} */
  const groups = new Map();
  for (const entry of entries) {
    const shape = shapeOf(entry.fields);
    groups.set(shape, [...(groups.get(shape) ?? []), entry]);
  }
  const hasRequests = share(entries, ({ fields }) => isAccess(fields)) >= COMMON;
  /** @type {Map<string, Layout>} */
  const layouts = new Map();
  for (const [shape, group] of groups) {
    const lines = group.map(({ fields }) => fields);
    const isUsual = group.length > 2 && group.length > 0.8 * entries.length;
    const areRequests = hasRequests && share(lines, isAccess) >= 0.5;
    if (areRequests || (isUsual && share(lines, (fields) => isRowOfValues(fields)) > 0.8)) {
      layouts.set(shape, layoutOf(lines, group[0].line));
    }
  }
  return layouts;
}

/** @type {(sides: Sides, time: string | undefined) => Field[]} */
function fieldsOf({ before, after }, time) {
  const fields = splitFields(before);
  if (time !== undefined) fields.push({ kind: 'time', text: time, key: '', end: 0 });
  return splitFields(after, fields);
}

/** @param {Field[]} fields */
function shapeOf(fields) {
  return fields.map(({ kind }) => kind).join();
}

/** @param {Field} field */
function isRequest({ kind, text }) {
  return kind === 'quoted' && REQUEST.test(text);
}

/** @param {Field[]} fields A request that stands in a sentence does not count. */
function isAccess(fields) {
  /** @param {Field | undefined} field */
  const isProse = (field) => field?.kind === 'word' && /^[a-z]+[,.:]?$/.test(field.text);
  const hasSentence = fields.some(({ text }) => LEVEL.test(text))
    ? fields.filter(isProse).length > 1
    : fields.some((_, i) => [0, 1, 2].every((step) => isProse(fields[i + step])));
  return fields.some(isRequest) && !hasSentence && !fields.some(({ kind }) => kind === 'unclosed');
}

/** @param {Field[]} fields */
function isRowOfValues(fields, width = fields.length) {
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
  const first = nextField(text, 0);
  const isLevel = first && first.text === first.text.toUpperCase() && LEVEL.test(first.text);
  return isLevel || first?.kind === 'bracketed' || splitFields(text).some(isRequest);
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
