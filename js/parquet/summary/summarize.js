// Makes a summary, in two passes over the row groups. The first finds the values that lead in each,
// and the second tallies the ones that it is to list.
import { FEW_QUARTERS, ROWS_PER_QUARTER } from '../../base/tuning.js';
import {
  checkMeasure,
  compareValues,
  Evaluation,
  everyPeriods,
  mustBe,
  readColumn,
  readZone,
  ROWS,
  runsOf,
  Scan,
  show,
  SUM,
  uniteValues,
} from '../../internal.js';
import { ROW_TALLY, saveSummary } from './format.js';
import { Leaders } from './leaders.js';
import { talliesOf, valuesIn } from './scanned.js';
import { highestOf } from './totals.js';

/** @import { Periods } from '../../engine/axes.js' */
/** @import { Term } from '../../engine/evaluation.js' */
/** @import { Shortcut } from '../../measures/measure.js' */
/** @import { Segment } from '../../segments/segment.js' */
/** @import { Dictionary } from '../../values/dictionary.js' */
/** @import { Call } from '../call.js' */
/** @import { Reader } from '../reader.js' */
/** @import { RowGroup } from '../row-group.js' */
/** @import { ParquetStore } from '../store.js' */
/** @import { SummaryOptions } from '../types.js' */
/** @import { GroupSummary, Slices, Summary, TallyType, ValueList } from './format.js' */

/** @typedef {ReturnType<typeof valuesIn> & { evaluation: Evaluation, scan: Scan }} Tallied */

/**
 * @param {unknown} names
 * @param {string} field
 * @param {ParquetStore} store
 */
function readNames(names = [], field, store) {
  if (!Array.isArray(names)) throw new TypeError(mustBe(field, 'an array of column names', names));
  return /** @type {string[]} */ (
    [...new Set(names)].map((name) => readColumn(name, field, store))
  );
}

/**
 * Lends a row group's rows by the values of a column.
 * @template T
 * @param {RowGroup} group
 * @param {string} column
 * @param {(tallied: Tallied) => T} use
 */
function byValue({ segment, store }, column, use) {
  const parts = [{ segment, start: 0, end: segment.length }];
  return Scan.run(parts, { table: store }, (scan) => {
    const values = valuesIn(scan, [{ parts, isListed: true }], column);
    return use({ ...values, scan, evaluation: new Evaluation(values.set, values.groups) });
  });
}

/**
 * @param {Tallied} tallied
 * @param {{ dictionary: Dictionary, ids: number[] }} wanted
 * @param {Term[]} terms
 * @param {TallyType[]} types
 * @returns {ValueList}
 */
function listOf({ scan, evaluation, dictionary, ids }, wanted, terms, types) {
  const united = uniteValues([wanted.dictionary, dictionary], scan.workshop);
  const [ofWanted, ofOwn] = united.newIds;
  const placeOf = new Int32Array(united.dictionary.size).fill(-1);
  ids.forEach((id, place) => (placeOf[ofOwn[id]] = place));
  const occurring = wanted.ids.filter((id) => placeOf[ofWanted[id]] >= 0);
  // A list that has every value of its row group need not say which others have no rows.
  const listed = occurring.length === ids.length ? occurring : wanted.ids;
  const places = listed.map((id) => placeOf[ofWanted[id]]);
  /** @type {ValueList} */
  const list = { ids: listed, tallies: [], bounds: [] };
  terms.forEach((term, i) => {
    const { tallies, unit } = talliesOf(evaluation, term);
    const [others, per] = [Array.from(tallies), types[i].unit.per(unit)];
    for (const place of places) if (place >= 0) others[place] = 0;
    list.tallies.push(places.map((place) => BigInt(tallies[place] ?? 0) * per));
    list.bounds.push(BigInt(highestOf(others)) * per);
  });
  return list;
}

/**
 * @param {Segment} segment
 * @param {Periods | undefined} quarters
 * @param {Shortcut[]} sums
 * @returns {Slices}
 */
