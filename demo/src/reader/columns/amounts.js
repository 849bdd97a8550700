// Separates numbers from the currency signs and units that are written with them.

/** @import { DecimalMark } from './numbers.js' */

import { sampleOf } from '../times/texts.js';

const SIGN = String.raw`[A-Z]{0,3}\p{Sc}|%|\p{L}{1,3}\.?`;
const AMOUNT = new RegExp(
  String.raw`^(\()?([-+−–])?\s?(${SIGN})?\s*(\()?([-+−–])?(\d(?:[\d.,'’\s]*\d)?|\.\d+|-)([-+−–])?\)?\s?(${SIGN})?\)?$`,
  'u',
);

const CREDIT_OR_DEBIT = /(?<!\p{L}) ?([CD])R$/iu;
const MAX_AMOUNT_LENGTH = 40;

const DURATION = /^(?:\d+(?:\.\d+)? ?(?:ns|[uµμ]s|ms|s|m|h))+$/;
/** @type {Record<string, number>} */
const NANOSECONDS = { ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 3.6e12 };

/** @type {Set<string> | undefined} */
let currencyNames;

/**
 * @typedef {object} Amount
 * @property {string} digits With their separators.
 * @property {string} prefix
 * @property {string} suffix
 * @property {'' | '+' | '-' | '()' | 'CR' | 'DR'} direction
 */

/**
 * @param {string} text
 * @returns {Amount | undefined}
 */
export function parseAmount(text) {
  if (text.length >= MAX_AMOUNT_LENGTH) return undefined;
  const side = text.endsWith('R') || text.endsWith('r') ? CREDIT_OR_DEBIT.exec(text) : null;
  const match = AMOUNT.exec(side ? text.slice(0, side.index).trimEnd() : text);
  if (!match) return undefined;
  const [all, open, outer, prefix = '', innerOpen, inner, digits, last, suffix = ''] = match;
  const isBracketed = Boolean(open ?? innerOpen);
  if (isBracketed !== all.includes(')') || (prefix === '%' && suffix)) return undefined;
  // Letters that touch their digits, as in "R2" and "TOP-10", are a code.
  if (prefix && /^\p{L}+$/u.test(prefix) && !/\s|[.,]\d\d$/.test(all)) return undefined;
  // In accounts, a dash after the currency is a zero.
  if (digits === '-' && !prefix && !suffix) return undefined;

  const written = outer ?? inner ?? last ?? '';
  const plain = isBracketed ? '()' : written === '' || written === '+' ? written : '-';
  return {
    digits: digits === '-' ? '0' : digits.replace(/[’\s]/g, plainSeparator),
    prefix,
    suffix,
    direction: side ? (/c/i.test(side[1]) ? 'CR' : 'DR') : plain,
  };
}

/** @param {string} separator */
function plainSeparator(separator) {
  return separator === '’' ? "'" : '\u00a0';
}

/**
 * Debits are negative. A statement that marks only its credits lists spending as positive.
 * @param {Set<Amount['direction'] | undefined>} directions All that a column has.
 * @returns {Amount['direction'][]}
 */
export function negativesAmong(directions) {
  const marksOnlyCredits = directions.has('CR') && directions.has('') && !directions.has('DR');
  return ['-', '()', marksOnlyCredits ? 'CR' : 'DR'];
}

/**
 * @typedef {object} Amounts
 * @property {(string | null)[]} texts The bare numbers.
 * @property {string[]} signs The currencies or units.
 * @property {DecimalMark} [mark] The one that goes with the currency.
 * @property {string} [negative] "CR" or "DR", if either occurs.
 */

/**
 * @param {(string | null)[]} texts
 * @returns {Amounts | undefined} If all the texts are amounts, and some are more than digits.
 */
export function splitAmounts(texts) {
  if (!sampleOf(texts).every(parseAmount)) return undefined;
  const amounts = texts.map((text) => (text === null ? null : parseAmount(text)));
  if (amounts.includes(undefined)) return undefined;
  const present = amounts.filter((amount) => amount != null);
  const signs = new Set(present.map(({ prefix, suffix }) => prefix + suffix).filter(Boolean));
  const directions = new Set(present.map(({ direction }) => direction));
  const hasFractions = present.some(({ digits }) => /\d[.,]\d/.test(digits));
  const hasPrefix = present.some(({ prefix }) => prefix);

  /** @param {string} sign */
  const isUnit = (sign) => isSymbol(sign) || ((hasFractions || !hasPrefix) && isCurrencyName(sign));
  // Whole numbers that all have a plus, or all have brackets, are phone numbers and their codes.
  const [only, second] = directions;
  const areCodes =
    signs.size === 0 && !hasFractions && second === undefined && ['', '+', '()'].includes(only);
  const areLong = present.some(({ digits, direction }) => direction === '+' && digits.length > 8);
  const arePhones = areLong && signs.size === 0 && !hasFractions && !directions.has('-');
  if (areCodes || arePhones || ![...signs].every(isUnit)) return undefined;

  const negatives = negativesAmong(directions);
  const leads = present.some(({ prefix }) => /[$£¥₹]/.test(prefix) && prefix !== 'R$');
  return {
    texts: amounts.map((amount) =>
      amount ? `${negatives.includes(amount.direction) ? '-' : ''}${amount.digits}` : null,
    ),
    signs: [...signs],
    mark: leads ? '.' : undefined,
    negative: directions.has('CR') || directions.has('DR') ? negatives.at(-1) : undefined,
  };
}

/** @param {string} sign */
export function isSymbol(sign) {
  return /\p{Sc}|%/u.test(sign);
}

/**
 * @param {(string | null)[]} texts
 * @param {boolean} isLog Elsewhere "5m" and "90s" may be anything, unless beside milliseconds.
 * @returns {(number | null)[] | undefined} Milliseconds, if all the texts are such as "1m30.5s".
 */
export function parseDurations(texts, isLog) {
  if (!texts.every((text) => text === null || text === '0' || DURATION.test(text)))
    return undefined;
  if (!texts.some((text) => text?.endsWith(isLog ? 's' : 'ms'))) return undefined;
  return texts.map((text) => {
    if (text === null) return null;
    let total = 0;
    for (const [, count, unit] of text.matchAll(/([\d.]+) ?(\D+)/g)) {
      total += Number(count) * NANOSECONDS[unit];
    }
    return Math.round(total) / NANOSECONDS.ms;
  });
}

/** @param {string} name Such as "EUR" or "zł". */
export function isCurrencyName(name) {
  currencyNames ??= new Set(
    Intl.supportedValuesOf('currency').flatMap((currency) => {
      const format = new Intl.NumberFormat('en', {
        style: 'currency',
        currency,
        currencyDisplay: 'narrowSymbol',
      });
      const symbol = format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? '';
      // Single letters are more often multipliers or sizes.
      return symbol.length > 1 ? [currency, symbol] : [currency];
    }),
  );
  return currencyNames.has(name.replace('.', ''));
}
