// Reads lines that end in free text: a few fields, such as a level and a thread, and a message.

/** @import { Field } from './fields.js' */
/** @import { LogRecord } from './record.js' */

import { share } from '../grid/cells.js';
import { nextField, splitFields } from './fields.js';
import { ADDRESS, ADDRESS_IN_TEXT, LEVEL, REQUEST_IN_TEXT } from './roles.js';

/** @typedef {{ before: string, after: string }} Sides The text to either side of the time. */

/** A level or a bracket that comes after more words than this is part of the message. */
const MAX_HEAD_WORDS = 3;

/** What this share of the messages hold gets a column. */
export const COMMON = 0.3;

const SEPARATOR = /^(-+|[|:]|#+)$/;

/**
 * Goes by what most lines have, so that one message that starts with "error" keeps its first word.
 * @param {Sides[]} sample
 * @returns {(sides: Sides, record: LogRecord) => void}
 */
export function createMessageReader(sample) {
  const hasTabs = share(sample, ({ after }) => after.trim().includes('\t')) > 0.9;
  const heads = sample.map(({ after }) => headOf(after, true, Infinity));
  const hasLevel = share(heads, (head) => head.some(isLevel)) > 0.5;
  const counts = heads.map((head) => head.filter(isBracketed).length).sort((a, b) => a - b);
  const bracketCount = counts[Math.floor(counts.length / 10)] ?? 0;
  const hasPairs = share(sample, ({ after }) => splitFields(after).some(isPair)) >= COMMON;
  const hasRequests = share(sample, ({ after }) => REQUEST_IN_TEXT.test(after)) >= COMMON;
  const hasAddresses = share(sample, ({ after }) => ADDRESS_IN_TEXT.test(after)) >= COMMON;

  return ({ before, after }, record) => {
    const head = hasTabs ? splitAtTabs(after) : headOf(after, hasLevel, bracketCount);
    let message = hasTabs ? '' : withoutSeparator(after.slice(head.at(-1)?.end));
    // Where every field is enclosed, the message is too.
    const last = head.at(-1);
    if (
      !message &&
      last &&
      (hasTabs || (head.length > 1 && head.every(isBracketed))) &&
      !isLevel(last)
    ) {
      message = last.text;
      head.pop();
    }

    if (before) for (const field of splitFields(before)) addField(field, record);
    for (const field of head) addField(field, record);
    if (hasPairs && message.includes('=')) message = takePairs(message, record);
    const address = hasAddresses && ADDRESS_IN_TEXT.exec(after)?.[0];
    const request = hasRequests && REQUEST_IN_TEXT.exec(message);
    if (address && !record.names.includes('address')) record.add('address', address);
    if (request) record.add('request', request[1]);
    if (request && request[2]) record.add('status', request[2]);
    if (message) record.add('message', message);
  };
}

/**
 * The fields up to the level and the last bracket that lines usually have.
 * @type {(text: string, seeksLevel: boolean, bracketCount: number) => Field[]}
 */
function headOf(text, seeksLevel, bracketCount) {
  /** @type {Field[]} */
  const fields = [];
  let length = 0;
  let words = 0;
  let brackets = 0;
  let lacksLevel = seeksLevel;
  while ((lacksLevel || brackets < bracketCount) && words <= MAX_HEAD_WORDS) {
    const field = nextField(text, fields.at(-1)?.end ?? 0);
    if (!field || field.key || field.kind === 'quoted' || field.kind === 'unclosed') break;
    fields.push(field);
    const isFirstLevel = lacksLevel && isLevel(field);
    if (isFirstLevel) lacksLevel = false;
    if (isBracketed(field)) brackets++;
    if (isFirstLevel || isBracketed(field)) length = fields.length;
    else if (!SEPARATOR.test(field.text)) words++;
  }
  return length < fields.length ? fields.slice(0, length) : fields;
}

/** @param {string} text */
function withoutSeparator(text) {
  const trimmed = text.trimStart();
  return trimmed[1] === ' ' && '-|:'.includes(trimmed[0]) ? trimmed.slice(2).trimStart() : trimmed;
}

/** @type {(text: string) => Field[]} */
function splitAtTabs(text) {
  return text
    .trim()
    .split('\t')
    .map((cell) => ({ kind: 'quoted', text: cell, key: '', end: 0 }));
}

/** @type {(field: Field, record: LogRecord) => void} */
function addField({ kind, text, key }, record) {
  const level = !key && !record.names.includes('level') && LEVEL.exec(text);
  if (key) record.add(key, text);
  else if (level) {
    if (level[1]) record.add('module', level[1]);
    record.add('level', level[2]);
  } else if (text.length > 6 && ADDRESS.test(text)) record.add('address', text);
  else if (kind === 'bracketed' || kind === 'quoted' || !SEPARATOR.test(text))
    record.addUnnamed(text);
}

/**
 * Adds the key=value pairs in a text to a record.
 * @type {(text: string, record: LogRecord) => string} Gives the words that are part of no pair.
 */
export function takePairs(text, record) {
  let rest = '';
  let start = 0;
  for (let field = nextField(text, 0); field; field = nextField(text, field.end)) {
    if (isPair(field)) record.add(field.key, field.text);
    else rest += text.slice(start, field.end);
    start = field.end;
  }
  return rest.trim();
}

/** @param {Field} field */
export function isPair({ kind }) {
  return kind === 'pair';
}

/** @param {Field} field */
function isLevel({ text }) {
  return LEVEL.test(text);
}

/** @param {Field} field */
function isBracketed({ kind }) {
  return kind === 'bracketed';
}
