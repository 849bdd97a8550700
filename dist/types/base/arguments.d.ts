/**
 * A value as an error message shows it.
 * @param {unknown} value
 */
export function show(value: unknown): string;
/**
 * @param {string} name
 * @param {string} allowed
 * @param {unknown} value
 */
export function mustBe(name: string, allowed: string, value: unknown): string;
/**
 * A `RangeError` for a number that is not allowed, and a `TypeError` for anything else.
 * @param {string} name
 * @param {string} allowed
 * @param {unknown} value
 */
export function numberError(name: string, allowed: string, value: unknown): RangeError;
/**
 * @param {string} name
 * @param {unknown} value
 * @param {number} most
 */
export function checkPosition(name: string, value: unknown, most: number): void;
/**
 * @param {unknown} start
 * @param {unknown} end
 * @param {number} length
 * @param {string} [whose] Such as "before's ".
 */
export function checkRange(start: unknown, end: unknown, length: number, whose?: string): void;
/**
 * Shows the signature of a query that lacks an argument, where a complaint about the first one
 * would mislead: in `topK(10)`, 10 is not meant as a start.
 * @param {unknown} last The last argument that may not be undefined.
 * @param {string} signature
 */
export function checkGiven(last: unknown, signature: string): void;
/**
 * Checks how many entries are wanted, and caps it at `most`.
 * @param {string} name
 * @param {number} value
 * @param {number} most
 */
export function checkedLimit(name: string, value: number, most: number): number;
/**
 * @param {string} name
 * @param {unknown} value
 * @param {readonly string[]} choices
 */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void;
/**
 * Refuses unknown names, since a misspelt option would otherwise be silently ignored.
 * @param {unknown} options
 * @param {readonly string[]} names
 * @param {string} [field] What errors call them.
 */
export function checkOptions(options: unknown, names: readonly string[], field?: string): void;
/**
 * @typedef {object} RowLimit
 * @property {number} rows
 * @property {string} holder What has the limit, such as "the fast layout".
 */
/**
 * @param {string} name
 * @param {number} length
 * @param {RowLimit} limit
 */
export function checkLength(name: string, length: number, { rows, holder }: RowLimit): void;
export function isPromise(value: any): boolean;
export type RowLimit = {
    rows: number;
    /**
     * What has the limit, such as "the fast layout".
     */
    holder: string;
};
