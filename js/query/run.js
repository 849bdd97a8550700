// Answers a request: finds its rows and its groups, narrows those by `having`, sorts and pages them,
// and only then works out the rest of the measures.
import { find } from '../base/cache.js';
import { show } from '../base/arguments.js';
import { unsummableError } from '../columns/questions.js';
import { Evaluation, ROWS } from '../engine/evaluation.js';
import {
  indexOfBlock,
  isWorthProbing,
  listsEvery,
  RangeGroups,
  ScannedGroups,
  ValueGroups,
} from '../engine/group-sets.js';
import { firstGroups } from '../engine/order.js';
import { Scan } from '../engine/scan.js';
import { checkAnswerLength, rowObjects } from './fields.js';
import { groupColumnOf } from './groupings.js';
import { leastRows, passing } from './having.js';
import { Selection } from './selection.js';

/** @import { Grid } from '../engine/axes.js' */
/** @import { Block, GroupSet } from '../engine/group-sets.js' */
/** @import { ReadableScope } from '../table/scope.js' */
/** @import { Request } from './request.js' */

/** @typedef {{ set: GroupSet, groups: Uint32Array }} Listed */

/**
 * The paper's own query, which a table answers from its lists, across segments too.
 * @param {ReadableScope} scope
 * @param {Request} request
 */
function plainTop(
  scope,
  { blocks, where, groupings, measures, names, having, sort, offset, limit },
) {
  const isPlain =
    !scope.view &&
    !where &&
    !having &&
    blocks.length === 1 &&
    limit < Infinity &&
    groupings.length === 1 &&
    groupings[0].form === 'column' &&
    measures.length === 1 &&
    measures[0].term === ROWS &&
    sort.length === 1 &&
    sort[0].term === ROWS &&
    sort[0].isFalling;
  if (!isPlain) return undefined;
  const [start, end] = scope.sequence.rows(blocks[0].range.low, blocks[0].range.high);
  const top = scope.series(names[0]).topK(start, end, Math.min(offset + limit, end - start));
  checkAnswerLength(top.length, { offset, limit });
  return rowObjects(names, Math.max(top.length - offset, 0), (row, field) =>
    field === 0 ? top[offset + row].value : top[offset + row].count,
  );
}

/**
 * Groups that are ranges of rows.
 * @param {ReadableScope} scope
 * @param {Request} request
 * @param {Scan} scan
 * @param {Block[]} blocks
 * @returns {Listed}
 */
function listRanges(scope, { groupings, blocks: [{ range }] }, scan, blocks) {
  const periods = groupings[0]?.periods;
  const isOpen = periods && (range.low === -Infinity || range.high === Infinity);
  const extremes = isOpen ? scope.extremes : undefined;
  const first = range.low === -Infinity ? extremes?.firstKey : range.low;
  const last = range.high === Infinity ? extremes?.lastKey : range.high;
  const starts =
    first === undefined || last === undefined
      ? []
      : periods?.list({ first, last, isLastIncluded: range.high === Infinity });
  const set = new RangeGroups(scan, blocks, periods, periods && starts);
  return { set, groups: set.listed() };
}

/**
 * Groups that are the values of an index, if there is one and the request needs few of them.
 * @param {Request} request
 * @param {string} name
 * @param {Scan} scan
 * @param {Block[]} blocks
 * @returns {Listed | undefined}
 */
