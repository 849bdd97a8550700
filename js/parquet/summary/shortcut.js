// Answers a request from a summary, and from the few row groups that the summary cannot stand for.
//
// A value that is frequent in a range is frequent in some row group of it, so the values that a summary
// lists are the likely leaders of any range. Its bounds say how far any other value could get.
import { everyGroup, isRowCount, listGroups, placesReaching, uniteValues } from '../../internal.js';
import { cutsOf } from '../needs.js';
import { valuesIn } from './scanned.js';
import { SummedGroups } from './summed-groups.js';
import { asSum, highestOf, plusTimes } from './totals.js';

/** @import { Sum } from '../../columns/unit.js' */
/** @import { Integer } from '../../points/points.js' */
/** @import { KeyRange } from '../../query/fields.js' */
/** @import { Request } from '../../query/request.js' */
/** @import { Value } from '../../types.js' */
/** @import { RowGroup } from '../row-group.js' */
/** @import { GroupSummary, Summary, ValueList } from './format.js' */
/** @import { Tallied } from './summed-groups.js' */
/** @import { Addend, Totals } from './totals.js' */

/**
 * @typedef {object} Shortcut
 * @property {RowGroup[]} rest The row groups that must be scanned.
 * @property {typeof listGroups} list
 * @property {(rows: unknown[]) => boolean} proves Whether that answer is sure to be the right one.
 */

/** @typedef {{ request: Request, summary: Summary, served: GroupSummary[] }} Plan */

/** @type {(range: KeyRange, key: Integer) => boolean} */
const includes = ({ low, high }, key) => low <= key && key < high;

/**
 * Which of a summary's tallies a term takes. Where every row has a number, counting those is counting
 * the rows.
 * @param {Tallied} term
 * @param {Summary} summary
 */
const tallyOf = (term, { sums }) =>
  'measure' in term && term.measure.gives === 'sum' ? 1 + sums.indexOf(String(term.column)) : 0;

/** @param {Value} label */
const keyOfLabel = (label) => (label instanceof Date ? Number(label) : label);

/**
 * Groups that are periods of time, or the one group of everything. Each slice lies in just one.
 * @param {Plan} plan
 * @returns {typeof listGroups}
 */
const listPeriods =
  ({ request, summary, served }) =>
  (scope, _, scan, blocks) => {
    const scanned = listGroups(scope, request, scan, blocks);
    const { set, groups } = scanned;
    const periods = request.groupings[0]?.periods;
    const byLabel = new Map(
      Array.from(groups, (group) => [keyOfLabel(set.labelsAt(group)[0]), group]),
    );
    /** @type {(firstKeys: Integer[], range: KeyRange) => number[]} */
    function groupsOfSlices(firstKeys, range) {
      let [group, end] = [0, /** @type {Integer} */ (-Infinity)];
      return firstKeys.map((key) => {
        if (!includes(range, key)) return -1;
        if (!periods || key < end) return group;
        const found = periods.at(key);
        [group, end] = [byLabel.get(keyOfLabel(periods.valueOf(found.period))) ?? -1, found.end];
        return group;
      });
    }
    /** @param {Tallied} term */
    const summarized = (term) =>
      served.map(({ slices, types }) => ({
        groups: groupsOfSlices(slices.firstKeys, request.blocks[term.block].range),
        tallies: slices.tallies[tallyOf(term, summary)],
        unit: types[tallyOf(term, summary)].unit,
      }));
    const summed = new SummedGroups(
      { size: groups.length, scanned, ofScanned: groups, summarized },
      { labelsAt: (group) => set.labelsAt(group), rankAt: (group, by) => set.rankAt(group, by) },
    );
    return { set: summed, groups };
  };

/**
 * Whether each value's totals are exact: every row group lists it, or lists all its values.
 * @param {ValueList[]} lists
 * @param {Uint32Array} groupOf By id.
 * @param {number} groupCount
 */
function exactAmong(lists, groupOf, groupCount) {
  const partial = lists.filter(({ bounds }) => bounds[0] > 0);
  const listings = new Uint32Array(groupCount);
  for (const { ids } of partial) for (const id of ids) listings[groupOf[id]]++;
  return (/** @type {number} */ group) => listings[group] === partial.length;
}

/**
 * The most that any value can have, of those whose totals are not exact.
 * @param {Totals} known
 * @param {(Addend & { bound: Sum })[]} lists Those that went into the totals.
 * @param {(group: number) => boolean} isExact
 */
function ceilingOf({ totals, unit }, lists, isExact) {
  // A value has at most what is known of it, plus the bound of each row group that does not list it.
  const bounds = lists.map(({ bound, unit: own }) => BigInt(bound) * unit.per(own));
  const allBounds = bounds.reduce((sum, bound) => sum + bound, 0n);
  const beyondAllBounds = totals.slice();
  lists.forEach(({ groups }, i) => {
    const bound = asSum(bounds[i]);
    for (let place = 0; place < groups.length; place++)
      beyondAllBounds[groups[place]] = plusTimes(beyondAllBounds[groups[place]], bound, -1);
  });
  return asSum(
    allBounds + BigInt(highestOf(beyondAllBounds.filter((_, group) => !isExact(group)))),
  );
}

