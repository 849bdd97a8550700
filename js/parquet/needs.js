// Works out which chunks a request needs, from the request and the spans of the row groups alone.
import { compareValues, nextKey, sumOf } from '../internal.js';

/** @import { KeyRange } from '../query/fields.js' */
/** @import { Request } from '../query/request.js' */
/** @import { Select } from '../query/rows.js' */
/** @import { Extremes } from '../segments/sequence.js' */
/** @import { Clause } from '../table/filter.js' */
/** @import { RowGroup, Span } from './row-group.js' */

/**
 * @param {Clause} [clause]
 * @returns {string[]}
 */
function columnsIn(clause) {
  if (!clause) return [];
  if ('all' in clause) return clause.all.flatMap(columnsIn);
  return 'not' in clause ? columnsIn(clause.not) : [clause.name];
}

/** @param {Request} request */
export const columnsOfQuery = ({ where, blocks, groupings, measures }) =>
  /** @type {string[]} */ ([
    ...new Set([
      ...[where, ...blocks.map((block) => block.where)].flatMap((one) => columnsIn(one?.clause)),
      ...groupings.flatMap(({ column }) => column ?? []),
      ...measures.flatMap(({ measured }) => measured.map(({ column }) => column)),
    ]),
  ]);

/**
 * @param {Select} request
 * @param {string} [orderBy]
 */
export const columnsOfSelect = ({ where, names, sort }, orderBy) =>
  [...new Set([...columnsIn(where?.clause), ...names, ...sort.map(({ name }) => name)])].filter(
    (name) => name !== orderBy,
  );

/** @param {Request} request */
export const dependsOnTimes = (request) =>
  request.groupings.some(({ periods }) => periods) ||
  request.blocks.some(({ range }) => range.low > -Infinity || range.high < Infinity);

/**
 * Gives a test of whether a request treats some times unlike each other, because one of its ranges
 * or buckets ends between the first and the last.
 * @param {Request} request
 * @returns {(firstKey: Extremes['firstKey'], lastKey: Extremes['lastKey']) => boolean}
 */
export function cutsOf({ blocks, groupings }) {
  const bounds = blocks.flatMap(({ range }) => [range.low, range.high]);
  const divisions = groupings.flatMap(({ periods }) => periods ?? []);
  return (firstKey, lastKey) =>
    bounds.some((bound) => firstKey < bound && bound <= lastKey) ||
    divisions.some((periods) => periods.at(firstKey).end <= lastKey);
}

/**
 * The row groups that may have rows in some ranges.
 * @param {RowGroup[]} groups
 * @param {{ range: KeyRange }[]} blocks
 */
export const meeting = (groups, blocks) =>
  groups.filter(({ span }) => {
    if (!span) return true;
    const meets = (/** @type {KeyRange} */ { low, high }) =>
      low < high && low <= span.lastKey && span.firstKey < high;
    return span.rows > 0 && blocks.some(({ range }) => meets(range));
  });

/**
 * Ever longer parts of a range, in which to look for a page of rows. A page in order of time is
 * known as soon as one of them has enough rows to fill it. The last is the whole range.
 * @param {RowGroup[]} groups Those that meet the range. Each has its span.
 * @param {Select} request
 * @returns {KeyRange[]}
 */
export function rangesToTry(groups, { blocks: [{ range }], sort, isByTime, offset, limit }) {
  const isFalling = sort[0]?.isFalling;
  const spans = groups.map(({ span }) => /** @type {Span} */ (span));
  spans.sort((a, b) =>
    isFalling ? compareValues(b.lastKey, a.lastKey) : compareValues(a.firstKey, b.firstKey),
  );
  const ranges = [];
  for (let taken = 1; isByTime && taken < spans.length; taken = Math.ceil(1.5 * taken)) {
    if (sumOf(spans.slice(0, taken), ({ rows }) => rows) < offset + limit) continue;
    const { firstKey, lastKey } = spans[taken];
    const part = isFalling ? { ...range, low: nextKey(lastKey) } : { ...range, high: firstKey };
    if (part.low < part.high) ranges.push(part);
  }
  return [...ranges, range];
}
