/** The values of one column that lead in some row group, by rows or by a sum. */
export class Leaders {
    /** @param {Term[]} terms */
    constructor(terms: Term[]);
    /**
     * Takes the next row group, in order of time.
     * @param {{ set: GroupSet, evaluation: Evaluation }} values
     */
    add({ set, evaluation: all }: {
        set: GroupSet;
        evaluation: Evaluation;
    }): void;
    /** The dictionary of all the leaders, and for each row group the ids to list, rising. */
    finish(): {
        dictionary: import("../../internal.js").Dictionary;
        listed: number[][];
    };
    #private;
}
export type Leader = {
    value: Value;
    /**
     * What it scored in the row groups that it leads, or 0 if that is less.
     */
    merit: number;
    /**
     * Those of the row groups that it leads, rising.
     */
    positions: number[];
};
import type { GroupSet } from '../../engine/group-sets.js';
import type { Evaluation } from '../../engine/evaluation.js';
import type { Term } from '../../engine/evaluation.js';
import type { Value } from '../../types.js';
