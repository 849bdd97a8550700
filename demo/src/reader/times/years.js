// Gives years to dates that have none, as in a system log.

import { DAY, midnight } from './calendar.js';
import { STAND_IN_YEAR } from './days.js';

const HALF_YEAR = 183 * DAY;
const LEAP_DAY = midnight(STAND_IN_YEAR, 2, 29);

/**
 * A step from December to January starts a new year.
 * @param {Float64Array} walls In the stand-in year, and in file order.
 * @param {number} savedAt No date is put after this.
 * @param {number} [firstYear] Overrules `savedAt`.
 */
export function withYears(walls, savedAt, firstYear) {
  let turn = 0;
  let previous = NaN;
  const turns = walls.map((wall) => {
    if (Math.abs(wall - previous) > 1.5 * HALF_YEAR) turn += Math.sign(previous - wall);
    if (!Number.isNaN(wall)) previous = wall;
    return turn;
  });
  /** @type {(wall: number, year: number) => number} */
  const inYear = (wall, year) => {
    if (wall < LEAP_DAY) return wall - midnight(STAND_IN_YEAR, 1, 1) + midnight(year, 1, 1);
    if (wall < LEAP_DAY + DAY) return wall - LEAP_DAY + midnight(year, 2, 29);
    return wall - (LEAP_DAY + DAY) + midnight(year, 3, 1);
  };
  /** @param {number} year */
  const fits = (year) =>
    walls.every((wall, i) => Number.isNaN(wall) || inYear(wall, year + turns[i]) <= savedAt + DAY);

  const latest = new Date(savedAt).getUTCFullYear();
  const recent = Array.from({ length: 8 }, (_, back) => latest - back);
  const year = firstYear ?? recent.find(fits) ?? latest;
  return { year, walls: walls.map((wall, i) => inYear(wall, year + turns[i])) };
}
