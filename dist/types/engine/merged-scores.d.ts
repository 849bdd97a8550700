/**
 * A pair's scores in a view, or across segments.
 * @template E
 * @param {Planner} planner
 * @param {ScoredPair<E>} pair
 * @returns {ScoresByValue<E>}
 */
export function mergedScores<E>(planner: Planner, pair: ScoredPair<E>): ScoresByValue<E>;
/** @import { Sum } from '../columns/unit.js' */
/** @import { Combination } from '../measures/ranking.js' */
/** @import { Ranking, ScoreIndex } from '../measures/score-index.js' */
/** @import { Name } from '../segments/segment.js' */
/** @import { AnySegment } from '../segments/sequence.js' */
/** @import { Value } from '../types.js' */
/** @import { Planner } from './planner.js' */
/** @import { Scan } from './scan.js' */
/**
 * What answers for a measure by value: an index, a scan, or the planner over both.
 * @template E
 * @typedef {Pick<ScoreIndex<E>, 'topK' | 'entry' | 'candidates'>} ScoresByValue
 */
/**
 * A measure of one column for each value of another. The indexes that it builds depend on it.
 * @template E
 */
export class ScoredPair<E> {
    /**
     * @param {Ranking<E>} ranking
     * @param {[column: string, other: string]} names
     * @param {{ resolve(name: string): Name }} table
     * @param {boolean} scansFirst Whether its first question may be its only one, as after a click.
     */
    constructor(ranking: Ranking<E>, names: [column: string, other: string], table: {
        resolve(name: string): Name;
    }, scansFirst: boolean);
    ranking: Ranking<E>;
    columnNames: [column: string, other: string];
    /** What segments call its columns now. */
    get names(): Name[];
    /**
     * @param {AnySegment} segment
     * @returns {ScoreIndex<E> | undefined}
     */
    index(segment: AnySegment): ScoreIndex<E> | undefined;
    /**
     * @template T
     * @param {Scan} scan
     * @param {number} _firstRows
     * @param {(scanned: ScoresByValue<E>) => T} use
     */
    scan<T>(scan: Scan, _firstRows: number, use: (scanned: ScoresByValue<E>) => T): T;
    #private;
}
/**
 * What answers for a measure by value: an index, a scan, or the planner over both.
 */
export type ScoresByValue<E> = Pick<ScoreIndex<E>, "topK" | "entry" | "candidates">;
import type { Planner } from './planner.js';
import type { Ranking } from '../measures/score-index.js';
import type { Name } from '../segments/segment.js';
import type { AnySegment } from '../segments/sequence.js';
import type { ScoreIndex } from '../measures/score-index.js';
import type { Scan } from './scan.js';
