/**
 * @param {SchemaElement} element A column without children.
 * @returns {ColumnType | undefined} Undefined if a table cannot hold its values.
 */
export function typeOf(element: SchemaElement): ColumnType | undefined;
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
export class UnfitValue extends Error {
}
export namespace STATISTICS_PARSERS {
    function timestampFromMicroseconds(ticks: bigint): Date;
    function timestampFromNanoseconds(ticks: bigint): Date;
}
/**
 * Values as a dictionary keeps them: a Date as its time, and a boolean as 0 or 1.
 */
export type Cells = NumberArray | BigIntArray | TextList;
export type ColumnType = {
    kind: Kind;
    /**
     * Takes a page's values as they are stored, without nulls.
     */
    convert: (page: any) => Cells;
    /**
     * As in a dictionary's precision.
     */
    floatBits?: number | undefined;
    /**
     * Whether every value is an integer.
     */
    isWhole?: boolean | undefined;
    isUnsigned?: boolean | undefined;
};
import type { SchemaElement } from 'hyparquet';
import type { NumberArray } from '../base/kinds.js';
import type { BigIntArray } from '../base/kinds.js';
import { TextList } from '../internal.js';
import type { Kind } from '../base/kinds.js';
