/** @import { Value } from 'rangefreq' */

const MAX_LABEL_LENGTH = 200;
const LEAST_SHARE = 0.0001;
/** A greater rise is easier to read as a multiple than as a percentage. */
const MANY_TIMES = 10;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d?:[\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/;

// Formatters are slow to make, and these run on every frame.
const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const ROUGH = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const THREE_DIGITS = { minimumSignificantDigits: 3, maximumSignificantDigits: 3 };
const SHARE = new Intl.NumberFormat('en-US', { style: 'percent', ...THREE_DIGITS });
const PERCENT = new Intl.NumberFormat('en-US', { style: 'percent', maximumSignificantDigits: 4 });
const DECIMAL = new Intl.NumberFormat('en-US', {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 4,
  roundingPriority: 'morePrecision',
});
const EXACT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 17 });
const COMPACT = /** @type {const} */ ({ notation: 'compact', maximumSignificantDigits: 3 });
const SHORT = new Intl.NumberFormat('en-US', COMPACT);
const SHORT_SIGNED = new Intl.NumberFormat('en-US', { ...COMPACT, signDisplay: 'exceptZero' });
const CHANGE = new Intl.NumberFormat('en-US', {
  style: 'percent',
  signDisplay: 'exceptZero',
  maximumFractionDigits: 1,
  maximumSignificantDigits: 3,
  roundingPriority: 'lessPrecision',
});

export const formatCount = WHOLE.format;
export const formatRoughly = ROUGH.format;

export const formatExactly = EXACT.format;

/** For axes, where 12,500 is 12.5K. */
export const formatShort = SHORT.format;

/**
 * For sums and percentiles, of any size.
 * @param {number | null} amount Null where there were no rows to go on.
 */
export function formatAmount(amount) {
  if (amount === null) return '–';
  const size = Math.abs(amount);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return amount.toExponential(2);
  return DECIMAL.format(amount);
}

/**
 * The step from one amount to another. A percentage means something only between positive amounts,
 * so other steps are given as they are.
 * @param {number} before
 * @param {number} after
 */
export function formatChange(before, after) {
  if (before <= 0 || after < 0) return SHORT_SIGNED.format(after - before);
  return after >= MANY_TIMES * before
    ? `×${formatShort(after / before)}`
    : CHANGE.format(after / before - 1);
}

/** For round shares, such as a threshold. */
export const formatPercent = PERCENT.format;

/**
 * For measured shares, which line up in a narrow column.
 * @param {number} share
 */
export function formatShare(share) {
  if (share === 0) return formatPercent(0);
  return share < LEAST_SHARE ? `<${formatPercent(LEAST_SHARE)}` : SHARE.format(share);
}

/** @param {number} milliseconds */
export function formatDuration(milliseconds) {
  if (milliseconds < 0.001) return `${formatRoughly(milliseconds * 1e6)} ns`;
  return milliseconds < 1
    ? `${formatRoughly(milliseconds * 1000)} µs`
    : `${formatRoughly(milliseconds)} ms`;
}

/** @param {number} bytes */
export function formatBytes(bytes) {
  if (bytes < 1e3) return `${formatCount(bytes)} B`;
  if (bytes >= 1e9) return `${formatRoughly(bytes / 1e9)} GB`;
  return bytes < 1e6 ? `${formatRoughly(bytes / 1e3)} kB` : `${formatRoughly(bytes / 1e6)} MB`;
}

/**
 * A time in UTC, as ISO 8601 without its trailing zeros.
 * @param {Date} date
 */
export function formatIso(date) {
  return date.toISOString().replace(/T00:00:00\.000Z$|:00\.000Z$|\.000Z$|Z$/, '');
}

/**
 * Reads what `formatIso` writes, also with a space for the T or with a zone. Anything else, and a
 * day that its month lacks, gives an invalid date.
 * @param {string} text
 */
export function parseIso(text) {
  const [, day, clock = '00:00', zone = 'Z'] = ISO_TIME.exec(text.trim()) ?? [];
  const midnight = new Date(`${day}T00:00Z`);
  const isReal = day !== undefined && midnight.getUTCDate() === Number(day.slice(-2));
  return new Date(isReal ? `${day}T${clock.replace(/^\d:/, '0$&')}${zone}` : NaN);
}

/** @param {Value} value */
export function formatValue(value) {
  if (value === null) return '(missing)';
  if (value instanceof Date) return formatIso(value);
  const text = String(value);
  if (text.trim() === '') return JSON.stringify(text);
  return text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH)}…` : text;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
