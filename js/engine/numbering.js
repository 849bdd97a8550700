// Gives ids that were read from several columns one numbering, in value order. Either way of doing
// so costs in proportion to the ids that were read, however many values the table holds.
import { dependentsOf, find, keep } from '../base/cache.js';
import { sumOf } from '../base/sum.js';
import { VALUES_PER_SCANNED_ID } from '../base/tuning.js';
import { selectValues, uniteValues } from '../values/merge.js';

/** @import { Column } from '../columns/column.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Dictionary } from '../values/dictionary.js' */
/** @import { Placed, Workshop } from '../wasm/workshop.js' */

/**
 * Some ids, and the column whose dictionary they are in.
 * @typedef {{ ids: Placed, source: Column }} Piece
 */

/**
 * The union of some columns' dictionaries, which a table or a view keeps for each name.
 * @typedef {{ dictionary: Dictionary, size: number }} JointNumbering
 */

/**
 * The joint id of each id of one of those columns.
 * @typedef {{ source: Column, ids: Uint32Array, size: number, needs: object[] }} JointIds
 */

/**
 * Numbers just the values that occur, as indexing these rows would.
 * @param {Piece[]} pieces Their ids are replaced.
 * @param {Workshop} workshop
 */
export function numberOccurring(pieces, workshop) {
  const occurring = pieces.map(({ ids, source }) =>
    selectValues(source.dictionary, ids.renumber(source.idCount)),
  );
  if (pieces.length === 1) return occurring[0];
  const { dictionary, newIds } = uniteValues(occurring, workshop);
  pieces.forEach(({ ids }, i) => ids.lookUp(workshop.place(newIds[i])));
  return dictionary;
}

/**
 * Numbers by whole dictionaries, unless those are large beside the ids.
 * @param {Piece[]} pieces Their ids are replaced.
 * @param {Workshop} workshop
 * @param {object} owner Of the joint numbering.
 * @param {Name} name
 */
export function numberJointly(pieces, workshop, owner, name) {
  const budget = VALUES_PER_SCANNED_ID * sumOf(pieces, ({ ids }) => ids.length);
  const sources = [...new Set(pieces.map(({ source }) => source))];
  // Columns of nulls alone may be covered by a numbering of values that have since been dropped.
  const isJoint = sources.length > 1 && sources.some(({ dictionary }) => dictionary.nullId > 0);
  const joint = isJoint ? cover(sources, budget, workshop, owner, name) : undefined;
  if (!joint || joint.dictionary.size > budget) return numberOccurring(pieces, workshop);
  for (const { ids, source } of pieces) {
    const jointIds = /** @type {JointIds} */ (find(source, joint));
    if (source.dictionary.nullId < joint.dictionary.nullId)
      ids.lookUp(workshop.place(jointIds.ids));
  }
  return joint.dictionary;
}

/**
 * A joint numbering of some columns, unless making it would take more values than the budget.
 * @param {Column[]} sources
 * @param {number} budget
 * @param {Workshop} workshop
 * @param {object} owner
 * @param {Name} name
 * @returns {JointNumbering | undefined}
 */
function cover(sources, budget, workshop, owner, name) {
  /** @type {JointNumbering | undefined} */
  const old = find(owner, name);
  if (old && sources.every((source) => find(source, old))) return old;
  if (sumOf(sources, ({ idCount }) => idCount) > budget) return undefined;

  const known = old ? worthKeeping(old, sources, budget) : [];
  const base = old && known.length > 0 ? [old.dictionary] : [];
  const added = sources.filter((source) => !known.some((ids) => ids.source === source));
  const dictionaries = [...base, ...added.map((source) => source.dictionary)];
  const { dictionary, newIds } = uniteValues(dictionaries, workshop);
  const tables = added.map((source, i) => ({ source, ids: newIds[base.length + i] }));
  const isUnchanged = old && dictionary === base[0];
  if (!isUnchanged) tables.push(...renumbered(known, newIds[0], workshop));
  const joint = isUnchanged ? old : keep(owner, name, { dictionary, size: dictionary.byteLength });
  for (const { source, ids } of tables)
    keep(source, joint, { source, ids, size: ids.byteLength, needs: [joint] });
  return joint;
}

/**
 * The columns that a numbering should go on covering, as it takes in new ones.
 * @param {JointNumbering} joint
 * @param {Column[]} sources Those that are wanted now.
 * @param {number} budget
 */
function worthKeeping(joint, sources, budget) {
  const all = /** @type {JointIds[]} */ (dependentsOf(joint));
  const isCheap = sumOf(all, ({ ids }) => ids.length) <= budget;
  const kept = all.filter(({ source }) => isCheap || sources.includes(source));
  // Once most values belonged only to columns that have gone, it starts anew. Null is left out,
  // since a column with nothing else may get values of another kind.
  const inUse = sumOf(kept, ({ source }) => source.dictionary.nullId);
  return joint.dictionary.nullId <= 2 * inUse ? kept : [];
}

/**
 * @param {JointIds[]} known
 * @param {Uint32Array} newIds
 * @param {Workshop} workshop
 */
function renumbered(known, newIds, workshop) {
  const table = workshop.place(newIds);
  const copies = known.map(({ source, ids }) => ({
    source,
    ids: workshop.place(ids).translate(table).takeOut(),
  }));
  table.release();
  return copies;
}
