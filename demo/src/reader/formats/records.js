import { ColumnBuilder } from '../columns/builder.js';
import { ReadError } from '../errors.js';
import { checkTableSize } from '../limits.js';
import { quoted } from '../wording.js';

/** MongoDB writes a value inside an object that names its type, as in {"$numberInt": "2"}. */
const TYPE_TAG = /^\$(number\w+|date|oid|uuid)$/;

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export function isObject(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Visits the values of nested objects under dotted names.
 * @param {Record<string, unknown>} object
 * @param {(name: string, value: unknown) => void} visit
 */
export function visitFields(object, visit, prefix = '') {
  const keys = Object.keys(object);
  if (prefix && keys.length === 1 && TYPE_TAG.test(keys[0])) {
    return visit(prefix.slice(0, -1), untagged(object));
  }
  for (const key of keys) {
    const value = object[key];
    if (isObject(value)) visitFields(value, visit, `${prefix}${key}.`);
    else visit(prefix + key, value);
  }
}

/**
 * @param {Record<string, unknown>} tagged
 * @returns {unknown} Digits stay text where a number would round them.
 */
function untagged(tagged) {
  const [[tag, content] = ['', tagged]] = Object.entries(tagged);
  const value = tag === '$date' && isObject(content) ? untagged(content) : content;
  if (tag === '$date' && typeof value === 'number') return new Date(value).toJSON();
  const isShort = typeof value === 'string' && /^-?[\d.]{1,15}$/.test(value);
  return tag.startsWith('$number') && isShort ? Number(value) : value;
}

/**
 * Turns records into columns. Nested objects give dotted names, an absent key gives null, an array
 * gives numbered columns, and a scalar is a record with one field, "value".
 */
export class RecordCollector {
  /** @type {Map<string, ColumnBuilder>} */
  #builders = new Map();
  #rowCount = 0;
  /** The fields of the last row of cells, which the next is likely to share. */
  #recent = { names: /** @type {string[]} */ ([]), builders: /** @type {ColumnBuilder[]} */ ([]) };

  /** @param {unknown} record */
  add(record) {
    if (Array.isArray(record)) {
      record.forEach((value, position) => this.#set(`Column ${position + 1}`, value));
    } else if (isObject(record)) {
      visitFields(record, this.#set);
    } else if (record !== null) {
      this.#set('value', record);
    }
    checkTableSize(++this.#rowCount, this.#builders.size);
  }

  /**
   * @param {string[]} names No two the same.
   * @param {unknown[]} cells
   */
  addCells(names, cells) {
    const recent = this.#recent.names;
    if (
      names !== recent &&
      (names.length !== recent.length || names.some((n, i) => n !== recent[i]))
    ) {
      this.#recent = { names, builders: names.map((name) => this.#builderOf(name)) };
    }
    const { builders } = this.#recent;
    for (let field = 0; field < builders.length; field++) {
      builders[field].padTo(this.#rowCount);
      builders[field].add(cells[field]);
    }
    checkTableSize(++this.#rowCount, this.#builders.size);
  }

  finish() {
    return Array.from(this.#builders.values(), (builder) => {
      builder.padTo(this.#rowCount);
      return builder.finish();
    });
  }

  /** @type {(name: string, value: unknown) => void} */
  #set = (name, value) => {
    const builder = this.#builderOf(name);
    if (builder.length > this.#rowCount) {
      throw new ReadError(
        `Record ${this.#rowCount + 1} has ${quoted(name)} both as a key and as a nested path.`,
      );
    }
    builder.padTo(this.#rowCount);
    builder.add(value);
  };

  /** @param {string} name */
  #builderOf(name) {
    let builder = this.#builders.get(name);
    if (!builder) {
      checkTableSize(this.#rowCount, this.#builders.size + 1);
      this.#builders.set(name, (builder = new ColumnBuilder(name)));
    }
    return builder;
  }
}
