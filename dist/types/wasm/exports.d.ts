/** @typedef {(handle: number, start: number, end: number) => number} RangeCall */
/** @typedef {(handle: number, start: number, end: number, argument: number) => number} RangeQuery */
/** @typedef {(ids: number, length: number, cardinality: number) => number} Preparation */
/** @typedef {(handle: number) => void} Release */
/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} [_initialize]
 * @property {() => number} start
 * @property {(size: number) => number} allocate
 * @property {Release} release
 * @property {() => number} stageAddress
 * @property {(size: number, seed: bigint) => bigint} hashStage
 *
 * @property {(integers: number, length: number, isSigned: boolean) => number} numberIntegers
 * @property {(words: number, length: number, type: number, seed: number, ids: number) => number} numberWords
 * @property {(bytes: number, length: number, seed: number, numbers: number) => number} numberTexts
 * @property {() => void} clearTexts
 * @property {Preparation} orderRows
 * @property {(numbers: number, length: number, table: number) => void} lookUp
 * @property {(ids: number, length: number, cardinality: number, layout: number, tau: number) => number} buildIndex
 * @property {(block: number, size: number) => number} openIndex
 * @property {(counts: number, cardinality: number, firstRows: number, secondRows: number) => number} openCounts
 * @property {Release} closeIndex
 * @property {(index: number, row: number) => number} at
 * @property {(index: number, id: number, k: number) => number} selectRow
 * @property {RangeQuery} count
 * @property {RangeQuery} majorities
 * @property {RangeQuery} explain
 * @property {RangeQuery} minority
 * @property {RangeQuery} top
 * @property {RangeQuery} distinct
 * @property {RangeCall} countDistinct
 * @property {(index: number, ...ranges: [number, number, number, number, k: number, byShare: boolean]) => number} changes
 * @property {RangeCall} tally
 * @property {RangeCall} entropy
 * @property {RangeCall} readIds
 *
 * @property {(length: number) => number} newMask
 * @property {(mask: number, index: number, runs: number, runCount: number) => number} narrowMask
 * @property {(mask: number, row: number) => number} maskRank
 * @property {(mask: number, k: number) => number} maskSelect
 * @property {(index: number, mask: number, start: number, end: number) => number} gather
 *
 * @property {(index: number, keys: number, length: number, negatives: number) => number} buildMeasure
 * @property {(measure: number, start: number, end: number, isMagnitude: boolean) => number} measureSum
 * @property {(index: number, measure: number) => number} newSums
 * @property {Release} freeSums
 * @property {RangeQuery} sumsTop
 * @property {RangeQuery} sumsMajorities
 * @property {RangeQuery} sumsOf
 *
 * @property {Preparation} prepareQuantiles
 * @property {Preparation} prepareDistinct
 * @property {(values: number, ids: number, length: number, cardinality: number, idCount: number) => number} prepareUniques
 * @property {(block: number, size: number, index: number) => number} openPrepared
 * @property {Release} closePrepared
 * @property {(index: number, prepared: number, start: number, end: number, ordered: number, length: number) => number} quantiles
 * @property {(index: number, prepared: number, start: number, end: number, length: number) => number} countUnder
 * @property {RangeCall} countDistinctPrepared
 * @property {RangeQuery} uniquesTop
 * @property {RangeQuery} uniquesOf
 * @property {RangeQuery} uniquesList
 *
 * @property {(keys: number, length: number, origins: number) => number} sortKeys
 * @property {(keys: number, length: number) => number} buildPoints
 * @property {(block: number, size: number) => number} openPoints
 * @property {Release} closePoints
 * @property {(index: number, low: bigint, high: bigint) => number} countKeys
 * @property {RangeCall} countNumbers
 * @property {(index: number, position: number) => bigint} keyAt
 * @property {(index: number, position: number, near: bigint) => bigint} keyNear
 * @property {(index: number, start: number, end: number) => void} readKeys
 */
/** The negated `rf_status` of a block that does not open. */
export const CORRUPT: -2;
export const STAGE_BYTES: number;
/** The 32-bit words in an `rf_entry` (value, count, first) or an `rf_change`. */
export const ENTRY_WORDS: 3;
/** In the order of `rf_method`. */
export const METHODS: readonly ["scan", "checkpoints", "window", "descent", "flags", "listing"];
export type RangeCall = (handle: number, start: number, end: number) => number;
export type RangeQuery = (handle: number, start: number, end: number, argument: number) => number;
export type Preparation = (ids: number, length: number, cardinality: number) => number;
export type Release = (handle: number) => void;
export type Exports = {
    memory: WebAssembly.Memory;
    _initialize?: (() => void) | undefined;
    start: () => number;
    allocate: (size: number) => number;
    release: Release;
    stageAddress: () => number;
    hashStage: (size: number, seed: bigint) => bigint;
    numberIntegers: (integers: number, length: number, isSigned: boolean) => number;
    numberWords: (words: number, length: number, type: number, seed: number, ids: number) => number;
    numberTexts: (bytes: number, length: number, seed: number, numbers: number) => number;
    clearTexts: () => void;
    orderRows: Preparation;
    lookUp: (numbers: number, length: number, table: number) => void;
    buildIndex: (ids: number, length: number, cardinality: number, layout: number, tau: number) => number;
    openIndex: (block: number, size: number) => number;
    openCounts: (counts: number, cardinality: number, firstRows: number, secondRows: number) => number;
    closeIndex: Release;
    at: (index: number, row: number) => number;
    selectRow: (index: number, id: number, k: number) => number;
    count: RangeQuery;
    majorities: RangeQuery;
    explain: RangeQuery;
    minority: RangeQuery;
    top: RangeQuery;
    distinct: RangeQuery;
    countDistinct: RangeCall;
    changes: (index: number, ...ranges: [number, number, number, number, k: number, byShare: boolean]) => number;
    tally: RangeCall;
    entropy: RangeCall;
    readIds: RangeCall;
    newMask: (length: number) => number;
    narrowMask: (mask: number, index: number, runs: number, runCount: number) => number;
    maskRank: (mask: number, row: number) => number;
    maskSelect: (mask: number, k: number) => number;
    gather: (index: number, mask: number, start: number, end: number) => number;
    buildMeasure: (index: number, keys: number, length: number, negatives: number) => number;
    measureSum: (measure: number, start: number, end: number, isMagnitude: boolean) => number;
    newSums: (index: number, measure: number) => number;
    freeSums: Release;
    sumsTop: RangeQuery;
    sumsMajorities: RangeQuery;
    sumsOf: RangeQuery;
    prepareQuantiles: Preparation;
    prepareDistinct: Preparation;
    prepareUniques: (values: number, ids: number, length: number, cardinality: number, idCount: number) => number;
    openPrepared: (block: number, size: number, index: number) => number;
    closePrepared: Release;
    quantiles: (index: number, prepared: number, start: number, end: number, ordered: number, length: number) => number;
    countUnder: (index: number, prepared: number, start: number, end: number, length: number) => number;
    countDistinctPrepared: RangeCall;
    uniquesTop: RangeQuery;
    uniquesOf: RangeQuery;
    uniquesList: RangeQuery;
    sortKeys: (keys: number, length: number, origins: number) => number;
    buildPoints: (keys: number, length: number) => number;
    openPoints: (block: number, size: number) => number;
    closePoints: Release;
    countKeys: (index: number, low: bigint, high: bigint) => number;
    countNumbers: RangeCall;
    keyAt: (index: number, position: number) => bigint;
    keyNear: (index: number, position: number, near: bigint) => bigint;
    readKeys: (index: number, start: number, end: number) => void;
};
