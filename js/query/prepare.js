// Builds the indexes that a request can use, and keeps them until they are released.
import { derive, keep } from '../base/cache.js';
import { Column } from '../columns/column.js';
import { Grid } from '../engine/axes.js';
import { countsEveryRow } from '../engine/evaluation.js';
import { Scan } from '../engine/scan.js';
import { Dictionary } from '../values/dictionary.js';
import { groupColumnOf } from './groupings.js';
import { Selection } from './selection.js';

/** @import { Grouping } from '../engine/axes.js' */
/** @import { Segment } from '../segments/segment.js' */
/** @import { Scope } from '../table/scope.js' */
/** @import { Store } from '../table/store.js' */
/** @import { Request } from './request.js' */

/**
 * Several groupings as one column, whose values are the groups of their grid.
 * @param {Grouping[]} groupings
 * @param {Segment} segment
 * @param {Store} store
 */
function groupColumn(groupings, segment, store) {
  return Scan.run([{ segment, start: 0, end: segment.length }], { table: store }, (scan) => {
    const { workshop } = scan;
    const { grid, groups } = Grid.of(scan, groupings);
    const ids = workshop.copy(groups);
    const dictionary = new Dictionary('number', new Int32Array(ids.renumber(grid.size)), false);
    const column = Column.build(
      ids,
      dictionary,
      workshop,
      store.optionsForWhole(segment.length, ['']),
    );
    keep(column, 'grid', { grid, size: grid.byteLength });
    return column;
  });
}

/**
 * @param {Scope} scope
 * @param {() => Request} read Optimizing may change how times are keyed, so it is called again.
 * @returns {number} The bytes that it added.
 */
export function prepare(scope, read) {
  const { store } = scope;
  read();
  store.optimize();
  const request = read();
  const [whole] = store.segments;
  // A function may mean something else by the next request, so nothing is kept of its rows.
  if (whole.length === 0 || request.where?.hasFunction) return 0;
  const before = store.derivedSize;
  const by = groupColumnOf(request.groupings);
  if (by?.isDerived) derive(whole, by.name, () => groupColumn(request.groupings, whole, store));
  Selection.with(scope, request, ({ views }) => {
    const segments = views.map((view, block) => {
      if (request.blocks[block].where?.hasFunction) return undefined;
      if (!view) return whole;
      view.isPinned = true;
      const segment = store.views.filtered(view, whole, [0, whole.length]);
      if (by) store.indexInFull(segment, [by.name]);
      return segment;
    });
    for (const term of request.measures.flatMap(({ measured }) => measured)) {
      const segment = segments[term.block];
      if (!segment || countsEveryRow(term, [{ segment, start: 0, end: segment.length }])) continue;
      const column = segment.column(term.column);
      const index = by
        ? term.measure.byValue?.(segment.column(by.name), column, true)
        : term.measure.overRange?.(column, true);
      // One that `sums` or `uniques` shares must now outlast them.
      if (index) derive(index, 'prepared', () => ({ size: 0 }));
    }
  });
  return Math.max(store.derivedSize - before, 0);
}
