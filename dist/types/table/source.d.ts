/**
 * @param {any} data An Arrow table, an array of row objects or an object of columns.
 * @param {import('../arguments.js').RowLimit} limit
 * @returns {Source}
 */
export function sourceOf(data: any, limit: import("../arguments.js").RowLimit): Source;
/**
 * @param {string} name
 * @param {readonly string[]} names
 */
export function missingColumn(name: string, names: readonly string[]): RangeError;
export type Source = {
    names: () => string[];
    has: (name: string) => boolean;
    column: (name: string) => unknown;
};
