/** Browsers limit how often the address may change. */
const DELAY_MILLISECONDS = 350;

/** Keeps the part of the address after the # up to date, without adding to the history. */
export class AddressBar {
  #timer = 0;
  #hashOf = () => '';

  /** @param {() => string} hashOf Called when it is time to write. */
  write(hashOf) {
    this.#hashOf = hashOf;
    this.#timer ||= window.setTimeout(() => {
      this.#timer = 0;
      history.replaceState(null, '', location.pathname + location.search + this.#hashOf());
    }, DELAY_MILLISECONDS);
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
