export namespace PURPOSE {
    let quantile: number;
    let countDistinct: number;
    let uniques: number;
    let quantileByValue: number;
    let sums: number;
}
/** In the order of `rf_word_type`. */
export const WORD_TYPES: string[];
/** The negated `rf_status` of a block that does not open. */
export const CORRUPT: -2;
export const STAGE_BYTES: number;
/** The 32-bit words in an `rf_entry` (value, count, first) or an `rf_change`. */
export const ENTRY_WORDS: 3;
/** In the order of `rf_method`. */
export const METHODS: readonly ["scan", "checkpoints", "window", "descent", "flags", "listing"];
export type RangeCall = (handle: number, start: number, end: number) => number;
export type RangeQuery = (handle: number, start: number, end: number, argument: number) => number;
export type KeptRead = (handle: number, mask: number, start: number, end: number, stage: number) => number;
export type ScoreQuery = (purpose: number, handle: number, start: number, end: number, argument: number) => number;
export type IdsCall = (ids: number, length: number, cardinality: number) => number;
/**
 * Returns an `rf_status` as it is.
 */
export type Aggregate = (rows: number, scores: number) => number;
export type Release = (handle: number) => void;
export type ListedExports = {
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
    orderRows: IdsCall;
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
    readIds: KeptRead;
    newMask: (length: number) => number;
    narrowMask: (mask: number, index: number, runs: number, runCount: number) => number;
    keepMaskRows: (mask: number, start: number, end: number) => void;
    subtractMask: (mask: number, dropped: number) => void;
    maskRank: (mask: number, row: number) => number;
    maskSelect: (mask: number, k: number) => number;
    gather: (index: number, mask: number, start: number, end: number) => number;
    buildAmounts: (index: number, keys: number, length: number, negatives: number) => number;
    sumAmounts: (amounts: number, start: number, end: number, isMagnitude: boolean) => number;
    newSums: (index: number, amounts: number) => number;
    freeSums: Release;
    sumsMajorities: RangeQuery;
    prepare: (purpose: number, values: number, length: number, cardinality: number, ids: number, idCount: number) => number;
    openPrepared: (block: number, size: number, index: number) => number;
    closePrepared: Release;
    quantiles: (index: number, prepared: number, start: number, end: number, ordered: number, length: number) => number;
    countUnder: (index: number, prepared: number, start: number, end: number, length: number) => number;
    quantilesOf: (prepared: number, start: number, end: number, ordered: number, share: number, values: number, length: number) => void;
    countUnderOf: (prepared: number, start: number, end: number, value: number, id: number) => number;
    countDistinctPrepared: RangeCall;
    topScores: ScoreQuery;
    scoreOf: ScoreQuery;
    listUniques: RangeQuery;
    renumber: IdsCall;
    uniteWords: (words: number, type: number, ends: number, listCount: number, ids: number) => number;
    uniteTexts: (list: number, ends: number, listCount: number, ids: number, places: number) => number;
    countGroups: (groups: number, weights: number, length: number, counts: number) => void;
    splitGroups: (groups: number, ids: number, length: number, idCount: number, narrow: number, wide: number) => void;
    chooseGroups: (groups: number, length: number, places: number, rows: number, newGroups: number) => void;
    firstRows: (ids: number, keys: number, length: number, idCount: number, firsts: number) => number;
    groupedRows: (groups: number, ids: number, counts: number, length: number, groupCount: number, idCount: number, keys: number, negatives: number, share: number, smallIntegers: number) => number;
    sortKeys: (keys: number, length: number, origins: number) => number;
    buildPoints: (keys: number, length: number) => number;
    openPoints: (block: number, size: number) => number;
    closePoints: Release;
    countKeys: (index: number, low: bigint, high: bigint) => number;
    countNumbers: RangeCall;
    keyAt: (index: number, position: number) => bigint;
    keyNear: (index: number, position: number, near: bigint) => bigint;
    readKeys: KeptRead;
};
export type AggregateName = `group${Capitalize<string>}`;
export type Exports = ListedExports & Record<AggregateName, Aggregate>;
