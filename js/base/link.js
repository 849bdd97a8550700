/**
 * What a link follows. `use()` gives a number that changes whenever the contents do, and that
 * includes being freed.
 * @typedef {{ use(): number, isFreed: boolean }} Source
 */

/**
 * Leads from a public object to what answers for it now, which is found anew when its table changes.
 * @template T
 */
export class Link {
  #source;
  #find;
  #version = NaN;
  #isCut = false;
  /** @type {T | undefined} */
  last;

  /**
   * @param {string} name The public object's class.
   * @param {Source} source
   * @param {() => T} find
   */
  constructor(name, source, find) {
    this.name = name;
    this.#source = source;
    this.#find = find;
  }

  get isLive() {
    return !this.#isCut && !this.#source.isFreed;
  }

  /** @returns {T} */
  get current() {
    return this.#source.use() === this.#version ? /** @type {T} */ (this.last) : this.#renew();
  }

  /** The same, or once freed, whatever it last was. */
  get latest() {
    return this.isLive ? this.current : this.last;
  }

  /** Throws once freed. */
  check() {
    void this.current;
  }

  cut() {
    this.#isCut = true;
    this.#version = NaN;
  }

  #renew() {
    if (!this.isLive) throw new Error(`This ${this.name} has been freed.`);
    const found = this.#find();
    this.#version = this.#source.use();
    return (this.last = found);
  }
}
