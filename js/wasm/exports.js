// The types of wasm/exports.c, which says what each function returns and replies.

/** @typedef {(handle: number, start: number, end: number) => number} RangeCall */
/** @typedef {(handle: number, start: number, end: number, argument: number) => number} RangeQuery */
/** @typedef {(handle: number, mask: number, start: number, end: number, stage: number) => number} KeptRead */
/** @typedef {(purpose: number, handle: number, start: number, end: number, argument: number) => number} ScoreQuery */
/** @typedef {(ids: number, length: number, cardinality: number) => number} IdsCall */
/** @typedef {(rows: number, scores: number) => number} Aggregate Returns an `rf_status` as it is. */
/** @typedef {(handle: number) => void} Release */

/**
 * @typedef {object} ListedExports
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
 * @property {IdsCall} orderRows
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
 * @property {KeptRead} readIds
 *
 * @property {(length: number) => number} newMask
 * @property {(mask: number, index: number, runs: number, runCount: number) => number} narrowMask
 * @property {(mask: number, start: number, end: number) => void} keepMaskRows
 * @property {(mask: number, dropped: number) => void} subtractMask
 * @property {(mask: number, row: number) => number} maskRank
 * @property {(mask: number, k: number) => number} maskSelect
 * @property {(index: number, mask: number, start: number, end: number) => number} gather
 *
 * @property {(index: number, keys: number, length: number, negatives: number) => number} buildAmounts
 * @property {(amounts: number, start: number, end: number, isMagnitude: boolean) => number} sumAmounts
 * @property {(index: number, amounts: number) => number} newSums
 * @property {Release} freeSums
 * @property {RangeQuery} sumsMajorities
 *
 * @property {(purpose: number, values: number, length: number, cardinality: number, ids: number, idCount: number) => number} prepare
 * @property {(block: number, size: number, index: number) => number} openPrepared
 * @property {Release} closePrepared
 * @property {(index: number, prepared: number, start: number, end: number, ordered: number, length: number) => number} quantiles
 * @property {(index: number, prepared: number, start: number, end: number, length: number) => number} countUnder
 * @property {(prepared: number, start: number, end: number, ordered: number, share: number, values: number, length: number) => void} quantilesOf
 * @property {(prepared: number, start: number, end: number, value: number, id: number) => number} countUnderOf
 * @property {RangeCall} countDistinctPrepared
 * @property {ScoreQuery} topScores
 * @property {ScoreQuery} scoreOf
 * @property {RangeQuery} listUniques
 *
 * @property {IdsCall} renumber
 * @property {(words: number, type: number, ends: number, listCount: number, ids: number) => number} uniteWords
 * @property {(list: number, ends: number, listCount: number, ids: number, places: number) => number} uniteTexts
 * @property {(groups: number, weights: number, length: number, counts: number) => void} countGroups
 * @property {(groups: number, ids: number, length: number, idCount: number, narrow: number, wide: number) => void} splitGroups
 * @property {(groups: number, length: number, places: number, rows: number, newGroups: number) => void} chooseGroups
 * @property {(ids: number, keys: number, length: number, idCount: number, firsts: number) => number} firstRows
 * @property {(groups: number, ids: number, counts: number, length: number, groupCount: number, idCount: number, keys: number, negatives: number, share: number, smallIntegers: number) => number} groupedRows
 *
 * @property {(keys: number, length: number, origins: number) => number} sortKeys
 * @property {(keys: number, length: number) => number} buildPoints
 * @property {(block: number, size: number) => number} openPoints
 * @property {Release} closePoints
 * @property {(index: number, low: bigint, high: bigint) => number} countKeys
 * @property {RangeCall} countNumbers
 * @property {(index: number, position: number) => bigint} keyAt
 * @property {(index: number, position: number, near: bigint) => bigint} keyNear
 * @property {KeptRead} readKeys
 */

/** @typedef {`group${Capitalize<string>}`} AggregateName */
/** @typedef {ListedExports & Record<AggregateName, Aggregate>} Exports */

/** What a derived structure is for, in the order of `purpose`. */
export const PURPOSE = { quantile: 0, countDistinct: 1, uniques: 2, quantileByValue: 3, sums: 4 };

/** In the order of `rf_word_type`. */
export const WORD_TYPES = ['Float64Array', 'BigInt64Array', 'BigUint64Array'];

/** The negated `rf_status` of a block that does not open. */
export const CORRUPT = -2;

export const STAGE_BYTES = 2 ** 16;

/** The 32-bit words in an `rf_entry` (value, count, first) or an `rf_change`. */
export const ENTRY_WORDS = 3;

/** In the order of `rf_method`. */
export const METHODS = /** @type {const} */ ([
  'scan',
  'checkpoints',
  'window',
  'descent',
  'flags',
  'listing',
]);
