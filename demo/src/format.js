/** @import { Value } from 'rangefreq' */

const MAX_LABEL_LENGTH = 200;
const LEAST_SHARE = 0.0001;

// Formatters are slow to make, and these run on every frame.
const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const ROUGH = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const THREE_DIGITS = { minimumSignificantDigits: 3, maximumSignificantDigits: 3 };
const SHARE = new Intl.NumberFormat('en-US', { style: 'percent', ...THREE_DIGITS });
const PERCENT = new Intl.NumberFormat('en-US', { style: 'percent', maximumSignificantDigits: 4 });

export const formatCount = WHOLE.format;
export const formatRoughly = ROUGH.format;

/** For round shares, such as a threshold. */
export const formatPercent = PERCENT.format;

/**
 * For measured shares, which line up in a narrow column.
 * @param {number} share
 */
export function formatShare(share) {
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
  return bytes < 1e6 ? `${formatRoughly(bytes / 1e3)} kB` : `${formatRoughly(bytes / 1e6)} MB`;
}

/**
 * A time in UTC, as ISO 8601 without its trailing zeros.
 * @param {Date} date
 */
export function formatIso(date) {
  return date.toISOString().replace(/T00:00:00\.000Z$|:00\.000Z$|\.000Z$|Z$/, '');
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
