const MAX_QUOTED_LENGTH = 60;

/**
 * @param {number} count
 * @param {string} noun A noun whose plural adds an s.
 */
export function counted(count, noun) {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * Text from the file, cut to fit in a sentence.
 * @param {string} text
 */
export function quoted(text) {
  return `"${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}"`;
}

/**
 * @param {string[]} names
 * @param {number} [limit] How many to spell out.
 */
export function listed(names, limit = 3) {
  const items = names.slice(0, limit).map(quoted);
  if (names.length > limit) items.push(`${names.length - limit} more`);
  return new Intl.ListFormat('en-GB').format(items);
}

/**
 * @param {{ count: number, first: string }} tally
 * @param {string} noun
 * @param {string} where
 */
export function skipped({ count, first }, noun, where) {
  return count === 1
    ? `Skipped ${quoted(first)} ${where}.`
    : `Skipped ${counted(count, noun)} ${where}, starting with ${quoted(first)}.`;
}

/** @param {string} line */
export function cutOff(line) {
  return `Left out the end of the file, which is cut off: ${quoted(line.trim())}.`;
}

/**
 * @param {{ count: number, first: string }} tally
 * @param {string} column
 * @param {'number' | 'time'} kind
 */
export function misfits({ count, first }, column, kind) {
  return count === 1
    ? `Read ${quoted(first)} in column ${quoted(column)} as missing, because it is not a ${kind}.`
    : `Read ${counted(count, 'cell')} in column ${quoted(column)} as missing, because they are ` +
        `not ${kind}s. The first is ${quoted(first)}.`;
}
