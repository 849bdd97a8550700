// Checks a request, and resolves its names, times and calendars. It runs nothing.
import { checkOptions, show } from '../base/arguments.js';
import { readFilter } from '../table/filter.js';
import { readZone } from '../values/zone.js';
import { readPage, readRange, readSort, readWhere, unknownName } from './fields.js';
import { readGroupings } from './groupings.js';
import { readMeasures } from './measures.js';

/** @import { SortKey } from '../engine/order.js' */
/** @import { Filter } from '../table/filter.js' */
/** @import { ReadableStore } from '../table/store.js' */
/** @import { Context, KeyRange } from './fields.js' */
/** @import { NamedGrouping } from './groupings.js' */
/** @import { NamedMeasure } from './measures.js' */

/**
 * A set of rows: those of a range that pass the request's filter, and perhaps a measure's too.
 * @typedef {{ range: KeyRange, where?: Filter }} BlockRequest
 */

/** @typedef {ReturnType<typeof readRequest>} Request */

const FIELDS = ['range', 'where', 'by', 'measures', 'having', 'sort', 'limit', 'offset', 'zone'];

/**
 * Finds the block of a measure, and adds it to the list if it is new.
 * @param {BlockRequest[]} blocks
 * @param {{ where?: unknown, range?: unknown }} measure
 * @param {string} field
 * @param {Context} context
 */
function blockOf(blocks, measure, field, context) {
  const range =
    measure.range === undefined
      ? blocks[0].range
      : readRange(measure.range, `${field}.range`, context);
  /** @param {Filter} [where] */
  function add(where) {
    const place = blocks.findIndex(
      (block) =>
        block.range.low === range.low &&
        block.range.high === range.high &&
        block.where?.key === where?.key,
    );
    return place < 0 ? blocks.push({ range, where }) - 1 : place;
  }
  // A range lists groups whether or not they pass the measure's own filter.
  add();
  return add(readWhere(measure.where, `${field}.where`, context));
}

/**
 * @param {unknown} having
 * @param {NamedMeasure[]} measures
 * @param {Context} context
 */
function readHaving(having, measures, { zone }) {
  const names = measures.map(({ name }) => name);
  /** @param {string} name */
  function sampleOf(name) {
    if (!names.includes(name)) throw unknownName('having', name, names);
    return measures[names.indexOf(name)].sample;
  }
  const labelOf = (/** @type {string} */ name) => `having: Measure ${show(name)}`;
  return readFilter(having, { names, sampleOf, labelOf }, 'having', zone).clause;
}

/**
 * @param {unknown} sort
 * @param {string[]} names
 * @param {NamedGrouping[]} groupings
 * @param {NamedMeasure[]} measures
 * @returns {SortKey[]}
 */
function sortKeysOf(sort, names, groupings, measures) {
  const keys = sort === undefined ? [] : readSort(sort, names);
  if (keys.length === 0) {
    const isRanked = groupings[0]?.form === 'column' && measures.length > 0;
    return isRanked ? [{ term: measures[0].term, isFalling: true }] : [];
  }
  // Ties go by the groupings anyway.
  if (keys.at(-1)?.name === groupings[0]?.name && !keys.at(-1)?.isFalling) keys.pop();
  return keys.map(({ name, isFalling }) => {
    const place = names.indexOf(name);
    return { term: measures[place - groupings.length]?.term ?? { grouping: place }, isFalling };
  });
}

/**
 * @param {any} request
 * @param {ReadableStore} store
 */
export function readRequest(request, store) {
  checkOptions(request, FIELDS, 'request');
  const context = { store, zone: readZone(request.zone) };
  /** @type {BlockRequest[]} */
  const blocks = [{ range: readRange(request.range, 'range', context) }];
  const where = readWhere(request.where, 'where', context);
  const groupings = readGroupings(request.by, context);
  const measures = readMeasures(request.measures, context, (measure, field) => {
    if (measure.range !== undefined && groupings.some(({ form }) => form === 'every')) {
      throw new TypeError(
        `${field}.range cannot be used with every. Make a request for each range.`,
      );
    }
    return blockOf(blocks, measure, field, context);
  });
  const names = [...groupings, ...measures].map(({ name }) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined) {
    throw new TypeError(
      `by and measures give two fields the name ${show(repeated)}. Name the measure otherwise, ` +
        "as in measures: { rows: 'count' }, or rename an every, part or bin with as.",
    );
  }
  const having =
    request.having === undefined ? undefined : readHaving(request.having, measures, context);
  const sort = sortKeysOf(request.sort, names, groupings, measures);
  const { offset, limit } = readPage(request);
  return { blocks, where, groupings, measures, names, having, sort, offset, limit };
}
