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
 * An offset in the file always holds. A mere name gives way to the zone that was chosen.
 * @param {number} wall
 * @param {Zone} [written]
 * @param {Zone} [chosen]
 */
export function toUtc(wall, written, chosen) {
  const zone = written && !written.name ? written : (chosen ?? written ?? UTC);
  return wall - zone.offsetAt(wall);
}
