/** One entry of a log. */
export class LogRecord {
  /** It has no free text, so its fields are known by their places. */
  isPositional = false;
  #unnamedCount = 0;

  /**
   * @param {string[]} [names] No two the same.
   * @param {unknown[]} [cells]
   */
  constructor(names = [], cells = []) {
    this.names = names;
    this.cells = cells;
  }

  /** @type {(name: string, value: unknown) => void} A name that is taken gets a number. */
  add(name, value) {
    this.names.push(this.names.includes(name) ? this.#numbered(name) : name);
    this.cells.push(value);
  }

  /** @param {string} name */
  #numbered(name) {
    const stem = `${name} (`;
    let copy = 2 + this.names.filter((other) => other.startsWith(stem)).length;
    while (this.names.includes(`${stem}${copy})`)) copy++;
    return `${stem}${copy})`;
  }

  /** @param {string} value */
  addUnnamed(value) {
    this.add(`field ${++this.#unnamedCount}`, value);
  }

  /** @param {string} line One that goes on with the entry, as those of a stack trace do. */
  addToMessage(line) {
    const position = this.names.indexOf('message');
    if (position >= 0) {
      this.cells[position] = this.cells[position] ? `${this.cells[position]}\n${line}` : line;
    } else {
      this.names = [...this.names, 'message'];
      this.cells.push(line);
    }
  }
}
