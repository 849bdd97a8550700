// Integers of any size as bytes: seven bits a byte, low bits first, with the top bit set on all but
// the last. A signed one is first doubled, and if negative has its bits flipped.
import { damaged } from '../../internal.js';

/** @import { Sum } from '../../columns/unit.js' */

// Up to here a number is exact, even once doubled.
const MOST_PLAIN = 2 ** 49;
// The exact sum of the largest double and the smallest has about 2,200 bits.
const MOST_BYTES = 512;

export class VarintWriter {
  #bytes = new Uint8Array(256);
  #length = 0;

  /** @param {Sum} integer Not negative. */
  unsigned(integer) {
    if (this.#length + MOST_BYTES > this.#bytes.length) {
      const old = this.#bytes;
      (this.#bytes = new Uint8Array(2 * old.length + MOST_BYTES)).set(old);
    }
    for (; integer >= MOST_PLAIN; integer = BigInt(integer) >> 7n)
      this.#bytes[this.#length++] = 0x80 | Number(BigInt(integer) & 0x7fn);
    let rest = Number(integer);
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80))
      this.#bytes[this.#length++] = 0x80 | (rest % 0x80);
    this.#bytes[this.#length++] = rest;
  }

  /** @param {Sum} integer */
  signed(integer) {
    const doubled = 2n * BigInt(integer);
    this.unsigned(doubled < 0n ? ~doubled : doubled);
  }

  get bytes() {
    return this.#bytes.subarray(0, this.#length);
  }
}

export class VarintReader {
  #bytes;
  #at = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.#bytes = bytes;
  }

  get bytesLeft() {
    return this.#bytes.length - this.#at;
  }

  /** @returns {Sum} A number, unless it is too large for one. */
  unsigned() {
    let [integer, byte] = [0, 0x80];
    for (let scale = 1; byte >= 0x80 && scale < MOST_PLAIN; scale *= 0x80)
      integer += ((byte = this.#nextByte()) & 0x7f) * scale;
    if (byte < 0x80) return integer;
    let large = BigInt(integer);
    for (let shift = 49n; byte >= 0x80; shift += 7n) {
      if (shift > 7 * MOST_BYTES) throw damaged('a number has no end');
      large |= BigInt((byte = this.#nextByte()) & 0x7f) << shift;
    }
    return large;
  }

  /** @returns {Sum} */
  signed() {
    const doubled = this.unsigned();
    if (typeof doubled === 'bigint') return doubled & 1n ? ~(doubled >> 1n) : doubled >> 1n;
    return doubled % 2 === 1 ? -(doubled + 1) / 2 : doubled / 2;
  }

  /** @param {number} most */
  upTo(most) {
    const integer = this.unsigned();
    if (integer > most) throw damaged('a number is out of its range');
    return Number(integer);
  }

  /**
   * A length, and then that many items of at least a byte each.
   * @template T
   * @param {() => T} readItem
   */
  list(readItem) {
    return this.items(this.upTo(this.bytesLeft), readItem);
  }

  /**
   * @template T
   * @param {number} length
   * @param {() => T} readItem
   */
  items(length, readItem) {
    const items = [];
    while (items.length < length) items.push(readItem());
    return items;
  }

  #nextByte() {
    if (this.#at === this.#bytes.length) throw damaged('a section ends early');
    return this.#bytes[this.#at++];
  }
}
