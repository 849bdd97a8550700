// The one owner of everything that is derived: masks, gathered columns, amounts, prepared structures
// and joint numberings. Each structure is filed under an owner and a key, and goes when its owner
// does, or anything else that it needs.
//
// The maps are weak, so a table that is dropped takes what was derived from it along.
import { sumOf } from './sum.js';

/**
 * @typedef {object} Structure
 * @property {number} size In bytes.
 * @property {() => void} [free]
 * @property {object[]} [needs] What it cannot outlive, beside its owner.
 * @property {boolean} [isShared] Whether it only serves other structures, and goes with the last.
 */

/** @type {WeakMap<object, Map<unknown, Structure>>} */
const byOwner = new WeakMap();
/** @type {WeakMap<object, Set<Structure>>} */
const byNeed = new WeakMap();
/** @type {WeakMap<object, { structure: Structure, owner: object, key: unknown }>} */
const filings = new WeakMap();

/**
 * @template {Structure} T
 * @param {object} owner
 * @param {unknown} key
 * @returns {T | undefined}
 */
export const find = (owner, key) => /** @type {T | undefined} */ (byOwner.get(owner)?.get(key));

/**
 * Files a structure, in place of any that had its key.
 * @template {Structure} T
 * @param {object} owner
 * @param {unknown} key
 * @param {T} structure
 */
export function keep(owner, key, structure) {
  const old = find(owner, key);
  if (old) discard(old);
  byOwner.set(owner, (byOwner.get(owner) ?? new Map()).set(key, structure));
  filings.set(structure, { structure, owner, key });
  for (const need of [owner, ...(structure.needs ?? [])])
    byNeed.set(need, (byNeed.get(need) ?? new Set()).add(structure));
  return structure;
}

/**
 * @template {Structure} T
 * @param {object} owner
 * @param {unknown} key
 * @param {() => T} make
 * @returns {T}
 */
export const derive = (owner, key, make) => find(owner, key) ?? keep(owner, key, make());

/**
 * The structures that need something directly.
 * @param {object} thing
 */
export const dependentsOf = (thing) => [...(byNeed.get(thing) ?? [])];

/**
 * Frees all that depends on something, and then the thing itself if it is in the cache.
 * @param {object} thing
 */
export function discard(thing) {
  const filing = filings.get(thing);
  filings.delete(thing);
  dependentsOf(thing).forEach(discard);
  if (!filing) return;
  const { structure, owner, key } = filing;
  const { needs = [] } = structure;
  byOwner.get(owner)?.delete(key);
  for (const need of [owner, ...needs]) byNeed.get(need)?.delete(structure);
  structure.free?.();
  for (const need of sharedAmong([owner, ...needs]))
    if (dependentsOf(need).length === 0) discard(need);
}

/**
 * The bytes of all that depends on some things, with what those structures share with others.
 * @param {object[]} things
 */
export function derivedSize(things) {
  const counted = new Set(things.flatMap(dependentsOf));
  for (const structure of counted) for (const next of dependentsOf(structure)) counted.add(next);
  for (const { needs = [] } of counted)
    for (const shared of sharedAmong(needs)) counted.add(shared);
  return sumOf(counted, ({ size }) => size);
}

/** @param {object[]} needs */
const sharedAmong = (needs) =>
  needs.flatMap((need) => filings.get(need)?.structure ?? []).filter(({ isShared }) => isShared);
