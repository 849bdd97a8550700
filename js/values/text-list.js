import { bytesOf, viewOf } from '../base/bytes.js';
import { damaged } from '../base/load-errors.js';
import { sumOf } from '../base/sum.js';
import { STRINGS_PER_FIRST_DECODED } from '../base/tuning.js';

// Arguments per call to String.fromCharCode, well under any engine's limit.
const DECODE_STEP = 4096;
// A loop copies this many bytes in the time that it takes to make a view of them.
const LONGEST_LOOPED_COPY = 48;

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
  #asked = 0;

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
   * Puts lists end to end, without decoding them.
   * @param {TextList[]} lists
   */
  static concat(lists) {
    if (lists.length === 1) return lists[0];
    const size = sumOf(lists, ({ bytes }) => bytes.length - 4) + 4;
    const bytes = new Uint8Array(checkedSize(size));
    const words = new Uint32Array(bytes.buffer, 0, 1 + sumOf(lists, ({ length }) => length));
    words[0] = words.length - 1;
    let [count, at] = [0, words.byteLength];
    for (const list of lists) {
      const first = list.#start(0);
      bytes.set(list.bytes.subarray(first), at);
      for (let i = 1; i <= list.length; i++) words[++count] = list.#start(i) - first + at;
      at += list.bytes.length - first;
    }
    return new TextList(bytes);
  }

  /** @param {Uint32Array | Int32Array} indexes The strings that make the new list. */
  pick(indexes) {
    const words = new Uint32Array(1 + indexes.length);
    let at = words.byteLength;
    for (let i = 0; i < indexes.length; i++) {
      words[i + 1] = at += this.#start(indexes[i] + 1) - this.#start(indexes[i]);
    }
    words[0] = indexes.length;
    const [source, bytes] = [this.bytes, new Uint8Array(at)];
    bytes.set(bytesOf(words));
    at = words.byteLength;
    for (let i = 0; i < indexes.length; i++) {
      let from = this.#start(indexes[i]);
      while (i + 1 < indexes.length && indexes[i + 1] === indexes[i] + 1) i++;
      const end = words[i + 1];
      if (end - at > LONGEST_LOOPED_COPY) bytes.set(source.subarray(from, from + end - at), at);
      else while (at < end) bytes[at++] = source[from++];
      at = end;
    }
    return new TextList(bytes);
  }

  /** @param {number} index Up to the length. */
  #start(index) {
    return index === 0 ? 4 + 4 * this.length : this.#view.getUint32(4 * index, true);
  }

  /** The strings that `at` has decoded so far, by index. */
  get decoded() {
    return (this.#decoded ??= new Array(this.length));
  }

  release() {
    [this.#decoded, this.#asked] = [undefined, 0];
  }

  /** @param {number} index */
  at(index) {
    // Room for every string would cost a short answer more than its own strings do.
    if (!this.#decoded && ++this.#asked * STRINGS_PER_FIRST_DECODED < this.length)
      return this.decode(index);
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
