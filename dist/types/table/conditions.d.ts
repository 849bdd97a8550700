/**
 * @param {string} field
 * @param {number} depth
 */
export function checkDepth(field: string, depth: number): void;
/**
 * @param {any} condition
 * @param {Subject} subject
 * @param {number} depth
 * @returns {Test}
 */
export function readCondition(condition: any, subject: Subject, depth: number): Test;
export function zoned(value: unknown, { sample, zone }: Pick<Subject, "sample" | "zone">): unknown;
/**
 * The ids that meet a condition, as runs: the rising bounds at which ids start and stop meeting it.
 * `candidates` gives the only ids that matter.
 * `least` is a number that every value which meets it reaches.
 */
export type Test = ((dictionary: Dictionary, candidates: () => Iterable<number>) => number[]) & {
    least?: number;
};
/**
 * A filter's parts as they are read, by which a later request can find its masks.
 */
export type Transcript = {
    words: string[];
    hasFunction: boolean;
};
/**
 * What a condition is on. A test outlives the dictionary that it was checked against, so it must
 * not keep this.
 */
export type Subject = {
    label: string;
    sample: Dictionary;
    zone?: import("../values/zone.js").Zone | undefined;
    transcript: Transcript;
};
import type { Dictionary } from '../values/dictionary.js';
