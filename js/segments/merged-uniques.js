import { sumOf } from '../base/sum.js';
import { ENTRY_WORDS } from '../wasm/exports.js';
import { topAcross } from './ranking.js';

/** @import { ColumnUniques } from '../columns/column-uniques.js' */
/** @import { UniquesEntry, Value } from '../types.js' */
/** @import { JointNumbering } from './joint-numbering.js' */
/** @import { Name } from './segment.js' */
/** @import { AnySegment, Part, Sequence } from './sequence.js' */

/**
 * Marks some ids, and returns how many this round had not met.
 * @param {Int32Array} ids As `idsWith` gives them.
 * @param {Uint32Array} jointIds
 * @param {Uint32Array} marks
 * @param {number} round
 */
function markNew(ids, jointIds, marks, round) {
  let count = 0;
  for (let at = 0; at < ids.length; at += ENTRY_WORDS) {
    const id = jointIds[ids[at]];
    count += +(marks[id] !== round);
    marks[id] = round;
  }
  return count;
}

/**
 * Uniques across segments. One id may come in several, so their figures only bound the true one,
 * which takes marking each segment's ids under one numbering.
 */
export class MergedUniques {
  #sequence;
  #uniquesOf;
  #idName;
  #numbering;
  // For each joint id, the last round of counting that met it.
  #marks = new Uint32Array(0);
  #round = 0;

  /**
   * @param {Sequence} sequence
   * @param {(segment: AnySegment) => ColumnUniques} uniquesOf
   * @param {Name} idName
   * @param {JointNumbering} numbering Of the ids.
   */
  constructor(sequence, uniquesOf, idName, numbering) {
    this.#sequence = sequence;
    this.#uniquesOf = uniquesOf;
    this.#idName = idName;
    this.#numbering = numbering;
  }

  /** @type {ColumnUniques['topK']} */
  topK(start, end, k) {
    const parts = this.#sequence.split(start, end);
    /** @type {(part: Part, k: number) => UniquesEntry<Value>[]} */
    const topOf = ({ segment, start, end }, k) => this.#uniquesOf(segment).topK(start, end, k);
    if (parts.length === 1) return topOf(parts[0], k);
    /** @type {import('./ranking.js').Scoring<UniquesEntry<Value>>} */
    const scoring = {
      zero: 0,
      scoreOf: (entry) => entry.uniques,
      total: (value, listed) => this.#total(parts, value, listed),
    };
    return topAcross(parts, topOf, k, scoring) ?? [];
  }

  /** @type {ColumnUniques['entry']} */
  entry(start, end, value) {
    return this.#total(this.#sequence.split(start, end), /** @type {Value} */ (value), []);
  }

  /**
   * @param {Part[]} parts
   * @param {Value} value
   * @param {(UniquesEntry<Value> | undefined)[]} listed
   */
  #total(parts, value, listed) {
    const total = { value, uniques: 0, count: 0 };
    const withIds = parts.filter(({ segment, start, end }, i) => {
      const entry = listed[i] ?? this.#uniquesOf(segment).entry(start, end, value);
      total.uniques += entry?.uniques ?? 0;
      total.count += entry?.count ?? 0;
      return entry?.uniques;
    });
    if (withIds.length > 1) total.uniques = this.#countIds(withIds, value);
    return total;
  }

  /**
   * @param {Part[]} parts
   * @param {Value} value
   */
  #countIds(parts, value) {
    const idColumns = parts.map(({ segment }) => segment.column(this.#idName));
    const { dictionary, jointIds } = this.#numbering.cover(idColumns);
    if (this.#marks.length < dictionary.size) this.#marks = new Uint32Array(dictionary.size);
    const round = ++this.#round;
    return sumOf(parts.keys(), (i) => {
      const { segment, start, end } = parts[i];
      const ids = this.#uniquesOf(segment).idsWith(start, end, value);
      return markNew(ids, jointIds[i], this.#marks, round);
    });
  }
}
