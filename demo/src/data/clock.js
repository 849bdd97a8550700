// A zone's clock. A "wall" time is what that clock shows, as milliseconds in UTC would show it.

import { tzOffset } from '@date-fns/tz';
import { DAY, HOUR, MINUTE, SECOND } from '../reader/times/calendar.js';

export { DAY, HOUR, MINUTE, SECOND };

/** @param {string} zone An IANA name or an offset. */
export function clockOf(zone) {
  /** @param {number} time */
  const offsetAt = (time) =>
    zone === 'UTC' ? 0 : Math.round(MINUTE * tzOffset(zone, new Date(time)));
  /** @param {number} time */
  const toWall = (time) => time + offsetAt(time);

  /**
   * A time that the clock shows twice, or skips, takes the offset from before the change.
   * @param {number} wall
   */
  function fromWall(wall) {
    const [early, late] = [wall - offsetAt(wall - DAY), wall - offsetAt(wall + DAY)];
    return early === late || toWall(early) === wall || toWall(late) !== wall ? early : late;
  }

  /**
   * The time near another at which the clock shows a multiple of a step.
   * @param {number} time
   * @param {number} step
   * @param {(steps: number) => number} [how]
   */
  function round(time, step, how = Math.round) {
    const offset = offsetAt(time);
    const wall = how((time + offset) / step) * step;
    // Short steps keep their offset, so that they can stop in both of two repeated hours.
    return step <= HOUR ? wall - offset : fromWall(wall);
  }
  return { toWall, fromWall, round };
}

/** @param {string} zone */
export function isZone(zone) {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: zone }));
  } catch {
    return false;
  }
}
