import { viewOf } from '../base/bytes.js';
import { damaged } from '../base/load-errors.js';

// Arguments per call to String.fromCharCode, well under any engine's limit.
const DECODE_STEP = 4096;

/** @param {number} size */
function checkedSize(size) {
  if (size < 2 ** 31) return size;
  throw new RangeError(`The different strings take ${size} bytes; the limit is 2 GiB.`);
}

/**
 * Strings kept as bytes, and decoded one at a time when first needed.
 *
 * The bytes are a count, the end of each string, and the strings. Each UTF-16 code unit takes 7
 * bits a byte, low bits first: ASCII stays as it is, and lone surrogates survive as UTF-8 would not
 * let them.
 */
export class TextList {
  #view;
  /** @type {(string | undefined)[] | undefined} */
  #decoded;

  /** @param {Uint8Array} bytes Kept, not copied. */
  constructor(bytes) {
    this.bytes = bytes;
    this.#view = viewOf(bytes);
    this.length = bytes.length < 4 ? Infinity : this.#view.getUint32(0, true);
    if (this.length >= bytes.length / 4 || !this.#endsRise()) {
      throw damaged('a list of strings is inconsistent');
    }
  }

  // Otherwise every string could span all the bytes.
  #endsRise() {
    let last = 4 + 4 * this.length;
    for (let index = 0; index < this.length; index++) {
      const end = this.#view.getUint32(4 + 4 * index, true);
      if (end < last) return false;
      last = end;
    }
    return last === this.bytes.length;
  }

  /** @param {readonly string[]} strings */
  static from(strings) {
    let at = 4 + 4 * strings.length;
    let size = at;
    for (const text of strings) {
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        size += unit < 0x80 ? 1 : unit < 0x4000 ? 2 : 3;
      }
    }
    const bytes = new Uint8Array(checkedSize(size));
    const view = viewOf(bytes);
    view.setUint32(0, strings.length, true);
    strings.forEach((text, index) => {
      for (let i = 0; i < text.length; i++) {
        let unit = text.charCodeAt(i);
        for (; unit >= 0x80; unit >>= 7) bytes[at++] = unit | 0x80;
        bytes[at++] = unit;
      }
      view.setUint32(4 + 4 * index, at, true);
    });
    return new TextList(bytes);
  }

  /**
   * Puts stretches of other lists end to end, without decoding them.
   * @param {TextList[]} lists
   * @param {{ from: number, to: number }[]} stretches One of each list.
   * @param {number} length Of them all.
   */
  static join(lists, stretches, length) {
    let at = 4 + 4 * length;
    let size = at;
    stretches.forEach(({ from, to }, i) => (size += lists[i].#start(to) - lists[i].#start(from)));
    const bytes = new Uint8Array(checkedSize(size));
    const view = viewOf(bytes);
    view.setUint32(0, length, true);
    let endsAt = 4;
    stretches.forEach(({ from, to }, i) => {
      const list = lists[i];
      const [start, end] = [list.#start(from), list.#start(to)];
      for (let index = from + 1; index <= to; index++, endsAt += 4) {
        view.setUint32(endsAt, list.#start(index) - start + at, true);
      }
      // Making a view costs as much as copying some hundred bytes.
      if (end - start > 128) bytes.set(list.bytes.subarray(start, end), at);
      else for (let byte = start; byte < end; byte++) bytes[at + byte - start] = list.bytes[byte];
      at += end - start;
    });
    return new TextList(bytes);
  }

  /**
   * The order of one of these strings and one of another list.
   * @param {number} index
   * @param {TextList} other
   * @param {number} otherIndex
   */
  compare(index, other, otherIndex) {
    const [first, second] = [this.bytes, other.bytes];
    const [end, otherEnd] = [this.#start(index + 1), other.#start(otherIndex + 1)];
    let [at, otherAt] = [this.#start(index), other.#start(otherIndex)];
    while (at < end && otherAt < otherEnd && first[at] === second[otherAt]) (at++, otherAt++);
    if (at === end || otherAt === otherEnd) return end - at - (otherEnd - otherAt);
    // Bytes are in the order of their code units where each is the last of its unit.
    if ((first[at] | second[otherAt]) < 0x80) return first[at] - second[otherAt];
    return this.decode(index) < other.decode(otherIndex) ? -1 : 1;
  }

  /** @param {number} index Up to the length. */
  #start(index) {
    return index === 0 ? 4 + 4 * this.length : this.#view.getUint32(4 * index, true);
  }

  /** The strings that `at` has decoded so far, by index. */
  get decoded() {
    return (this.#decoded ??= new Array(this.length));
  }

  /** @param {number} index */
  at(index) {
    return (this.decoded[index] ??= this.decode(index));
  }

  /**
   * As `at`, without keeping the string.
   * @param {number} index
   */
  decode(index) {
    const { bytes } = this;
    let at = this.#start(index);
    const end = this.#start(index + 1);
    let text = '';
    while (at < end) {
      const units = [];
      while (at < end && units.length < DECODE_STEP) {
        let unit = bytes[at] & 0x7f;
        for (let shift = 7; bytes[at++] >= 0x80; shift += 7) unit |= (bytes[at] & 0x7f) << shift;
        units.push(unit);
      }
      text += String.fromCharCode.apply(null, units);
    }
    return text;
  }
}
