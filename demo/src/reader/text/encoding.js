/** @import { Context } from '../types.js' */

/** @typedef {(bytes: Uint8Array, isLast: boolean) => string} Decoder Takes a file piece by piece. */

/** The encodings that nothing in a file tells apart. */
const CHOICES = Object.entries({
  '': 'Windows-1252',
  macintosh: 'Western (Mac)',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Chinese (GB 18030)',
  big5: 'Chinese (Big5)',
  'euc-kr': 'Korean',
}).map(([value, label]) => ({ value, label }));

/**
 * @param {Uint8Array} head The file's first bytes.
 * @returns {string} A `TextDecoder` label.
 */
export function detectEncoding(head) {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';

  // Without a mark, UTF-16 shows in its digits, separators and line ends: one byte of each is 0.
  const zeros = [0, 0];
  head.forEach((byte, offset) => {
    if (byte === 0) zeros[offset % 2]++;
  });
  const [even, odd] = zeros;
  if (even + odd < Math.max(2, head.length / 20)) return 'utf-8';
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : 'utf-8';
}

/**
 * @param {string} encoding
 * @param {Context} context
 * @returns {Decoder}
 */
export function createDecoder(encoding, context) {
  const decoder = new TextDecoder(encoding);
  if (decoder.encoding === 'utf-8') return createForgivingUtf8Decoder(context);
  if (context.options.encoding) offerEncodings(context);
  context.note(`Read the text as ${decoder.encoding.toUpperCase()}.`);
  return (bytes, isLast) =>
    decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : '');
}

/**
 * Decodes UTF-8, and whatever is not valid UTF-8 as Windows-1252. That serves files in either
 * encoding, and those that were edited in both, in one pass.
 * @param {Context} context
 * @returns {Decoder}
 */
function createForgivingUtf8Decoder(context) {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let heldBack = new Uint8Array(0);

  return (piece, isLast) => {
    const bytes = new Uint8Array(heldBack.length + piece.length);
    bytes.set(heldBack);
    bytes.set(piece, heldBack.length);
    // No character of either encoding goes on past an ASCII byte.
    const end = isLast ? bytes.length : bytes.findLastIndex((byte) => byte < 0x80) + 1;
    heldBack = bytes.slice(end);
    try {
      return strict.decode(bytes.subarray(0, end));
    } catch {
      offerEncodings(context);
      context.note(
        'Read the characters that are not UTF-8 as Windows-1252 (Western European).',
        'guess',
      );
      return decodeMixed(bytes.subarray(0, end));
    }
  };
}

/** @param {Context} context */
function offerEncodings({ options, guess }) {
  guess({ option: 'encoding', label: 'Encoding', value: options.encoding ?? '', choices: CHOICES });
}

/** @param {Uint8Array} bytes */
function decodeMixed(bytes) {
  const utf8 = new TextDecoder();
  // Unless told to stream, some versions of Node decode Latin-1 instead, and lose the euro sign.
  const legacy = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return legacy.replace(/[\u0080-\uffff]{2,}/g, (run, offset) => {
    const decoded = utf8.decode(bytes.subarray(offset, offset + run.length));
    return decoded.includes('\ufffd') ? run : decoded;
  });
}
