// Finds the time of each entry in a column of text.

/** @import { DateOrder, Timeline, WallsByOrder } from '../types.js' */

import { settleOrder } from './order.js';
import { createTimeParser, parseTime } from './spellings.js';
import { isEnglish, languageOf, meaningsOf, monthNamed, wordsOf } from './words.js';

const SAMPLE_SIZE = 100;

/**
 * @param {(string | null)[]} texts
 * @param {boolean} [isForced] One date is enough. Otherwise half of the texts must be dates.
 * @returns {Timeline | undefined}
 */
export function timelineOfTexts(texts, isForced) {
  const sample = sampleOf(texts);
  const dates = sample.filter((text) => parseTime(text.trim())?.day);
  if (!isForced && (dates.length === 0 || dates.length < sample.length / 2)) return undefined;

  const words = [...new Set(dates.flatMap(wordsOf))];
  const parse = createTimeParser(languageOf(words.filter((word) => isMonth(word, dates))));
  const walls = new Float64Array(texts.length).fill(NaN);
  /** @type {WallsByOrder} */
  const wallsByOrder = {};
  /** @type {Timeline} */
  const timeline = { walls, isExact: true };
  let yearless = 0;
  let dated = 0;

  for (let code = 0; code < texts.length; code++) {
    const text = texts[code];
    if (text === null) continue;
    const { day, clock, zone, isRounded } = parse(text.trim()) ?? {};
    if (!day || day.isPeriod || day.hasShortYear || day.lacksYear || isRounded) {
      timeline.isExact = false;
    }
    // Dates without a year cannot be placed among those that have one.
    if (!day || (day.lacksYear ? dated : yearless) > 0) continue;
    if (day.lacksYear) yearless++;
    else dated++;
    if (zone?.senses && zone.senses.length !== 1) timeline.isExact = false;
    if (clock) timeline.hasClock = true;
    if (day.hasShortYear) timeline.hasShortYears = true;
    if (zone) (timeline.zones ??= new Array(texts.length))[code] = zone;
    if (!day.byOrder) walls[code] = Number(day.midnight) + (clock ?? 0);
    for (const key in day.byOrder) {
      const order = /** @type {DateOrder} */ (key);
      wallsByOrder[order] ??= new Float64Array(texts.length).fill(NaN);
      wallsByOrder[order][code] = Number(day.byOrder[order]) + (clock ?? 0);
    }
  }
  if (yearless + dated === 0) return undefined;
  timeline.lacksYear = yearless > 0;
  if (Object.keys(wallsByOrder).length === 0) return timeline;

  const ordering = settleOrder(texts, wallsByOrder);
  for (const ordered of Object.values(wallsByOrder)) {
    walls.forEach((wall, code) => Number.isNaN(wall) || (ordered[code] = wall));
  }
  const isExact = timeline.isExact && ordering.likely.length === 1;
  return { ...timeline, walls: wallsByOrder[ordering.likely[0]] ?? walls, ordering, isExact };
}

/**
 * Up to a hundred entries from all over a column, without its nulls.
 * @template T
 * @param {(T | null)[]} entries
 * @returns {T[]}
 */
export function sampleOf(entries) {
  const stride = Math.ceil(entries.length / SAMPLE_SIZE);
  const sample = [];
  for (let code = 0; code < entries.length; code += stride) sample.push(entries[code]);
  return sample.filter((entry) => entry !== null);
}

/**
 * @param {string} word
 * @param {string[]} dates Those that the word came from.
 */
function isMonth(word, dates) {
  // A zone's name is in no vocabulary, and looking for it would load them all.
  const inZone = new RegExp(`:\\d\\d.*\\b${word}|\\d${word}$`, 'i');
  return (
    !dates.some((date) => inZone.test(date)) &&
    (isEnglish(word) ? meaningsOf([word], false)?.[0].month : monthNamed(word)) !== undefined
  );
}
