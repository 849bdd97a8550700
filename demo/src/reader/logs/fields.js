// Splits a line of a log at spaces, quotes and brackets.

/**
 * @typedef {object} Field
 * @property {'word' | 'quoted' | 'bracketed' | 'pair' | 'bar' | 'unclosed' | 'time'} kind A request
 *   counts as quoted even where it is not.
 * @property {string} text Without its quotes or brackets. Of a pair, the value.
 * @property {string} key Of a pair.
 * @property {number} end Where the rest of the line starts.
 */

export const METHODS = 'GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE';

const BARE_REQUEST = new RegExp(
  `(${METHODS}) +"?((?:/|https?://|(?<=CONNECT )\\S+:)[^\\s"]*)"?( HTTP/[\\d.]+)?(?!\\S)`,
  'y',
);
const [QUOTE, COMMA, BACKSLASH, LAST_DIGIT] = Array.from('",\\9', (mark) => mark.charCodeAt(0));
const KEY = /[A-Za-z_@][\w.@-]*=(?!=)/y;

const CLOSERS = new Map(Object.entries({ '[': ']', '<': '>', '{': '}' }));

/**
 * @param {string} text
 * @param {Field[]} [fields] To add to.
 */
export function splitFields(text, fields = []) {
  for (let field = nextField(text, 0); field; field = nextField(text, field.end))
    fields.push(field);
  return fields;
}

/**
 * @param {string} text
 * @param {number} from
 * @returns {Field | undefined}
 */
export function nextField(text, from) {
  let start = from;
  while (start < text.length && isSpace(text, start)) start++;
  if (start >= text.length) return undefined;
  const first = text.charCodeAt(start);
  if (first === QUOTE) return quotedField(text, start, '');

  if (first > LAST_DIGIT) {
    const closer = CLOSERS.get(text[start]);
    const close = closer ? closingBracket(text, start, closer) : -1;
    if (close > 0) {
      const end = text[close + 1] === ':' ? close + 2 : close + 1;
      return { kind: 'bracketed', text: text.slice(start + 1, close).trim(), key: '', end };
    }
    KEY.lastIndex = BARE_REQUEST.lastIndex = start;
    if (KEY.test(text)) {
      const at = KEY.lastIndex;
      const key = text.slice(start, at - 1);
      if (text[at] === '"') return quotedField(text, at, key);
      const end = endOfWord(text, at);
      return {
        kind: 'pair',
        text: text.slice(at, text[end - 1] === ',' ? end - 1 : end),
        key,
        end,
      };
    }
    const request = BARE_REQUEST.exec(text);
    if (request) {
      const [, method, path, protocol = ''] = request;
      return {
        kind: 'quoted',
        text: `${method} ${path}${protocol}`,
        key: '',
        end: BARE_REQUEST.lastIndex,
      };
    }
  }
  let end = endOfWord(text, start);
  // A list of addresses, as proxies write it, is one field.
  while (
    text.charCodeAt(end - 1) === COMMA &&
    /^[\d.:a-f, ]+ [\da-f]+[.:]/.test(text.slice(start, end + 6))
  ) {
    end = endOfWord(text, end + 1);
  }
  const word = text.slice(start, end);
  return { kind: word === '|' ? 'bar' : 'word', text: word, key: '', end };
}

/** @type {(text: string, at: number) => boolean} The end of the text counts too. */
function isSpace(text, at) {
  return at >= text.length || text.charCodeAt(at) <= 32;
}

/** @type {(text: string, start: number) => number} */
function endOfWord(text, start) {
  let end = start;
  while (end < text.length && text.charCodeAt(end) > 32) end++;
  return end;
}

/** @type {(text: string, start: number, key: string) => Field} */
function quotedField(text, start, key) {
  for (let at = text.indexOf('"', start + 1); at > 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === BACKSLASH) backslashes++;
    const end = at + 1 < text.length && text.charCodeAt(at + 1) === COMMA ? at + 2 : at + 1;
    if (backslashes % 2 === 0 && isSpace(text, end)) {
      return {
        kind: key ? 'pair' : 'quoted',
        text: unescaped(text.slice(start + 1, at)),
        key,
        end,
      };
    }
  }
  return { kind: 'unclosed', text: text.slice(start), key, end: text.length };
}

/** A longer field in brackets is not looked for, so that a line of brackets takes linear time. */
const MAX_BRACKETED_LENGTH = 2000;

/** @type {(text: string, start: number, closer: string) => number} Gives -1 if it is no field. */
function closingBracket(text, start, closer) {
  const limit = Math.min(text.length, start + MAX_BRACKETED_LENGTH);
  const [opening, closing] = [text.charCodeAt(start), closer.charCodeAt(0)];
  for (let at = start, depth = 0; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === opening) depth++;
    else if (code === closing && --depth === 0) {
      const next = text[at + 1] === ':' ? at + 2 : at + 1;
      return isSpace(text, next) || text[next] === text[start] ? at : -1;
    }
  }
  return -1;
}

const utf8 = new TextDecoder();

/**
 * Servers write the bytes of other characters as \xC3\xA9. Bytes that are no text stay as written.
 * @param {string} text From between quotes.
 */
export function unescaped(text) {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(["\\])|(?:\\x[\da-f]{2})+/gi, (escapes, character) => {
    if (character) return character;
    const bytes = Uint8Array.from(escapes.split('\\x').slice(1), (hex) => parseInt(hex, 16));
    const decoded = utf8.decode(bytes);
    return /[\p{Cc}\ufffd]/u.test(decoded) ? escapes : decoded.normalize();
  });
}
