/**
 * The four weeks of flights on which the page opens. They have a small table of their own.
 * @type {import('../types.js').Span}
 */
export const OPENING_RANGE = [Date.UTC(2001, 2, 5), Date.UTC(2001, 3, 2)];