function listValues({ groupings, measures, having, sort, offset, limit }, name, scan, blocks) {
  const { parts } = blocks[0];
  const columns = blocks.flatMap((block) => indexOfBlock(block.parts, name) ?? []);
  const whole = parts[0]?.segment.whole;
  if (
    columns.length < blocks.length ||
    blocks.some((block) => block.parts[0].segment.whole !== whole)
  )
    return undefined;
  /** @type {{ grid: Grid, size: number } | undefined} */
  const derived = find(whole.column(name), 'grid');
  const set = new ValueGroups(scan, blocks, {
    name,
    columns,
    grid: derived?.grid,
    listsEvery: listsEvery(groupings),
  });
  const isTop =
    !having && sort.length === 1 && sort[0].isFalling && isWorthProbing(offset + limit, parts);
  const least = having ? leastRows(having, measures) : 0;
  const onlyCounts = blocks.length === 1 && measures.every(({ measured }) => measured.length === 0);
  const leaders = isTop ? set.leaders(sort[0].term, offset + limit) : undefined;
  if (!leaders && !onlyCounts && least <= 1 && !isWorthProbing(columns[0].idCount, parts))
    return undefined;
  const groups = leaders ?? set.listed(least);
  return onlyCounts || isWorthProbing(groups.length, parts) ? { set, groups } : undefined;
}

/**
 * @param {ReadableScope} scope
 * @param {Request} request
 * @param {Scan} scan
 * @param {Block[]} blocks
 * @returns {Listed}
 */
export function listGroups(scope, request, scan, blocks) {
  const column = groupColumnOf(request.groupings);
  if (!column) return listRanges(scope, request, scan, blocks);
  const indexed = listValues(request, column.name, scan, blocks);
  if (indexed) return indexed;
  const set = new ScannedGroups(scan, blocks, request.groupings);
  return { set, groups: set.listed() };
}

/**
 * Throws for a sum over a value that cannot be added, whichever page that would be on.
 * @param {Request} request
 * @param {Scan} scan
 * @param {Block[]} blocks
 */
function checkSummable({ measures }, scan, blocks) {
  for (const { name, measured } of measures) {
    const term = measured.find(({ measure }) => measure.gives === 'sum');
    if (!term) continue;
    const { parts } = blocks[term.block];
    const suspects = parts.flatMap(({ segment }) => segment.whole.column(term.column).unsummable);
    if (suspects.length === 0) continue;
    const { placed, dictionary } = scan.beside(parts).column(term.column);
    const value = suspects.find((suspect) => placed.words.includes(dictionary.idOf(suspect)));
    if (value === undefined) continue;
    throw unsummableError(`measures.${name}: Column ${show(term.column)}`, value, 'in these rows');
  }
}

/**
 * @param {ReadableScope} scope
 * @param {Request} request
 * @param {typeof listGroups} list Finds the groups, and says how to score them.
 */
export function answerWith(scope, request, list) {
  const { groupings, measures, names, having, sort, offset, limit } = request;
  return Selection.with(scope, request, (selection) => {
    const blocks = selection.find();
    const nothing = { segment: scope.store.segments[0], start: 0, end: 0 };
    for (const { parts } of blocks) if (parts.length === 0) parts.push(nothing);
    const parts = blocks.flatMap((block) => block.parts);
    return Scan.run(parts, { table: scope.store, view: selection.views[0] }, (scan) => {
      checkSummable(request, scan, blocks);
      const { set, groups } = list(scope, request, scan, blocks);
      const judge = {
        measures,
        workshop: scan.workshop,
        afterTest: () => selection.checkUnchanged(),
      };
      const all = new Evaluation(set, groups);
      const kept = having ? passing(all, having, judge) : all;
      checkAnswerLength(kept.groups.length, request);
      const { evaluation, order } = firstGroups(kept, sort, offset + limit, offset);
      const scores = order.length > 0 ? measures.map(({ term }) => evaluation.scores(term)) : [];
      const labels = order.map((place) => set.labelsAt(evaluation.groups[place]));
      return rowObjects(names, order.length, (row, field) =>
        field < groupings.length
          ? labels[row][field]
          : scores[field - groupings.length].valueAt(order[row]),
      );
    });
  });
}

/**
 * @param {ReadableScope} scope
 * @param {Request} request
 */
export const answer = (scope, request) =>
  plainTop(scope, request) ?? answerWith(scope, request, listGroups);
