// The reader for any log with an entry on each line. Lines whose fields are known by their places
// get a layout, and the others are read as a few fields and a message.

/** @import { EntryFinder } from './entries.js' */
/** @import { Field } from './fields.js' */
/** @import { Layout } from './layout.js' */
/** @import { LineParser } from './log.js' */
/** @import { Sides } from './message.js' */

import { visitFields } from '../formats/records.js';
import { share } from '../grid/cells.js';
import { isRequest, isRowOfValues } from './entries.js';
import { splitFields } from './fields.js';
import { layoutOf } from './layout.js';
import { COMMON, createMessageReader, isPair } from './message.js';
import { LogRecord } from './record.js';
import { LEVEL } from './roles.js';
import { createSyslogReader } from './syslog.js';

const MAX_LAYOUTS = 1000;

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
      const pairs = all !== fields || json ? all.filter(isPair) : undefined;
      if (layout) record = positionalRecord(layout, fields, record, pairs);
      else readMessage(sides, record);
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

/** @param {Field[]} fields A request that stands in a sentence does not count. */
function isAccess(fields) {
  /** @param {Field | undefined} field */
  const isProse = (field) => field?.kind === 'word' && /^[a-z]+[,.:]?$/.test(field.text);
  const hasSentence = fields.some(({ text }) => LEVEL.test(text))
    ? fields.filter(isProse).length > 1
    : fields.some((_, i) => [0, 1, 2].every((step) => isProse(fields[i + step])));
  return fields.some(isRequest) && !hasSentence && !fields.some(({ kind }) => kind === 'unclosed');
}