function slicesOf(segment, quarters, sums) {
  const { length } = segment;
  let runs = quarters && runsOf({ segment, start: 0, end: length }, quarters);
  // Rows that are scattered over the years would make the summary as large as the file.
  if (!runs || runs.length > Math.max(FEW_QUARTERS, length / ROWS_PER_QUARTER))
    runs = length > 0 ? [{ period: 0, rows: length }] : [];
  let row = 0;
  const ranges = runs.map(({ rows }) => [row, (row += rows)]);
  return {
    firstKeys: ranges.map(([start]) => segment.keyAt(start)),
    lastKeys: ranges.map(([, end]) => segment.keyAt(end - 1)),
    tallies: [
      runs.map(({ rows }) => rows),
      ...sums.map(({ score }) => ranges.map(([start, end]) => score(start, end, 0, 0))),
    ],
  };
}

/**
 * @param {RowGroup} group
 * @param {Omit<Summary, 'files'>} summary
 * @param {Term[]} terms
 * @param {number[][]} listed For each column, the ids to list.
 * @returns {GroupSummary}
 */
function summaryOf(group, { scale, sums, columns }, terms, listed) {
  const amounts = sums.map((name) => group.segment.column(name));
  const shortcuts = amounts.map(
    (column) => /** @type {Shortcut} */ (SUM.overRange?.(column, true)),
  );
  const types = [
    ROW_TALLY,
    ...amounts.map(({ dictionary, unsummable }, i) => ({
      unit: shortcuts[i].unit ?? ROW_TALLY.unit,
      isUsable: unsummable.length === 0,
      isFull: dictionary.orderedSize === dictionary.size,
    })),
  ];
  const quarters =
    scale.kind === 'date' ? everyPeriods('', '15 minutes', scale, readZone('UTC')) : undefined;
  return {
    types,
    slices: slicesOf(group.segment, quarters, shortcuts),
    lists: columns.map(({ name, dictionary }, i) =>
      byValue(group, name, (tallied) =>
        listOf(tallied, { dictionary, ids: listed[i] }, terms, types),
      ),
    ),
  };
}

/**
 * @param {Reader} reader
 * @param {SummaryOptions} options
 * @param {Call} call
 */
export async function summarize(reader, options, call) {
  const { store } = reader;
  const { orderBy, scale, timeline } = store;
  const rowGroups = [...store.rowGroups].sort((a, b) =>
    compareValues(a.span?.firstKey ?? null, b.span?.firstKey ?? null),
  );
  const [names, sums] = [
    readNames(options.columns, 'columns', store),
    readNames(options.sums, 'sums', store),
  ];
  for (const name of sums) checkMeasure(store.sampleOf(name), `sums: Column ${show(name)}`);
  /** @type {Term[]} */
  const terms = [ROWS, ...sums.map((column) => ({ block: 0, measure: SUM, column, share: 0 }))];

  /** @type {(needsTimes: boolean, share: number, visit: (group: RowGroup, position: number) => void) => Promise<void>} */
  async function eachGroup(needsTimes, share, visit) {
    const [columns, report] = [[...new Set([...names, ...sums])], call.stage(share)];
    for (const [position, group] of rowGroups.entries()) {
      const needs = { groups: [group], columns, needsTimes: () => needsTimes };
      await reader.withRows(
        needs,
        call,
        () => {},
        () => visit(group, position),
      );
      reader.holdings.clear();
      report((position + 1) / rowGroups.length);
    }
  }

  const leaders = names.map(() => new Leaders(terms));
  if (names.length > 0) {
    await eachGroup(timeline.skipUntimed, 0.5, (group) =>
      names.forEach((name, i) => byValue(group, name, (tallied) => leaders[i].add(tallied))),
    );
  }
  const chosen = leaders.map((one) => one.finish());
  const columns = names.map((name, i) => ({ name, dictionary: chosen[i].dictionary }));
  const head = { orderBy, timeUnit: timeline.timeUnit, scale, sums, columns };
  await eachGroup(true, 1, (group, position) => {
    group.summary = summaryOf(
      group,
      head,
      terms,
      chosen.map(({ listed }) => listed[position]),
    );
  });
  const files = Array.from(store.rowGroupsByFile, ([{ fingerprint, version }, groups]) => ({
    fingerprint,
    version,
    groups: groups.map((group) => /** @type {GroupSummary} */ (group.summary)),
  }));
  return saveSummary({ ...head, files });
}
