/// <reference lib="esnext.disposable" preserve="true" />
export { FrequencyIndex } from './frequency-index.js';
export { FrequencyTable } from './frequency-table.js';
export { PointIndex } from './point-index.js';

/**
 * @template T
 * @typedef {import('./types.js').Entry<T>} Entry
 */
/**
 * @template T
 * @typedef {import('./types.js').DistinctEntry<T>} DistinctEntry
 */
/**
 * @template T
 * @typedef {import('./types.js').Explanation<T>} Explanation
 */
/** @typedef {import('./types.js').Value} Value */
/** @typedef {import('./types.js').Key} Key */
/** @typedef {import('./types.js').Bound} Bound */
/** @typedef {import('./types.js').Layout} Layout */
/** @typedef {import('./types.js').Method} Method */
/** @typedef {import('./types.js').Threshold} Threshold */
/** @typedef {import('./types.js').IndexOptions} IndexOptions */
/** @typedef {import('./types.js').TableOptions} TableOptions */
/** @typedef {import('./types.js').TimeUnit} TimeUnit */
/** @typedef {import('./types.js').ShareThreshold} ShareThreshold */
/**
 * @template T
 * @typedef {import('./types.js').UniquesEntry<T>} UniquesEntry
 */
/**
 * @template T
 * @typedef {import('./types.js').Change<T>} Change
 */
/**
 * @template T
 * @typedef {import('./types.js').Condition<T>} Condition
 */
/**
 * @template Row
 * @typedef {import('./types.js').Filter<Row>} Filter
 */
/**
 * @template T
 * @template [S=number]
 * @typedef {import('./types.js').SumEntry<T, S>} SumEntry
 */
/**
 * @template [T=Value]
 * @template [S=number]
 * @typedef {import('./sums.js').Sums<T, S>} Sums
 */
/**
 * @template [T=Value]
 * @typedef {import('./uniques.js').Uniques<T>} Uniques
 */
/**
 * @template [Row=Record<string, Value>]
 * @typedef {import('./query-types.js').QueryRequest<Row>} QueryRequest
 */
/**
 * @template [Row=Record<string, Value>]
 * @typedef {import('./query-types.js').SelectRequest<Row>} SelectRequest
 */
/**
 * @template [Row=Record<string, Value>]
 * @typedef {import('./query-types.js').Grouping<Row>} Grouping
 */
/**
 * @template [Row=Record<string, Value>]
 * @typedef {import('./query-types.js').Measure<Row>} Measure
 */
/**
 * @template [Row=Record<string, Value>]
 * @typedef {import('./query-types.js').Measures<Row>} Measures
 */
/**
 * @template [Time=Key]
 * @typedef {import('./query-types.js').Description<Time>} Description
 */
/**
 * @template {string} [Name=string]
 * @typedef {import('./query-types.js').Sort<Name>} Sort
 */
/** @typedef {import('./query-types.js').TimeRange} TimeRange */
/** @typedef {import('./query-types.js').Period} Period */
/** @typedef {import('./query-types.js').TimePart} TimePart */
/** @typedef {import('./query-types.js').ColumnKind} ColumnKind */
