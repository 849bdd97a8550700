// Turns spelled numbers into numbers, but only when nothing that tells values apart is lost.

/** @typedef {'.' | ','} DecimalMark */

// Leading zeros, a plus sign and forms such as 2310009E13 belong to codes, so they do not match.
const SPELLINGS = {
  '.': /^-?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,' \u00a0\u202f]\d{3})+)(?:\.\d+)?|\.\d+|\d(?:\.\d+)?[eE][-+]?\d+)$/,
  ',': /^-?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[. \u00a0\u202f]\d{3})+)(?:,\d+)?|\d(?:,\d+)?[eE][-+]?\d+)$/,
};
const GROUP_SEPARATORS = { '.': /[,'\s]/g, ',': /[.\s]/g };

const NON_FINITE = new Map([
  ['nan', NaN],
  ['inf', Infinity],
  ['-inf', -Infinity],
  ['infinity', Infinity],
  ['-infinity', -Infinity],
]);

/** A double holds any decimal of this many digits. */
const EXACT_DIGITS = 15;
const BARE = new RegExp(`^[-.\\d]{1,${EXACT_DIGITS}}$`);

/** @param {string} text */
export function isMissingMarker(text) {
  return text.length < 5 && /^(|--?|–|—|na|#?n\/a|null|\\N)$/i.test(text);
}

/**
 * What a spreadsheet shows in place of a formula's result.
 * @param {string} text
 */
export function isFormulaError(text) {
  return /^#(DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC)!$|^#NAME\?$/.test(text);
}

/** @param {string} text */
export function looksLikeNumber(text) {
  return /^[-+]?[.,]?\d[\d.,]*(?:e[-+]?\d+)?$/i.test(text);
}

/**
 * The decimal marks under which every text is a number: both for 12 or 1,234, and one for 1,5.
 * @param {(string | null)[]} texts
 * @returns {DecimalMark[]}
 */
export function possibleDecimalMarks(texts) {
  if (texts.every((text) => text === null || /^[1-9]\d*$/.test(text))) return ['.', ','];
  if (arePhoneNumbers(texts)) return [];
  return /** @type {DecimalMark[]} */ (['.', ',']).filter((mark) =>
    texts.every(
      (text) => text === null || SPELLINGS[mark].test(text) || NON_FINITE.has(text.toLowerCase()),
    ),
  );
}

/**
 * @param {(string | null)[]} texts
 * @param {DecimalMark} mark One of their `possibleDecimalMarks`.
 * @param {boolean} areQuantities So 1.1 and 1.10 are the same, which as versions they are not.
 * @returns {(number | null)[] | (bigint | null)[] | undefined} Undefined if there would be a loss.
 */
export function parseNumbers(texts, mark, areQuantities) {
  // Most columns hold only short, bare numbers, which need neither cleaning nor a check for loss.
  const areBare = mark === '.' && texts.every((text) => text === null || BARE.test(text));
  const decimals = areBare
    ? texts
    : texts.map((text) => text && text.replace(GROUP_SEPARATORS[mark], '').replace(',', '.'));
  if (!areQuantities && mark === '.' && differByTrailingZeros(decimals)) return undefined;

  // Adding 0 turns -0 into 0.
  if (areBare) return decimals.map((decimal) => (decimal === null ? null : Number(decimal) + 0));
  if (decimals.every((decimal) => decimal === null || fitsDouble(decimal))) {
    return decimals.map((decimal) => (decimal === null ? null : toNumber(decimal)));
  }
  if (decimals.every((decimal) => decimal === null || fitsInt64(decimal))) {
    return decimals.map((decimal) => (decimal === null ? null : BigInt(decimal)));
  }
  return undefined;
}

/** @param {string} decimal */
function toNumber(decimal) {
  return Number(decimal) || (NON_FINITE.get(decimal.toLowerCase()) ?? 0);
}

/**
 * Whether both 1.1 and 1.10 occur, as they do in a column of versions or sections.
 * @param {(string | null)[]} decimals
 */
function differByTrailingZeros(decimals) {
  const unpadded = new Set();
  for (const decimal of decimals) {
    const match =
      decimal?.endsWith('0') && decimal.includes('.') && /^(.*\.\d*[1-9])0+$/.exec(decimal);
    if (match) unpadded.add(match[1]);
  }
  return unpadded.size > 0 && decimals.some((decimal) => unpadded.has(decimal));
}

/** @param {string} decimal */
function fitsDouble(decimal) {
  if (decimal.length <= EXACT_DIGITS && !/e/i.test(decimal)) return true;
  const number = Number(decimal);
  if (/^-?\d+$/.test(decimal)) return Number.isSafeInteger(number);

  const digits = significantDigits(decimal);
  if (digits === significantDigits(String(number))) return true;
  // C and NumPy print more digits than a double needs, but they are the double's own.
  const precision = Math.min(Math.max(digits.length, 1), 100);
  return digits === significantDigits(number.toPrecision(precision));
}

/** @param {string} decimal */
function significantDigits(decimal) {
  return decimal.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

/** @param {string} decimal */
function fitsInt64(decimal) {
  return /^-?\d{1,19}$/.test(decimal) && BigInt.asIntN(64, BigInt(decimal)) === BigInt(decimal);
}

/**
 * Amounts in the hundreds of millions seldom all have the same length.
 * @param {(string | null)[]} texts
 */
function arePhoneNumbers(texts) {
  return texts.every((text) => text === null || /^\d{3} \d{3} \d{3}$/.test(text));
}
