// Makes a summary, in two passes over the row groups. The first finds the values that lead in any row
// group, and the second tallies those in every row group.
import {
  FEW_QUARTERS,
  MOST_SUMMARIZED_VALUES,
  ROWS_PER_QUARTER,
  SUMMARIZED_LEADERS,
  WHOLLY_SUMMARIZED_VALUES,
} from '../../base/tuning.js';
import {
  checkMeasure,
  encodeColumn,
  Evaluation,
  everyPeriods,
  firstGroups,
  KEY_LIMIT,
  mustBe,
  readColumn,
  readZone,
  ROWS,
  runsOf,
  Scan,
  show,
  SUM,
  uniteValues,
  Workshop,
} from '../../internal.js';
import { ROW_TALLY, saveSummary } from './format.js';
import { talliesOf, valuesIn } from './scanned.js';

/** @import { Sum } from '../../columns/unit.js' */
/** @import { Periods } from '../../engine/axes.js' */
/** @import { Term } from '../../engine/evaluation.js' */
/** @import { Shortcut } from '../../measures/measure.js' */
/** @import { Segment } from '../../segments/segment.js' */
/** @import { Value } from '../../types.js' */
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

/** The values of a column that have led in some row group. */
class Leaders {
  #terms;
  /** @type {Map<unknown, { value: Value, merit: number }>[]} For each term. */
  #found;

  /** @param {Term[]} terms */
  constructor(terms) {
    this.#terms = terms;
    this.#found = terms.map(() => new Map());
  }

  /** @param {Tallied} tallied */
  add({ set, groups, evaluation: all }) {
    const k = groups.length <= WHOLLY_SUMMARIZED_VALUES ? groups.length : SUMMARIZED_LEADERS;
    this.#terms.forEach((term, i) => {
      const { evaluation, order } = firstGroups(all, [{ term, isFalling: true }], k);
      for (const place of order) {
        const [value] = set.labelsAt(evaluation.groups[place]);
        const key = value instanceof Date ? Number(value) : value;
        const merit = Number(evaluation.scores(term).valueAt(place));
        this.#found[i].set(key, { value, merit: merit + (this.#found[i].get(key)?.merit ?? 0) });
      }
    });
  }

  /** Those that are worth following: as many for each term, the ones that scored most while they led. */
  dictionary() {
    const most = Math.max(MOST_SUMMARIZED_VALUES / this.#terms.length, WHOLLY_SUMMARIZED_VALUES);
    const values = this.#found.flatMap((found) =>
      [...found.values()]
        .sort((a, b) => b.merit - a.merit)
        .slice(0, most)
        .map(({ value }) => value),
    );
    return Workshop.run(values.length, (workshop) => {
      const { placed, dictionary } = encodeColumn(values, { name: '', limit: KEY_LIMIT, workshop });
      placed.release();
      return dictionary;
    });
  }
}

/**
 * @param {Tallied} tallied
 * @param {Dictionary} followed
 * @param {Term[]} terms
 * @param {TallyType[]} types
 * @returns {ValueList}
 */
function listOf({ scan, evaluation, dictionary, ids }, followed, terms, types) {
  const { newIds } = uniteValues([followed, dictionary], scan.workshop);
  const followedIds = new Map(Array.from(newIds[0], (united, id) => [united, id]));
  const idAt = Array.from(ids, (id) => followedIds.get(newIds[1][id]));
  /** @type {ValueList} */
  const list = { ids: idAt.filter((id) => id !== undefined), tallies: [], bounds: [] };
  terms.forEach((term, i) => {
    const { tallies, unit } = talliesOf(evaluation, term);
    // The scan's unit holds the values that occur, and so does the column's.
    const inOwnUnit = (/** @type {Sum} */ tally) => BigInt(tally) * types[i].unit.per(unit);
    const all = Array.from(tallies);
    const others = all.filter((_, place) => idAt[place] === undefined);
    list.tallies.push(all.filter((_, place) => idAt[place] !== undefined).map(inOwnUnit));
    list.bounds.push(inOwnUnit(others.reduce((most, tally) => (tally > most ? tally : most), 0)));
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
 * @returns {GroupSummary}
 */
function summaryOf(group, { scale, sums, columns }, terms) {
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
    lists: columns.map(({ name, dictionary }) =>
      byValue(group, name, (tallied) => listOf(tallied, dictionary, terms, types)),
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
  const { rowGroups, orderBy, scale, timeline } = store;
  const [names, sums] = [
    readNames(options.columns, 'columns', store),
    readNames(options.sums, 'sums', store),
  ];
  for (const name of sums) checkMeasure(store.sampleOf(name), `sums: Column ${show(name)}`);
  /** @type {Term[]} */
  const terms = [ROWS, ...sums.map((column) => ({ block: 0, measure: SUM, column, share: 0 }))];

  /** @type {(needsTimes: boolean, share: number, visit: (group: RowGroup) => void) => Promise<void>} */
  async function eachGroup(needsTimes, share, visit) {
    const [columns, report] = [[...new Set([...names, ...sums])], call.stage(share)];
    for (const [done, group] of rowGroups.entries()) {
      const needs = { groups: [group], columns, needsTimes: () => needsTimes };
      await reader.withRows(
        needs,
        call,
        () => {},
        () => visit(group),
      );
      reader.holdings.clear();
      report((done + 1) / rowGroups.length);
    }
  }

  const leaders = names.map(() => new Leaders(terms));
  if (names.length > 0) {
    await eachGroup(timeline.skipUntimed, 0.5, (group) =>
      names.forEach((name, i) => byValue(group, name, (tallied) => leaders[i].add(tallied))),
    );
  }
  const columns = names.map((name, i) => ({ name, dictionary: leaders[i].dictionary() }));
  const head = { orderBy, timeUnit: timeline.timeUnit, scale, sums, columns };
  await eachGroup(true, 1, (group) => void (group.summary = summaryOf(group, head, terms)));
  const files = Array.from(store.rowGroupsByFile, ([{ fingerprint }, groups]) => ({
    fingerprint,
    groups: groups.map((group) => /** @type {GroupSummary} */ (group.summary)),
  }));
  return saveSummary({ ...head, files });
}
