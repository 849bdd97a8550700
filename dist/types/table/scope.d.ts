/** @import { Column } from '../columns/column.js' */
/** @import { ScoresByValue } from '../engine/merged-scores.js' */
/** @import { Ranking } from '../measures/score-index.js' */
/** @import { Clause } from './filter.js' */
/** @import { ReadableStore, Store } from './store.js' */
/** @typedef {Column | MergedColumn} Series */
/**
 * As much of a scope as a request reads.
 * @typedef {Pick<Scope, 'view' | 'use' | 'length' | 'extremes' | 'sequence' | 'series'>
 *   & { store: ReadableStore }} ReadableScope
 */
/**
 * The rows that a table or a view has now, and what answers for them: a segment's own index while
 * there is one whole segment, and otherwise the planner.
 */
export class Scope {
    /**
     * @param {Store} store
     * @param {View} [view]
     */
    constructor(store: Store, view?: View);
    store: Store;
    view: View | undefined;
    get isFreed(): boolean;
    use(): number;
    /** Throws once freed. */
    get planner(): Planner;
    get sequence(): Sequence;
    get length(): number;
    get extremes(): import("../segments/sequence.js").Extremes | undefined;
    get byteLength(): number;
    /**
     * Filters the rows now, so that a test that throws does so here.
     * @param {Clause} clause
     */
    where(clause: Clause): Scope;
    /**
     * @param {string} columnName
     * @returns {Series}
     */
    series(columnName: string): Series;
    /**
     * @template E
     * @param {Ranking<E>} ranking
     * @param {[column: string, other: string]} names
     */
    pair<E>(ranking: Ranking<E>, column: string, other: string): ScoredPair<E>;
    /**
     * @template E
     * @param {ScoredPair<E>} pair
     * @returns {ScoresByValue<E>}
     */
    scores<E>(pair: ScoredPair<E>): ScoresByValue<E>;
    /** A view builds the table's layout for the columns that it has been asked about. */
    optimize(): void;
    /** Frees all that has been derived for it. */
    release(): void;
    free(): void;
    #private;
}
export type Series = Column | MergedColumn;
/**
 * As much of a scope as a request reads.
 */
export type ReadableScope = Pick<Scope, "view" | "use" | "length" | "extremes" | "sequence" | "series"> & {
    store: ReadableStore;
};
import type { Store } from './store.js';
import { View } from './views.js';
import { Planner } from '../engine/planner.js';
import { Sequence } from '../segments/sequence.js';
import type { Clause } from './filter.js';
import type { Ranking } from '../measures/score-index.js';
import { ScoredPair } from '../engine/merged-scores.js';
import type { ScoresByValue } from '../engine/merged-scores.js';
import type { Column } from '../columns/column.js';
import { MergedColumn } from '../engine/merged-column.js';
import type { ReadableStore } from './store.js';
