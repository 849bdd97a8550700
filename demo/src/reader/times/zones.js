/** @import { Zone } from '../types.js' */

import { DAY, HOUR, MAX_TIME, MINUTE } from './calendar.js';
import { sensesOf } from './zone-names.js';

const OFFSET = /^(?:z|ut|utc|gmt)? ?(?:([-+−])(\d\d?)(?::?([0-5]\d))?)?$/i;
const ZONE_ID = /^[A-Z][A-Za-z]+(?:\/[A-Z][\w+-]*){1,2}$/;
const ZONE_NAME = /^(?:[A-Z]{2,5}|(?:[A-Z][a-z]+ ){1,4}Time)$/;

/** @type {Zone} */
export const UTC = fixedZone(0);

/** @type {Map<string, Zone | undefined>} */
const zonesById = new Map();

/**
 * @param {string} text An offset, an IANA id, or a name such as "PST".
 * @returns {Zone | undefined} A name that nobody knows gives a zone without `senses`.
 */
export function parseZone(text) {
  if (text === '') return undefined;
  if (ZONE_ID.test(text)) return zoneWithId(text);
  const offset = parseOffset(text);
  if (offset !== undefined) return offset === 0 ? UTC : fixedZone(offset);
  if (!ZONE_NAME.test(text)) return undefined;

  /** @type {Map<string, string>} */
  const labels = new Map();
  for (const { id, longName, at } of sensesOf(text)) {
    const value = at === undefined ? id : fixedZone(zoneWithId(id)?.offsetAt(at) ?? 0).id;
    if (!labels.has(value)) labels.set(value, longName === text ? value : `${longName} (${value})`);
  }
  const senses = Array.from(labels, ([value, label]) => ({ value, label }));
  return { ...(parseZone(senses[0]?.value ?? '') ?? UTC), name: text, senses };
}

/**
 * Like `parseZone`, for text that may as well be some other word.
 * @param {string} text
 */
export function parseKnownZone(text) {
  // Looking a name up is slow, and those that are known end in T, Z or "Time".
  if (ZONE_NAME.test(text) && !/^UTC$|[TZ]$|Time$/.test(text)) return undefined;
  const zone = parseZone(text);
  return zone?.senses?.length === 0 ? undefined : zone;
}

/** @param {string} text */
function parseOffset(text) {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign = '+', hours = 0, minutes = 0] = match;
  const offset = Number(hours) * HOUR + Number(minutes) * MINUTE;
  if (offset > 16 * HOUR) return undefined;
  return sign === '+' ? offset : -offset;
}

/**
 * @param {number} offset
 * @returns {Zone}
 */
function fixedZone(offset) {
  const size = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  const id = offset === 0 ? 'UTC' : `UTC${offset < 0 ? '-' : '+'}${size}`;
  return { id, offsetAt: () => offset };
}

/** @param {string} id */
function zoneWithId(id) {
  if (!zonesById.has(id)) {
    try {
      zonesById.set(id, seasonalZone(id));
    } catch {
      zonesById.set(id, undefined);
    }
  }
  return zonesById.get(id);
}

/**
 * A time that the clocks show twice, or skip, takes the offset from before the change.
 * @param {string} id
 * @returns {Zone}
 */
function seasonalZone(id) {
  const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
  /** @type {Map<number, number>} */
  const offsets = new Map();
  /** @type {(time: number, step: number) => number} Asks `Intl` once for each step of time. */
  const offsetNear = (time, step) => {
    const start = Math.floor(time / step) * step;
    let offset = offsets.get(start);
    if (offset === undefined) {
      offset = parseOffset(/GMT(.\d\d:\d\d)?/.exec(format.format(start))?.[0] ?? '') ?? 0;
      offsets.set(start, offset);
    }
    return offset;
  };

  return {
    id,
    offsetAt(wall) {
      if (!(Math.abs(wall) < MAX_TIME - 3 * DAY)) return 0;
      const before = offsetNear(wall - DAY, DAY);
      const after = offsetNear(wall + 2 * DAY, DAY);
      /** @param {number} offset */
      const fits = (offset) => offsetNear(wall - offset, 15 * MINUTE) === offset;
      return before === after || fits(before) || !fits(after) ? before : after;
    },
  };
}
