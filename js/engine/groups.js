import { sumOf } from '../base/sum.js';
import { numbersOf } from '../columns/amounts.js';
import { Unit } from '../columns/unit.js';
import { outOfMemory } from '../wasm/heap.js';

/** @import { Name } from '../segments/segment.js' */
/** @import { AggregateName } from '../wasm/exports.js' */
/** @import { Placed } from '../wasm/workshop.js' */
/** @import { Scan } from './scan.js' */

const NOT_CHOSEN = 2 ** 32 - 1;

/** Some rows of a scan, each in a group. Groups are numbered from 0, and may be empty. */
export class Groups {
  #scan;
  #groups;
  #rows;

  /**
   * @param {Scan} scan
   * @param {Placed} groups By row.
   * @param {Uint32Array} counts By group.
   * @param {Placed} [rows] Which of the scan's rows these are, if not all.
   */
  constructor(scan, groups, counts, rows) {
    this.#scan = scan;
    this.#groups = groups;
    this.#rows = rows;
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

  /** The groups that have rows, rising. */
  withRows() {
    const { counts } = this;
    const found = new Uint32Array(counts.length);
    let length = 0;
    for (let group = 0; group < counts.length; group++) {
      found[length] = group;
      length += Number(counts[group] > 0);
    }
    return found.subarray(0, length);
  }

  /**
   * The rows of some groups, which are numbered by their places in the list.
   * @param {Uint32Array} chosen
   */
  only(chosen) {
    const scan = this.#scan;
    const { workshop } = scan;
    const counts = chosen.map((group) => this.counts[group]);
    const length = sumOf(counts, (count) => count);
    const [rows, groups] = [0, 1].map(() =>
      scan.own(workshop.allocate(length + 1)).slice(0, length),
    );
    const places = workshop.allocate(this.counts.length);
    const table = places.words.fill(NOT_CHOSEN);
    for (let place = 0; place < chosen.length; place++) table[chosen[place]] = place;
    const old = this.#groups;
    old.heap.exports.chooseGroups(
      old.address,
      old.length,
      places.address,
      rows.address,
      groups.address,
    );
    places.release();
    return new Groups(scan, groups, counts, this.#rows ? rows.translate(this.#rows) : rows);
  }

  /**
   * Has C score each group by a column. Rows with null have no value.
   * @param {AggregateName} aggregate
   * @param {Name} name
   * @param {{ needsNumbers?: boolean }} [options]
   */
  aggregate(aggregate, name, { needsNumbers } = {}) {
    const { workshop } = this.#scan;
    const { heap } = workshop;
    const { placed, dictionary } = this.#scan.column(name);
    const ids = this.#rows && workshop.copy(this.#rows).translate(placed);
    const counts = workshop.place(this.counts);
    const { numbers, negatives } = needsNumbers ? numbersOf(dictionary) : {};
    const keys = numbers && workshop.place(numbers);
    const rows = heap.exports.groupedRows(
      this.#groups.address,
      (ids ?? placed).address,
      counts.address,
      this.#groups.length,
      counts.length,
      dictionary.nullId,
      keys?.address ?? 0,
      negatives ?? 0,
    );
    if (heap.exports[aggregate](rows, heap.stage) !== 0) throw outOfMemory();
    const [address, scoreWords, decimals, shift] = heap.words.subarray(heap.stage / 4);
    const words = heap.words.slice(address >>> 2, (address >>> 2) + 2 * scoreWords * counts.length);
    heap.exports.release(address);
    for (const array of [ids, counts, keys]) array?.release();
    const unit = new Unit(decimals, shift, dictionary.kind === 'bigint', scoreWords);
    return { words, unit, dictionary };
  }
}
