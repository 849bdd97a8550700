import { KINDS } from '../base/kinds.js';
import { damaged } from '../base/load-errors.js';
import { save, savedSize, unsave } from '../saving/envelope.js';
import { Core } from '../wasm/core.js';
import { KEY_NOUNS, MAX_KEY, MIN_KEY } from './keys.js';

/** @import { Kind } from '../base/kinds.js' */
/** @import { Placed, Workshop } from '../wasm/workshop.js' */

/** @typedef {number | bigint} Integer */

/**
 * The least whole number that is not under a bound, kept just outside the safe integers.
 * @param {Integer} bound
 */
const wholeNumber = (bound) => Math.max(-(2 ** 53), Math.min(Math.ceil(Number(bound)), 2 ** 53));

/**
 * The same within 64 bits.
 * @param {Integer} bound
 */
function wholeBigInt(bound) {
  if (bound < MIN_KEY) return MIN_KEY;
  if (bound > MAX_KEY) return MAX_KEY;
  return typeof bound === 'bigint' ? bound : BigInt(Math.ceil(bound));
}

/**
 * Sorted 64-bit keys in WebAssembly: what a PointIndex and a table's times are made of. Arguments
 * are trusted. Keys come back as bigints if that is their kind, and otherwise as numbers.
 */
export class Points {
  #core;
  /** The position at which the range that was counted last starts. */
  lastStart = 0;

  /**
   * @param {Core} core
   * @param {Kind} kind
   */
  constructor(core, kind) {
    this.#core = core;
    this.kind = kind;
    this.length = core.detail;
    /** In memory and saved. */
    this.byteLength = savedSize([1, core.size]);
  }

  /**
   * @param {Placed} keys Rising. Taken over.
   * @param {Kind} kind
   * @param {Workshop} workshop
   */
  static build({ address, length }, kind, workshop) {
    const core = workshop.build('Points', (wasm) => wasm.buildPoints(address, length));
    return new Points(core, length > 0 ? kind : 'none');
  }

  /** @param {unknown} bytes */
  static load(bytes) {
    return Points.open(unsave(bytes, 'PointIndex', /^KIND CORE$/));
  }

  /** @param {Record<string, Uint8Array[]>} sections */
  static open({ KIND, CORE }) {
    const kind = KINDS[KIND[0][0]];
    if (!(kind in KEY_NOUNS)) throw damaged('its keys are of no known kind');
    return new Points(
      Core.open('Points', () => CORE[0]),
      kind,
    );
  }

  /**
   * How many keys lie in [low, high).
   * @param {Integer} low
   * @param {Integer} high
   */
  count(low, high) {
    const { exports, handle, heap } = this.#core;
    const count =
      this.kind === 'bigint'
        ? exports.countKeys(handle, wholeBigInt(low), wholeBigInt(high))
        : exports.countNumbers(handle, wholeNumber(low), wholeNumber(high));
    this.lastStart = heap.reply(0);
    if (this.kind !== 'bigint' || high <= MAX_KEY) return count;
    // No 64-bit bound lies past the largest key, so such a range runs to the end.
    if (low > MAX_KEY) this.lastStart = this.length;
    return this.length - this.lastStart;
  }

  /**
   * @param {number} position
   * @param {Integer} [near] A key near it, which shortens the search.
   * @returns {Integer}
   */
  at(position, near) {
    const { exports, handle } = this.#core;
    const key =
      near === undefined
        ? exports.keyAt(handle, position)
        : exports.keyNear(handle, position, wholeBigInt(near));
    return this.kind === 'bigint' ? key : Number(key);
  }

  /**
   * Copies out the keys from a position on, as many as `keys` holds.
   * @param {number} start
   * @param {BigInt64Array} keys Not a view of this heap.
   * @param {import('../columns/mask.js').Mask} [mask] Only the positions that it keeps count.
   */
  read(start, keys, mask) {
    const { exports, handle, heap } = this.#core;
    const kept = mask?.handleIn(heap) ?? 0;
    heap.readByStage(keys, (from, to, stage) =>
      exports.readKeys(handle, kept, start + from, start + to, stage),
    );
  }

  /** @param {import('../saving/envelope.js').Section[]} more */
  serialize(...more) {
    return save('PointIndex', [
      ['KIND', Uint8Array.of(KINDS.indexOf(this.kind))],
      ['CORE', this.#core.block],
      ...more,
    ]);
  }

  free() {
    this.#core.free();
  }
}
