// What each Parquet type becomes in a table: the values that hyparquet would give in a row.
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { DAY, floorMilliseconds, LAST_TIME, numberOfDecimal, TextList } from '../internal.js';

/** @import { SchemaElement } from 'hyparquet' */
/** @import { BigIntArray, Kind, NumberArray } from '../base/kinds.js' */

/**
 * Values as a dictionary keeps them: a Date as its time, and a boolean as 0 or 1.
 * @typedef {NumberArray | BigIntArray | TextList} Cells
 */

/**
 * @typedef {object} ColumnType
 * @property {Kind} kind
 * @property {(page: any) => Cells} convert Takes a page's values as they are stored, without nulls.
 * @property {number} [floatBits] As in a dictionary's precision.
 * @property {boolean} [isWhole] Whether every value is an integer.
 * @property {boolean} [isUnsigned]
 */

/** A value that is sound, but that a table cannot hold. */
export class UnfitValue extends Error {}

const JULIAN_DAY_OF_1970 = 2_440_588;
const TICKS_PER_MILLISECOND = { MILLIS: 1n, MICROS: 1000n, NANOS: 1_000_000n };

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/**
 * @param {ArrayLike<any>} page
 * @param {(value: any) => number} numberOf
 */
function numbersFrom(page, numberOf) {
  const numbers = new Float64Array(page.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = numberOf(page[i]);
  return numbers;
}

/**
 * @param {(value: any) => number} timeOf
 * @returns {ColumnType}
 */
const dates = (timeOf) => ({
  kind: 'date',
  isWhole: true,
  convert(page) {
    const times = numbersFrom(page, timeOf);
    if (times.every((time) => Math.abs(time) <= LAST_TIME)) return times;
    throw new UnfitValue('a time that no Date can hold, such as infinity. Make it null');
  },
});

/** Has the statistics of times rounded as the times themselves are. */
export const STATISTICS_PARSERS = {
  timestampFromMicroseconds: (/** @type {bigint} */ ticks) =>
    new Date(floorMilliseconds(ticks, TICKS_PER_MILLISECOND.MICROS)),
  timestampFromNanoseconds: (/** @type {bigint} */ ticks) =>
    new Date(floorMilliseconds(ticks, TICKS_PER_MILLISECOND.NANOS)),
};

/** @param {bigint} bits A Julian day, and then 64 bits of nanoseconds. */
const timeOfInt96 = (bits) =>
  (Number(bits >> 64n) - JULIAN_DAY_OF_1970) * DAY +
  floorMilliseconds(BigInt.asIntN(64, bits), TICKS_PER_MILLISECOND.NANOS);

/** @param {Uint8Array} bytes */
const hexOf = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/**
 * @param {number | bigint | Uint8Array} stored Bytes are big-endian.
 * @param {number} places
 */
function decimalOf(stored, places) {
  const digits =
    typeof stored === 'object'
      ? BigInt.asIntN(8 * stored.length, BigInt(`0x0${hexOf(stored)}`))
      : stored;
  const isSafe = Number.isSafeInteger(Number(digits));
  // One division of two exact numbers rounds correctly.
  if (isSafe && places <= 22) return Number(digits) / Number(`1e${places}`);
  if (places > 0) return numberOfDecimal(BigInt(digits), places);
  throw new UnfitValue(
    `the decimal ${digits}, which no number holds. Cast it to BIGINT or to text`,
  );
}

/** @param {Uint8Array} bytes */
function textOf(bytes) {
  try {
    return utf8.decode(bytes);
  } catch {
    throw new UnfitValue('bytes that are not UTF-8 text. Write them as hexadecimal or Base64');
  }
}

/**
 * ASCII is the same bytes in a TextList as in UTF-8, so it needs no decoding.
 * @param {Uint8Array[]} texts
 */
function asciiList(texts) {
  let at = 4 + 4 * texts.length;
  const bytes = new Uint8Array(texts.reduce((size, text) => size + text.length, at));
  const words = new Uint32Array(bytes.buffer, 0, 1 + texts.length);
  words[0] = texts.length;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    for (let i = 0; i < text.length; i++) if ((bytes[at++] = text[i]) >= 0x80) return undefined;
    words[1 + index] = at;
  }
  return new TextList(bytes);
}

/** @param {Uint8Array} bytes */
const uuidOf = (bytes) => hexOf(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** @type {ColumnType} */
const STRINGS = {
  kind: 'string',
  convert: (page) => asciiList(page) ?? TextList.from(page.map(textOf)),
};

/**
 * @param {Kind} kind
 * @param {any} Unsigned The typed array for its bits, if they have no sign.
 * @returns {ColumnType}
 */
const integers = (kind, Unsigned) => ({
  kind,
  isWhole: true,
  isUnsigned: Boolean(Unsigned),
  convert: (page) => (Unsigned ? new Unsigned(page.buffer, page.byteOffset, page.length) : page),
});

/**
 * Files of format version 1 have only a converted type, and later ones may have both.
 * @param {SchemaElement} element
 */
function annotationOf({ logical_type: logical, converted_type: converted, scale = 0 }) {
  const [name, detail] = (converted ?? '').split('_');
  /** @type {{ type: string, scale: number, unit?: string, isSigned?: boolean }} */
  const annotation = { type: name, scale, unit: detail, isSigned: name !== 'UINT', ...logical };
  return annotation;
}

/**
 * @param {SchemaElement} element A column without children.
 * @returns {ColumnType | undefined} Undefined if a table cannot hold its values.
 */
export function typeOf(element) {
  if (element.repetition_type === 'REPEATED') return undefined;
  const { type: name, scale, unit, isSigned } = annotationOf(element);
  if (name === 'NULL') return { kind: 'none', convert: (page) => page };
  if (name === 'DECIMAL') {
    const convert = (/** @type {any} */ page) => numbersFrom(page, (one) => decimalOf(one, scale));
    return { kind: 'number', convert };
  }
  switch (element.type) {
    case 'BOOLEAN':
      return { kind: 'boolean', convert: (page) => Uint8Array.from(page) };
    case 'INT32':
      return name === 'DATE'
        ? dates((days) => days * DAY)
        : integers('number', !isSigned && Uint32Array);
    case 'INT64': {
      if (name !== 'TIMESTAMP') return integers('bigint', !isSigned && BigUint64Array);
      const per = TICKS_PER_MILLISECOND[/** @type {'MILLIS'} */ (unit)];
      return dates((ticks) => floorMilliseconds(ticks, per));
    }
    case 'INT96':
      return dates(timeOfInt96);
    case 'FLOAT':
      return { kind: 'number', floatBits: 32, convert: (page) => page };
    case 'DOUBLE':
      return { kind: 'number', convert: (page) => page };
    case 'BYTE_ARRAY':
      // Older writers do not mark their strings.
      return ['', 'UTF8', 'STRING', 'ENUM'].includes(name) ? STRINGS : undefined;
  }
  if (name === 'UUID')
    return { kind: 'string', convert: (page) => TextList.from(page.map(uuidOf)) };
  if (name !== 'FLOAT16') return undefined;
  const convert = (/** @type {any} */ page) =>
    numbersFrom(page, (one) => Number(parseFloat16(one)));
  return { kind: 'number', floatBits: 16, convert };
}
