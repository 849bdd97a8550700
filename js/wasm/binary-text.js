// The binary travels inside the JavaScript as text. Base64 would do, but it spreads a byte over its
// neighbours' letters, and gzips a third worse than this, where a byte is always the same letters.
//
// The most common bytes take one letter, and the rest an escape and a letter. The text starts with
// the 256 bytes in order of frequency.

const SINGLES = 88;

// From # to }, without the backslash, so that a string literal needs no escapes of its own.
const digitOf = (/** @type {number} */ code) => code - (code > 92 ? 36 : 35);
const letterOf = (/** @type {number} */ digit) =>
  String.fromCharCode(digit + (digit > 56 ? 36 : 35));

/** @param {Uint8Array} bytes */
export function encodeBinary(bytes) {
  const counts = new Array(256).fill(0);
  for (const byte of bytes) counts[byte]++;
  const byFrequency = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const numbers = [...byFrequency, ...bytes.map((byte) => byFrequency.indexOf(byte))];
  const escapeOf = (/** @type {number} */ number) =>
    number < SINGLES ? '' : letterOf(SINGLES - 1 + Math.floor(number / SINGLES));
  return numbers.map((number) => escapeOf(number) + letterOf(number % SINGLES)).join('');
}

/** @param {string} text */
export function decodeBinary(text) {
  const numbers = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; length++) {
    let number = digitOf(text.charCodeAt(at++));
    if (number >= SINGLES)
      number = (number - SINGLES + 1) * SINGLES + digitOf(text.charCodeAt(at++));
    numbers[length] = length < 256 ? number : numbers[number];
  }
  return numbers.slice(256, length);
}
