const FIRST_CAPACITY = 64;

/** A hash table that numbers 64-bit keys, given as two 32-bit halves, in order of arrival. */
export class WordTable {
  size = 0;
  /** The halves of each key, low then high. */
  halves = new Int32Array(FIRST_CAPACITY);
  // One more than a key's number, or 0. At most half are in use.
  #slots = new Int32Array(FIRST_CAPACITY);
  // So that no fixed set of keys collides every time. The numbering does not depend on it.
  #seed = (Math.random() * 2 ** 30) | 0;

  /**
   * The key's number, which is new if the key is.
   * @param {number} low
   * @param {number} high
   */
  numberOf(low, high) {
    const slots = this.#slots;
    const halves = this.halves;
    let hash = Math.imul(high ^ (high >>> 15) ^ this.#seed, 0x2c1b3c6d);
    hash = Math.imul(hash ^ (hash >>> 14) ^ low, 0x297a2d39);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    for (
      let slot = hash >>> (Math.clz32(slots.length) + 1);
      ;
      slot = (slot + 1) & (slots.length - 1)
    ) {
      const number = slots[slot] - 1;
      if (number < 0) return this.#add(slot, low, high);
      if (halves[2 * number] === low && halves[2 * number + 1] === high) return number;
    }
  }

  /**
   * @param {number} slot
   * @param {number} low
   * @param {number} high
   */
  #add(slot, low, high) {
    this.halves[2 * this.size] = low;
    this.halves[2 * this.size + 1] = high;
    this.#slots[slot] = ++this.size;
    if (2 * this.size === this.#slots.length) this.#grow();
    return this.size - 1;
  }

  #grow() {
    const old = this.halves;
    this.size = 0;
    this.halves = new Int32Array(2 * old.length);
    this.#slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) this.numberOf(old[at], old[at + 1]);
  }
}
