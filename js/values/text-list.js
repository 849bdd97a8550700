import { viewOf } from '../base/bytes.js';
import { damaged } from '../base/load-errors.js';

// Arguments per call to String.fromCharCode, well under any engine's limit.
const DECODE_STEP = 4096;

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
    if (size >= 2 ** 31) {
      throw new RangeError(`The different strings take ${size} bytes; the limit is 2 GiB.`);
    }
    const bytes = new Uint8Array(size);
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
    let at = index === 0 ? 4 + 4 * this.length : this.#view.getUint32(4 * index, true);
    const end = this.#view.getUint32(4 + 4 * index, true);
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
