/** @import { Timeline, Zone } from '../types.js' */

import { MAX_TIME } from './calendar.js';
import { UTC } from './zones.js';

/**
 * @param {Timeline} timeline
 * @param {Uint32Array} codes
 * @param {Float64Array} [walls] In place of the timeline's own.
 * @returns {Float64Array} The epoch milliseconds of each row, or NaN.
 */
export function timesOfRows({ zones, parts, zone, ...timeline }, codes, walls = timeline.walls) {
  const times = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    const wall = parts ? parts.wallAt(walls[code], row) : walls[code];
    const time = toUtc(wall, parts?.zoneAt(row) ?? zones?.[code], zone);
    times[row] = Math.abs(time) <= MAX_TIME ? time : NaN;
  }
  return times;
}

/**
 * The id of the zone that most rows' times are in. Summer time makes two offsets of one clock, but
 * a file with more than that has no clock of its own, and gets UTC.
 * @param {Timeline} timeline
 * @param {Uint32Array} codes
 */
export function zoneOfRows({ walls, zones, parts, zone }, codes) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (let row = 0; row < codes.length && counts.size <= 2; row++) {
    if (Number.isNaN(walls[codes[row]])) continue;
    const { id } = zoneInForce(parts?.zoneAt(row) ?? zones?.[codes[row]], zone);
    counts.set(id, (counts.get(id) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(([, a], [, b]) => b - a);
  return commonest && counts.size <= 2 ? commonest[0] : UTC.id;
}

/**
 * An offset in the file always holds. A mere name gives way to the zone that was chosen.
 * @param {Zone} [written]
 * @param {Zone} [chosen]
 */
function zoneInForce(written, chosen) {
  return written && !written.name ? written : (chosen ?? written ?? UTC);
}

/**
 * @param {number} wall
 * @param {Zone} [written]
 * @param {Zone} [chosen]
 */
export function toUtc(wall, written, chosen) {
  return wall - zoneInForce(written, chosen).offsetAt(wall);
}
