import { numbersOf } from '../columns/amounts.js';
import { Unit } from '../columns/unit.js';
import { idCountFor } from '../measures/measure.js';
import { outOfMemory } from '../wasm/heap.js';

/** @import { Measure } from '../measures/measure.js' */
/** @import { RawScores } from '../measures/scores.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { Placed } from '../wasm/workshop.js' */
/** @import { Scan } from './scan.js' */

/** Stands for a group, or a place, that there is not. */
export const NO_GROUP = 2 ** 32 - 1;

/**
 * The counts of some groups.
 * @param {Uint32Array} counts By group.
 * @param {Uint32Array} groups
 */
export function countsAt(counts, groups) {
  const picked = new Float64Array(groups.length);
  for (let i = 0; i < groups.length; i++)
    picked[i] = groups[i] < counts.length ? counts[groups[i]] : 0;
  return picked;
}

/**
 * The places of the numbers that are at least so high, rising.
 * @param {ArrayLike<number>} numbers
 * @param {number} least
 */
export function placesReaching(numbers, least) {
  const places = new Uint32Array(numbers.length);
  let length = 0;
  for (let place = 0; place < numbers.length; place++) {
    places[length] = place;
    length += Number(numbers[place] >= least);
  }
  return places.subarray(0, length);
}

/**
 * A dictionary's numbers and then a zero, if they are integers that need no scaling.
 * @param {import('../values/dictionary.js').Dictionary} dictionary
 * @param {import('../wasm/workshop.js').Workshop} workshop
 */
function placeSmallIntegers({ keys }, workshop) {
  if (!(keys instanceof Int32Array)) return undefined;
  const placed = workshop.allocate(keys.length + 1);
  placed.words.fill(0, keys.length).set(keys);
  return placed;
}

/** Some rows of a scan, each in a group. Groups are numbered from 0, and may be empty. */
export class Groups {
  #scan;
  #groups;
  #rows;
  #chosen;

  /**
   * @param {Scan} scan
   * @param {Placed} groups By row.
   * @param {Uint32Array} counts By group.
   * @param {object} [part]
   * @param {Placed} [part.rows] Which of the scan's rows these are, if not all.
   * @param {Uint32Array} [part.chosen] The groups to give scores for, if not all.
   */
  constructor(scan, groups, counts, { rows, chosen } = {}) {
    this.#scan = scan;
    this.#groups = groups;
    this.#rows = rows;
    this.#chosen = chosen;
    this.counts = counts;
  }

  /**
   * @param {Scan} scan
   * @param {Placed} groups One for each of its rows.
   * @param {number} groupCount
   */
  static of(scan, groups, groupCount) {
    const counts = scan.zeros(groupCount);
    groups.heap.exports.countGroups(groups.address, 0, groups.length, counts.address);
    return new Groups(scan, groups, counts.words.slice());
  }

  /**
   * The rows of some groups, whose scores then come in the order of the list.
   * @param {Uint32Array} chosen May have NO_GROUP.
   */
  only(chosen) {
    const scan = this.#scan;
    const { workshop } = scan;
    const old = this.#groups;
    let length = 0;
    for (let place = 0; place < chosen.length; place++)
      if (chosen[place] !== NO_GROUP) length += this.counts[chosen[place]];
    // The others are then empty, and cost less to score than the rows would to renumber.
    if (length === old.length) return new Groups(scan, old, this.counts, { chosen });
    const places = workshop.allocate(this.counts.length);
    const [table, counts] = [places.words.fill(NO_GROUP), new Uint32Array(chosen.length)];
    for (let place = 0; place < chosen.length; place++) {
      if (chosen[place] === NO_GROUP) continue;
      table[chosen[place]] = place;
      counts[place] = this.counts[chosen[place]];
    }
    const [rows, groups] = [0, 1].map(() =>
      scan.own(workshop.allocate(length + 1)).slice(0, length),
    );
    workshop.heap.exports.chooseGroups(
      old.address,
      old.length,
      places.address,
      rows.address,
      groups.address,
    );
    places.release();
    return new Groups(scan, groups, counts, { rows });
  }

  /**
   * Has C score each group by a column.
   * @param {Measure} measure
   * @param {Name} name
   * @param {number} share
   * @returns {RawScores}
   */
  aggregate(measure, name, share) {
    const { workshop } = this.#scan;
    const { heap } = workshop;
    const { placed, dictionary } = this.#scan.column(name, measure.maySpread);
    const ids = this.#rows && workshop.copy(this.#rows).translate(placed);
    const counts = workshop.place(this.counts);
    const isSum = measure.gives === 'sum';
    const integers = isSum ? placeSmallIntegers(dictionary, workshop) : undefined;
    const { numbers, negatives = 0 } = isSum && !integers ? numbersOf(dictionary) : {};
    const keys = numbers && workshop.place(numbers);
    const rows = heap.exports.groupedRows(
      this.#groups.address,
      (ids ?? placed).address,
      counts.address,
      this.#groups.length,
      counts.length,
      idCountFor(measure, dictionary),
      keys?.address ?? 0,
      negatives,
      share,
      integers?.address ?? 0,
    );
    if (heap.exports[measure.aggregate](rows, heap.stage) !== 0) throw outOfMemory();
    const [address, scoreWords, decimals, shift] = heap.words.subarray(heap.stage / 4);
    const step = 2 * scoreWords;
    const words = heap.words.slice(address >>> 2, (address >>> 2) + step * counts.length);
    heap.exports.release(address);
    for (const array of [ids, counts, keys, integers]) array?.release();

    const unit = new Unit(decimals, shift, dictionary.kind === 'bigint', scoreWords);
    const chosen = this.#chosen;
    const rough = new Float64Array((chosen ?? counts).length);
    for (let place = 0; place < rough.length; place++) {
      const group = chosen ? chosen[place] : place;
      if (group !== NO_GROUP) rough[place] = unit.roughUnitsAt(words, group * step);
    }
    /** @param {number} place */
    const unitsAt = (place) =>
      rough[place] === 0 ? 0n : unit.unitsAt(words, (chosen?.[place] ?? place) * step);
    return { rough, unitsAt, unit, dictionary };
  }
}
