// Turns what Parquet and Arrow store into the values that their writers meant.

/** @import { EncodedColumn, Note, Scalar } from '../types.js' */

import { mapPresent } from '../columns/rows.js';
import { quoted } from '../wording.js';

/** A double holds any decimal with fewer digits than this number. */
const EXACT_LIMIT = 1e15;

const utf8 = new TextDecoder();

/**
 * @param {EncodedColumn} column Of whole numbers.
 * @param {number} scale How many of their digits come after the point.
 * @param {Note} note
 * @returns {Scalar[]} Numbers, or 64-bit integers or text if numbers would merge different values.
 */
export function fromDecimals({ name, entries }, scale, note) {
  const areShort = entries.every((digits) => Math.abs(Number(digits)) < EXACT_LIMIT);
  if (areShort && scale >= 0 && scale <= 22) {
    return mapPresent(entries, (digits) => Number(digits) / 10 ** scale);
  }
  const unscaled = mapPresent(entries, BigInt);
  if (scale === 0) {
    const fit = unscaled.every((digits) => digits === null || BigInt.asIntN(64, digits) === digits);
    return fit ? unscaled : mapPresent(unscaled, String);
  }
  const numbers = mapPresent(unscaled, (digits) => Number(`${digits}e${-scale}`));
  if (new Set(numbers).size === new Set(unscaled).size) {
    if (unscaled.some((digits) => /[1-9]\d{14,}[1-9]/.test(`${digits}`))) {
      note(`Decimals in column ${quoted(name)} are exact to 15 digits only.`);
    }
    return numbers;
  }
  return mapPresent(unscaled, (digits) => {
    if (scale < 0) return `${digits}${'0'.repeat(-scale)}`;
    const text = `${digits < 0 ? -digits : digits}`.padStart(scale + 1, '0');
    return `${digits < 0 ? '-' : ''}${text.slice(0, -scale)}.${text.slice(-scale)}`;
  });
}

/**
 * The shortest decimal that gives the same 32-bit float, so that 19.99 is not 19.989999771118164.
 * @param {Scalar} entry
 */
export function fromFloat32(entry) {
  if (typeof entry !== 'number' || Number.isInteger(entry) || !Number.isFinite(entry)) return entry;
  const magnitude = Math.floor(Math.log10(Math.abs(entry)));
  for (let digits = 6; digits <= 9; digits++) {
    const places = digits - 1 - magnitude;
    // Powers of ten are exact up to 10 ** 22, and dividing by one is far quicker than text.
    const short =
      places >= 0 && places <= 22
        ? Math.round(entry * 10 ** places) / 10 ** places
        : Number(entry.toPrecision(digits));
    if (Math.fround(short) === entry) return short;
  }
  return entry;
}

/**
 * Old writers store text as plain bytes. Other bytes are given in hexadecimal, so that they differ.
 * @param {Uint8Array} bytes
 */
export function fromBytes(bytes) {
  const text = utf8.decode(bytes);
  // eslint-disable-next-line no-control-regex -- they are what tells binary data from text
  return /[\0-\x08\x0e-\x1f\ufffd]/.test(text) ? hexOf(bytes) : text;
}

/** @param {Uint8Array} bytes A big-endian integer in two's complement. */
export function integerOf(bytes) {
  let small = (bytes[0] << 24) >> 24;
  for (let at = 1; at < bytes.length; at++) small = 256 * small + bytes[at];
  if (Number.isSafeInteger(small)) return small;
  return BigInt.asIntN(8 * bytes.length, BigInt(`0x0${hexOf(bytes)}`));
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** @param {Uint8Array} bytes */
function hexOf(bytes) {
  let hex = '';
  for (const byte of bytes) hex += HEX[byte];
  return hex;
}
