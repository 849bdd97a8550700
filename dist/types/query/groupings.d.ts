/**
 * @param {unknown} by
 * @param {Context} context
 */
export function readGroupings(by: unknown | undefined, context: Context): NamedGrouping[];
/**
 * The column whose values are the groups: a table's own, or one that `prepare` derives.
 * @param {NamedGrouping[]} groupings
 * @returns Undefined where the groups are ranges of rows.
 */
export function groupColumnOf(groupings: NamedGrouping[]): {
    name: string;
    isDerived: boolean;
} | undefined;
/**
 * Two with the same form and details group rows alike.
 */
export type NamedGrouping = Grouping & {
    name: string;
    form: "column" | "every" | "part" | "bin";
    details: unknown[];
};
import type { Context } from './fields.js';
import type { Grouping } from '../engine/axes.js';
