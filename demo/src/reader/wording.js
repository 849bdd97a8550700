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
