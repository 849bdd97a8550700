// Has new rows hold the kind of value that their column does, where nothing is lost by that.
import { show } from '../base/arguments.js';
import { kindOf } from '../base/kinds.js';
import { Dictionary } from './dictionary.js';
import { bigIntKeys } from './encoded-column.js';
import { millisecondsOf, nanosecondsIn, nanosecondsOf, UNIT } from './instants.js';
import { describeKind } from './reading.js';
import { encodeByCodes } from './row-encoder.js';

/** @import { Kind } from '../base/kinds.js' */
/** @import { Value } from '../types.js' */
/** @import { EncodedColumn } from './encoded-column.js' */
/** @import { Precision } from './precision.js' */
/** @import { Reading } from './reading.js' */

/** @typedef {{ kind: Kind, precision: Precision }} ColumnType */

/**
 * @param {bigint} nanoseconds
 * @param {ColumnType} type One that holds times.
 */
function instantAs(nanoseconds, { kind, precision }) {
  if (kind === 'number') return millisecondsOf(nanoseconds, UNIT.nanosecond);
  const tick = nanosecondsIn(kind === 'date' ? UNIT.millisecond : precision.unit);
  if (nanoseconds % tick !== 0n) return undefined;
  return kind === 'date' ? new Date(Number(nanoseconds / tick)) : nanoseconds / tick;
}

/**
 * The same value in a column's own kind, or undefined if that kind has none.
 * @param {unknown} value Not null.
 * @param {ColumnType} type
 * @param {number} [unit] That of the Arrow times that the value is one of.
 * @returns {Value | undefined}
 */
export function valueAs(value, type, unit = UNIT.none) {
  const { kind, precision } = type;
  const holdsTimes = kind === 'date' || precision.unit !== UNIT.none;
  const nanoseconds = holdsTimes ? nanosecondsOf(value, unit) : undefined;
  if (nanoseconds !== undefined) return instantAs(nanoseconds, type);
  if (kindOf(value) === kind) return /** @type {Value} */ (value);
  // Plain numbers and bigints might be in any unit.
  if (unit !== UNIT.none) return undefined;
  if (kind === 'bigint' && Number.isInteger(value)) return BigInt(/** @type {number} */ (value));
  if (kind !== 'number' || typeof value !== 'bigint') return undefined;
  const number = Number(value);
  return Number.isFinite(number) && BigInt(number) === value ? number : undefined;
}

/**
 * Converts the values of new rows, and throws for one that the column cannot hold.
 * @param {ColumnType} type
 * @param {string} name What errors call the column.
 * @param {number} [unit] That of the new rows.
 * @returns {(value: unknown, row: number) => Value}
 */
export const converterTo = (type, name, unit) => (value, row) => {
  const converted = value === null ? null : valueAs(value, type, unit);
  if (converted !== undefined) return converted;
  const held = `${describeKind(type)}${kindOf(value) === type.kind ? ' of a coarser unit of time' : ''}`;
  throw new TypeError(
    `${name} has ${show(value)} at row ${row}, but it ${held}, and none of those is that value. ` +
      'A column holds one kind of value, so convert it first.',
  );
};

/**
 * New rows with the kind of value that their column holds.
 * @param {EncodedColumn} column Taken over.
 * @param {ColumnType} type
 * @param {Reading} reading
 * @param {Uint8Array} [skipped] 1 for each row that will be left out, and so may hold anything.
 */
export function conformed(column, type, reading, skipped) {
  const { placed, dictionary } = column;
  const { kind, size, precision } = dictionary;
  const isOtherUnit = kind === 'bigint' && precision.unit && precision.unit !== type.precision.unit;
  if (kind === 'none' || type.kind === 'none' || (kind === type.kind && !isOtherUnit))
    return column;
  const convert = converterTo(type, reading.name, precision.unit);
  placed.setWhere(skipped, size);
  const added = encodeByCodes(
    placed,
    size + 1,
    (row, id) => convert(dictionary.valueAt(id), row),
    reading,
  );
  added.dictionary.precision = type.precision;
  return added;
}

/**
 * The same values with the same ids, as a column of a wider type holds them.
 * @param {Dictionary} dictionary Of integers, if the type is one of bigints.
 * @param {ColumnType} type
 */
export function widened(dictionary, { kind, precision }) {
  const keys = kind === 'bigint' ? bigIntKeys(dictionary.bigInts()) : dictionary.keys;
  return new Dictionary(kind, keys, dictionary.hasNull, precision);
}
