/** @typedef {(index: number, start: number, end: number, argument: number) => number} RangeQuery */
/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} [_initialize]
 * @property {() => number} start
 * @property {(size: number) => number} allocate
 * @property {(address: number) => void} release
 * @property {() => number} stageAddress
 * @property {(size: number, seed: bigint) => bigint} hashStage
 * @property {(integers: number, length: number, isSigned: boolean) => number} numberIntegers
 * @property {(ids: number, length: number, cardinality: number, layout: number, tau: number) => number} buildIndex
 * @property {(block: number, size: number) => number} openIndex
 * @property {(index: number) => void} closeIndex
 * @property {(index: number, row: number) => number} at
 * @property {(index: number, id: number, k: number) => number} selectRow
 * @property {RangeQuery} count
 * @property {RangeQuery} majorities
 * @property {RangeQuery} explain
 * @property {RangeQuery} minority
 * @property {RangeQuery} top
 * @property {RangeQuery} distinct
 * @property {(index: number, start: number, end: number) => number} countDistinct
 * @property {(keys: number, length: number) => number} buildPoints
 * @property {(block: number, size: number) => number} openPoints
 * @property {(index: number) => void} closePoints
 * @property {(index: number, low: bigint, high: bigint) => number} countKeys
 * @property {(index: number, low: number, high: number) => number} countNumbers
 * @property {(index: number, position: number) => bigint} keyAt
 * @property {(index: number, position: number, near: bigint) => bigint} keyNear
 */
/** Negated `rf_status` codes. */
export const NO_MEMORY: -1;
export const CORRUPT: -2;
/** The 32-bit words in an `rf_entry`: value, count, first. */
export const ENTRY_WORDS: 3;
/** In the order of `rf_method`. */
export const METHODS: readonly ["scan", "checkpoints", "window", "descent", "flags", "listing"];
export type RangeQuery = (index: number, start: number, end: number, argument: number) => number;
export type Exports = {
    memory: WebAssembly.Memory;
    _initialize?: (() => void) | undefined;
    start: () => number;
    allocate: (size: number) => number;
    release: (address: number) => void;
    stageAddress: () => number;
    hashStage: (size: number, seed: bigint) => bigint;
    numberIntegers: (integers: number, length: number, isSigned: boolean) => number;
    buildIndex: (ids: number, length: number, cardinality: number, layout: number, tau: number) => number;
    openIndex: (block: number, size: number) => number;
    closeIndex: (index: number) => void;
    at: (index: number, row: number) => number;
    selectRow: (index: number, id: number, k: number) => number;
    count: RangeQuery;
    majorities: RangeQuery;
    explain: RangeQuery;
    minority: RangeQuery;
    top: RangeQuery;
    distinct: RangeQuery;
    countDistinct: (index: number, start: number, end: number) => number;
    buildPoints: (keys: number, length: number) => number;
    openPoints: (block: number, size: number) => number;
    closePoints: (index: number) => void;
    countKeys: (index: number, low: bigint, high: bigint) => number;
    countNumbers: (index: number, low: number, high: number) => number;
    keyAt: (index: number, position: number) => bigint;
    keyNear: (index: number, position: number, near: bigint) => bigint;
};
