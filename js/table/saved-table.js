// A table as bytes. docs/format.md gives them.
import { viewOf } from '../base/bytes.js';
import { damaged } from '../base/load-errors.js';
import { sumOf } from '../base/sum.js';
import { LAYOUTS } from '../columns/build-options.js';
import { Column } from '../columns/column.js';
import { loadColumn, saveColumn } from '../columns/saved-column.js';
import { Rewrite } from '../engine/rewrite.js';
import { Points } from '../points/points.js';
import { TimeScale } from '../points/time-scale.js';
import { passingBytes, save, savedSize, unsave } from '../saving/envelope.js';
import { Segment } from '../segments/segment.js';
import { TextList } from '../values/text-list.js';
import { heapForColumns } from '../wasm/placement.js';
import { Workshop } from '../wasm/workshop.js';
import { TIME_UNITS, unitNamed } from './time-unit.js';

/** @import { Section } from '../saving/envelope.js' */
/** @import { Bytes } from '../types.js' */
/** @import { Scope } from './scope.js' */
/** @import { Schema, Store } from './store.js' */

/**
 * @typedef {object} Saving
 * @property {() => { scale: TimeScale, points: Bytes }} times
 * @property {(name: string, allocate?: typeof passingBytes) => Bytes} column
 */

const PLAN_BYTES = 24;

/** @param {Store} store */
const namesOf = ({ orderBy = '', names }) => TextList.from([orderBy, ...names]).bytes;

/**
 * What later rows need, which a table's columns cannot say if it has none.
 * @param {Store} store
 */
function planOf({ form, orderBy, arrivals, timeUnit }) {
  const bytes = new Uint8Array(PLAN_BYTES);
  bytes.set([LAYOUTS.indexOf(form.layout), Number(orderBy === undefined), unitNamed(timeUnit)]);
  viewOf(bytes).setFloat64(8, form.tau ?? 0, true);
  viewOf(bytes).setFloat64(16, orderBy === undefined ? arrivals : 0, true);
  return bytes;
}

/** @param {Uint8Array} bytes */
function readPlan(bytes) {
  const view = viewOf(bytes);
  const layout = LAYOUTS[bytes[0]];
  const [tau, arrivals] = [8, 16].map((at) =>
    bytes.length === PLAN_BYTES ? view.getFloat64(at, true) : NaN,
  );
  const [isUntimed, timeUnit] = [bytes[1] === 1, TIME_UNITS[bytes[2] - 1]];
  const hasBadUnit = bytes[2] > 0 && (!timeUnit || isUntimed);
  if (
    !layout ||
    hasBadUnit ||
    !(tau >= 0 && tau <= 1) ||
    !Number.isSafeInteger(arrivals) ||
    arrivals < 0
  ) {
    throw damaged('its options are of no known kind');
  }
  return { form: { layout, tau: tau || undefined }, isUntimed, timeUnit, arrivals };
}

/**
 * What its segments take in memory, which for a whole table is its saved size.
 * @param {Store} store
 */
export function tableSize(store) {
  const { segments, scale } = store;
  return savedSize([
    namesOf(store).length,
    scale.serialize().length,
    sumOf(segments, ({ points }) => points.byteLength),
    ...store.names.map((name) => sumOf(segments, (segment) => segment.column(name).byteLength)),
    PLAN_BYTES,
  ]);
}

/**
 * Saves a table that has changed, or a view, with the bytes that `from` would give for its rows.
 * Each column is built, saved and freed in turn, so that only its saved bytes stay.
 * @param {Scope} scope
 * @param {Workshop} workshop
 */
function rewriting({ store, sequence }, workshop) {
  const rewrite = new Rewrite(sequence);
  const options = { ...store.form, heapFor: () => workshop.heap };
  return {
    times() {
      const { segment, scale } = rewrite.times(store.scale, workshop, true);
      return { scale, points: savedAndFreed(segment, () => segment.points.serialize()) };
    },
    /** @type {Saving['column']} */
    column(name, allocate) {
      const { placed, dictionary } = rewrite.column(store.resolve(name), workshop);
      const column = Column.build(placed, dictionary, workshop, options);
      return savedAndFreed(column, () => saveColumn(column, allocate));
    },
  };
}

/** @type {(built: { free(): void }, saveIt: () => Bytes) => Bytes} */
function savedAndFreed(built, saveIt) {
  try {
    return saveIt();
  } finally {
    built.free();
  }
}

/**
 * @template T
 * @param {Scope} scope
 * @param {(saving: Saving) => T} use
 */
function withSaving(scope, use) {
  const { store, view, length } = scope;
  if (view || !store.isWhole)
    return Workshop.run(length, (workshop) => use(rewriting(scope, workshop)));
  const [segment] = store.segments;
  return use({
    times: () => ({ scale: store.scale, points: segment.points.serialize() }),
    column: (name, allocate) => saveColumn(segment.column(store.resolve(name)), allocate),
  });
}

/** @type {(scope: Scope, name: string) => Bytes} */
export const saveColumnOf = (scope, name) => withSaving(scope, ({ column }) => column(name));

/** @param {Scope} scope */
export function saveTable(scope) {
  const { store } = scope;
  const { scale, points, columns } = withSaving(scope, ({ times, column }) => ({
    ...times(),
    columns: store.names.map((name) => column(name, passingBytes)),
  }));
  return save('FrequencyTable', [
    ['NAME', namesOf(store)],
    ['KIND', scale.serialize()],
    ['TIME', points],
    ...columns.map((bytes) => /** @type {Section} */ (['COLM', bytes])),
    ['PLAN', planOf(store)],
  ]);
}

/** @param {unknown} bytes */
export function loadTable(bytes) {
  const sections = unsave(bytes, 'FrequencyTable', /^NAME KIND TIME( COLM)*( PLAN)?$/);
  const list = new TextList(sections.NAME[0]);
  const [orderBy, ...names] = Array.from({ length: list.length }, (_, i) => list.at(i));
  const saved = sections.COLM ?? [];
  if (
    orderBy === undefined ||
    new Set(names).size !== names.length ||
    names.length !== saved.length
  ) {
    throw damaged('its columns and their names differ');
  }
  const plan = sections.PLAN && readPlan(sections.PLAN[0]);
  const scale = TimeScale.load(sections.KIND[0]);
  const segment = new Segment(Points.load(sections.TIME[0]));
  const heapFor = heapForColumns(sumOf(saved, ({ length }) => length));
  segment.finish(() => {
    names.forEach((name, i) => {
      segment.columns.set(name, loadColumn(saved[i], { heapFor }));
      if (segment.column(name).length !== segment.length)
        throw damaged('its columns differ in length');
    });
  });
  // Version 1 has no plan, and its columns all have one form.
  const form = plan?.form ?? segment.columns.get(names[0])?.form ?? { layout: 'fast' };
  const schema = /** @type {Schema} */ ({
    orderBy: plan?.isUntimed ? undefined : orderBy,
    names,
    form,
    skipUntimed: false,
    timeUnit: plan?.timeUnit,
  });
  return { schema, scale, segment, arrivals: plan?.arrivals ?? 0 };
}
