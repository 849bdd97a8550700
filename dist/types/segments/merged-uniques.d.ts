/**
 * Uniques across segments. One id may come in several, so their figures only bound the true one,
 * which takes marking each segment's ids under one numbering.
 */
export class MergedUniques {
    /**
     * @param {Sequence} sequence
     * @param {(segment: AnySegment) => ColumnUniques} uniquesOf
     * @param {Name} idName
     * @param {JointNumbering} numbering Of the ids.
     */
    constructor(sequence: Sequence, uniquesOf: (segment: AnySegment) => ColumnUniques, idName: Name, numbering: JointNumbering);
    topK(start: number, end: number, k: number): UniquesEntry<Value>[];
    entry(start: number, end: number, value: unknown): UniquesEntry<Value> | undefined;
    #private;
}
import type { Value } from '../types.js';
import type { UniquesEntry } from '../types.js';
import type { Sequence } from './sequence.js';
import type { AnySegment } from './sequence.js';
import type { ColumnUniques } from '../columns/column-uniques.js';
import type { Name } from './segment.js';
import type { JointNumbering } from './joint-numbering.js';
