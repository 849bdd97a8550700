// A brief run takes a sample of the largest matrices, and leaves out the longest columns.
export const IS_BRIEF = process.env.BRIEF === '1';
