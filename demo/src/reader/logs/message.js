// Reads lines that end in free text: a few fields, such as a level and a thread, and a message.

/** @import { Field } from './fields.js' */
/** @import { LogRecord } from './record.js' */

import { share } from '../grid/cells.js';
import { nextField, splitFields } from './fields.js';
import { ADDRESS_IN_TEXT, LEVEL, REQUEST_IN_TEXT } from './roles.js';

/** @typedef {{ before: string, after: string }} Sides The text to either side of the time. */

/** A level or a bracket that comes after more words than this is part of the message. */
const MAX_HEAD_WORDS = 3;

/** What this share of the messages hold gets a column. */
export const COMMON = 0.3;

const SEPARATOR = /^(-+|[|:]|#+)$/;
const LEADING_SEPARATOR = /^\s*(?:[-|:]\s+)?/;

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
    let message = hasTabs ? '' : after.slice(head.at(-1)?.end).replace(LEADING_SEPARATOR, '');
    // Where every field is enclosed, the message is too.
    const last = head.at(-1);
    const isEnclosed = hasTabs || (head.length > 1 && head.every(({ kind }) => kind !== 'word'));
    if (!message && last && isEnclosed && !isLevel(last)) message = head.pop()?.text ?? '';

    if (before) for (const field of splitFields(before)) addField(field, record);
    for (const field of head) addField(field, record);
    if (hasPairs && message.includes('=')) message = takePairs(message, record);
    const [, request, status] = (hasRequests && REQUEST_IN_TEXT.exec(message)) || [];
    const [address] = (hasAddresses && ADDRESS_IN_TEXT.exec(message)) || [];
    if (address) record.add('address', address);
    if (request) record.add('request', request);
    if (status) record.add('status', status);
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
  let [length, words, brackets, lacksLevel] = [0, 0, 0, seeksLevel];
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
  fields.length = length;
  return fields;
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
  } else if (kind === 'bracketed' || kind === 'quoted' || !SEPARATOR.test(text))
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
