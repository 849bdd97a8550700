// Separates numbers from the currency signs and units that are written with them.

/** @import { DecimalMark } from './numbers.js' */

import { sampleOf } from '../times/texts.js';

const SIGN = String.raw`[A-Z]{0,3}\p{Sc}|%|\p{L}{1,3}\.?`;
const AMOUNT = new RegExp(
  String.raw`^(\()?([-+−])?\s?(${SIGN})?\s*(\()?([-+−])?(\d(?:[\d.,'’\s]*\d)?|\.\d+|-)(-)?\)?\s?(${SIGN})?\)?$`,
  'u',
);

const DURATION = /^(?:\d+(?:\.\d+)? ?(?:ns|[uµμ]s|ms|s|m|h))+$/;
/** @type {Record<string, number>} */
const NANOSECONDS = { ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 3.6e12 };

/** @type {Set<string> | undefined} */
let currencyNames;

/**
 * @param {(string | null)[]} texts
 * @returns {{ texts: (string | null)[], signs: string[], mark?: DecimalMark } | undefined} The bare
 *   numbers, if all the texts are amounts and some have a sign or accountants' brackets.
 */
export function splitAmounts(texts) {
  if (!sampleOf(texts).every((text) => text.length < 40 && AMOUNT.test(text))) return undefined;
  const signs = new Set();
  let hasBrackets = false;
  let leads = false;
  let hasPrefix = false;
  const bare = [];
  for (const text of texts) {
    const match = text === null || text.length >= 40 ? null : AMOUNT.exec(text);
    if (!match) {
      if (text !== null) return undefined;
      bare.push(null);
      continue;
    }
    const [, open, minus, prefix, innerOpen, innerMinus, digits, lastMinus, suffix] = match;
    const isBracketed = Boolean(open ?? innerOpen);
    if (isBracketed !== match[0].includes(')') || (prefix === '%' && suffix)) return undefined;
    // Letters that touch their digits, as in "R2" and "TOP-10", are a code.
    if (/^\p{L}+$/u.test(prefix ?? '') && !/\s|[.,]\d\d$/.test(match[0])) return undefined;
    if (prefix ?? suffix) signs.add(`${prefix ?? ''}${suffix ?? ''}`);
    hasBrackets ||= isBracketed && /[.,]/.test(digits);
    hasPrefix ||= prefix !== undefined;
    leads ||= /[$£¥₹]/.test(prefix ?? '') && prefix !== 'R$';
    const isNegative = isBracketed || /[-−]/.test(`${minus}${innerMinus}${lastMinus}`);
    // In accounts, a dash after the sign is a zero.
    const number = digits === '-' ? '0' : digits.replace('’', "'").replace(/\s/g, '\u00a0');
    bare.push(isNegative ? `-${number}` : number);
  }
  const hasFractions = bare.some((text) => text && /\d\D\d/.test(text));
  /** @param {string} sign */
  const isUnit = (sign) =>
    /\p{Sc}|%/u.test(sign) || ((hasFractions || !hasPrefix) && isCurrencyName(sign));
  if (signs.size === 0 ? !hasBrackets : ![...signs].every(isUnit)) return undefined;
  return { texts: bare, signs: [...signs], mark: leads ? '.' : undefined };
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
function isCurrencyName(name) {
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