/**
 * Groups that are the values of a column. Each served row group lies wholly in or out of each range.
 * @param {Plan} plan
 * @param {number} place The column's, in the summary.
 * @param {Tallied} [ranked] Given if the lists leave some values out. Then the groups are only those
 *   that are sure to lead by this term.
 * @returns {typeof listGroups}
 */
const listValues =
  ({ request, summary, served }, place, ranked) =>
  (_scope, _, scan, blocks) => {
    const { name, dictionary: listed } = summary.columns[place];
    const scanned = valuesIn(scan, blocks, name);
    const { dictionary, newIds } = uniteValues([scanned.dictionary, listed], scan.workshop);
    /** @param {Tallied} term */
    function listsFor(term) {
      const [tally, { range }] = [tallyOf(term, summary), request.blocks[term.block]];
      return served
        .filter(({ slices }) => includes(range, slices.firstKeys[0]))
        .map(({ lists: { [place]: list }, types }) => ({
          groups: list.ids.map((id) => newIds[1][id]),
          tallies: list.tallies[tally],
          bound: list.bounds[tally],
          unit: types[tally].unit,
        }));
    }
    const set = new SummedGroups(
      {
        size: dictionary.size,
        scanned,
        ofScanned: scanned.ids.map((id) => newIds[0][id]),
        summarized: listsFor,
      },
      {
        labelsAt: (group) => [dictionary.valueAt(group)],
        rankAt: (group) => (group === dictionary.nullId ? NaN : group),
      },
    );
    if (ranked) {
      const isExact = exactAmong(
        served.map(({ lists }) => lists[place]),
        newIds[1],
        dictionary.size,
      );
      const known = set.totalsOf(ranked);
      const ceiling = ceilingOf(known, listsFor(ranked), isExact);
      return {
        set,
        groups: everyGroup(dictionary.size).filter((group) => known.totals[group] > ceiling),
      };
    }
    const rows = blocks.map((_, block) => set.totalsOf({ block }).totals.map(Number));
    const inAnyBlock = rows.reduce((all, more) => all.map((count, group) => count + more[group]));
    return { set, groups: placesReaching(inAnyBlock, 1) };
  };

/**
 * What a top list is ranked by, if a summary's bounds apply to that.
 * @param {Request} request
 * @returns {Tallied | undefined}
 */
function rankingOf({ sort: [key], limit }) {
  if (!key?.isFalling || limit === Infinity || !('block' in key.term)) return undefined;
  const { term } = key;
  return isRowCount(term) || ('measure' in term && term.measure.gives === 'sum') ? term : undefined;
}

/**
 * @param {Request} request
 * @param {RowGroup[]} groups Those that meet its ranges.
 * @param {Summary} summary
 * @returns {Shortcut | undefined}
 */
export function shortcutFor(request, groups, summary) {
  const { where, blocks, groupings, measures, limit } = request;
  const [by] = groupings;
  const terms = measures.flatMap(({ measured }) => measured);
  const place = summary.columns.findIndex(({ name }) => name === by?.column);
  const isSummarized =
    !where &&
    blocks.every((block) => !block.where) &&
    groupings.length <= 1 &&
    (!by || by.periods || (by.form === 'column' && place >= 0)) &&
    terms.every(
      ({ measure, column }) =>
        summary.sums.includes(String(column)) && (measure.gives === 'sum' || measure.countsRows),
    );
  if (!isSummarized) return undefined;

  const cuts = cutsOf(request);
  /** @param {RowGroup} group */
  function isServed({ summary: own, span }) {
    if (!own || !span) return false;
    const hasTallies = terms.every(({ measure, column }) => {
      const type = own.types[1 + summary.sums.indexOf(String(column))];
      return measure.countsRows ? type.isFull : type.isUsable;
    });
    if (!hasTallies) return false;
    if (!cuts(span.firstKey, span.lastKey)) return true;
    const { firstKeys, lastKeys } = own.slices;
    return place < 0 && !firstKeys.some((first, i) => cuts(first, lastKeys[i]));
  }
  const rest = new Set(groups.filter((group) => !isServed(group)));
  const served = groups.flatMap((group) => (rest.has(group) ? [] : (group.summary ?? [])));
  if (served.length === 0) return undefined;

  const plan = { request, summary, served };
  if (place < 0) return { rest: [...rest], list: listPeriods(plan), proves: () => true };
  if (served.every(({ lists }) => lists[place].bounds[0] === 0))
    return { rest: [...rest], list: listValues(plan, place), proves: () => true };
  const ranked = rankingOf(request);
  // If the sure leaders fill the page, no other value belongs on it.
  return (
    ranked && {
      rest: [...rest],
      list: listValues(plan, place, ranked),
      proves: (rows) => rows.length === limit,
    }
  );
}
