// Looks over an Arrow file's metadata before the decoder does. The decoder takes big-endian data for
// little-endian, and believes a damaged length until memory runs out.

import { Endianness, Type } from '@uwdata/flechette';
import { ReadError } from '../errors.js';

/**
 * The lists in a FlatBuffers table, by their slots: the size of an item, or the layout of one.
 * @typedef {{ lists: Record<number, number | 'field'>, check?: (table: FlatTable) => void }} Layout
 */

const TYPE_IDS = new Set(/** @type {number[]} */ (Object.values(Type)));

/** "ARROW1" starts a file, and ends it after the footer's length. */
const MAGIC_LENGTH = 6;

/** @type {Record<'field' | 'schema' | 'batch' | 'footer' | 'message', Layout>} */
const LAYOUTS = {
  field: { lists: { 5: 'field', 6: 4 }, check: checkType },
  schema: { lists: { 1: 'field', 2: 4 }, check: checkEndianness },
  batch: { lists: { 1: 16, 2: 16, 4: 8 }, check: checkLength },
  footer: { lists: { 2: 24, 3: 24, 4: 4 } },
  message: { lists: { 4: 4 } },
};

/**
 * Throws a `ReadError` for what is unsupported, and a `RangeError` for what is damaged.
 * @param {ArrayBuffer} bytes
 */
export function checkArrow(bytes) {
  const view = new DataView(bytes);
  if (view.getUint8(0) !== 'A'.charCodeAt(0)) {
    for (let at = 0; at < bytes.byteLength;) at = checkMessage(view, at);
    return;
  }
  const end = bytes.byteLength - MAGIC_LENGTH - 4;
  const footer = new FlatTable(view, end - view.getUint32(end, true)).check(LAYOUTS.footer);
  footer.table(1)?.check(LAYOUTS.schema);
  for (const block of [...footer.items(2, 24), ...footer.items(3, 24)]) {
    checkMessage(view, Number(view.getBigUint64(block, true)));
  }
}

/**
 * @param {DataView} view
 * @param {number} start
 * @returns {number} Where the next message starts.
 */
function checkMessage(view, start) {
  const at = view.getInt32(start) === -1 ? start + 4 : start;
  const length = view.getUint32(at, true);
  if (length === 0) return Infinity;
  const message = new FlatTable(new DataView(view.buffer, at + 4, length), 0).check(
    LAYOUTS.message,
  );
  const [kind, header] = [message.byte(1), message.table(2)];
  if (kind === 1) header?.check(LAYOUTS.schema);
  else (kind === 2 ? header?.table(1) : header)?.check(LAYOUTS.batch);
  return at + 4 + length + message.long(3);
}

/** @param {FlatTable} schema */
function checkEndianness(schema) {
  if (schema.byte(0) === Endianness.Big) {
    throw new ReadError('The Arrow file is big-endian. Write it as little-endian, or as Parquet.');
  }
}

/** @param {FlatTable} batch */
function checkLength(batch) {
  const [firstColumn] = batch.items(1, 16);
  if (firstColumn && batch.longAt(firstColumn) !== batch.long(0)) {
    throw new RangeError('a batch and its column differ in length');
  }
}

/** @param {FlatTable} field */
function checkType(field) {
  const id = field.byte(2);
  if (id === Type.Union) field.table(3)?.items(1, 4);
  if (TYPE_IDS.has(id)) return;
  throw new ReadError(
    `The Arrow file has a column of a type that this page cannot read (type ${id} of the Arrow ` +
      'format). Cast it to text or numbers, or leave it out.',
  );
}

class FlatTable {
  #view;
  #start;

  /**
   * @param {DataView} view
   * @param {number} pointer Where the table's offset is.
   */
  constructor(view, pointer) {
    this.#view = view;
    this.#start = pointer + view.getUint32(pointer, true);
  }

  /** @param {Layout} layout */
  check({ lists, check }) {
    check?.(this);
    for (const [slot, item] of Object.entries(lists)) {
      const items = this.items(Number(slot), item === 'field' ? 4 : item);
      if (item === 'field')
        for (const at of items) new FlatTable(this.#view, at).check(LAYOUTS.field);
    }
    return this;
  }

  /** @param {number} slot */
  byte(slot) {
    const at = this.#find(slot);
    return at && this.#view.getUint8(at);
  }

  /** @param {number} slot */
  long(slot) {
    const at = this.#find(slot);
    return at && this.longAt(at);
  }

  /** @param {number} at */
  longAt(at) {
    return Number(this.#view.getBigUint64(at, true));
  }

  /** @param {number} slot */
  table(slot) {
    const at = this.#find(slot);
    return at ? new FlatTable(this.#view, at) : undefined;
  }

  /** @type {(slot: number, size: number) => number[]} Where each item of a list is. */
  items(slot, size) {
    const at = this.#find(slot);
    if (!at) return [];
    const start = at + this.#view.getUint32(at, true);
    const length = this.#view.getUint32(start, true);
    if (start + length * size > this.#view.byteLength) throw new RangeError('a list is too long');
    return Array.from({ length }, (_, item) => start + 4 + item * size);
  }

  /** @param {number} slot Gives 0 if it is empty. */
  #find(slot) {
    const slots = this.#start - this.#view.getInt32(this.#start, true);
    const entry = 4 + 2 * slot;
    const offset =
      entry < this.#view.getInt16(slots, true) ? this.#view.getInt16(slots + entry, true) : 0;
    return offset && this.#start + offset;
  }
}
