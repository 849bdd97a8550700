/**
 * @param {unknown} measures
 * @param {Context} context
 * @param {(measure: { where?: unknown, range?: unknown }, field: string) => number} blockOf
 */
export function readMeasures(measures: unknown, context: Context, blockOf: (measure: {
    where?: unknown;
    range?: unknown;
}, field: string) => number): NamedMeasure[];
export type NamedMeasure = {
    name: string;
    term: Term;
    /**
     * Tells the kind of its values.
     */
    sample: Dictionary;
    /**
     * What it needs from a column.
     */
    measured: Measured[];
};
import type { Context } from './fields.js';
import type { Term } from '../engine/evaluation.js';
import { Dictionary } from '../values/dictionary.js';
import type { Measured } from '../engine/evaluation.js';
