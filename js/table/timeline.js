import { reversedBounds } from '../points/keys.js';

/** @import { PointIndex } from '../point-index.js' */
/** @import { Bound } from '../types.js' */
/** @import { TimeScale } from './time-scale.js' */

/** The sorted times of a table: their keys, and the scale that relates the two. */
export class Timeline {
  /**
   * @param {TimeScale} scale
   * @param {PointIndex} points
   */
  constructor(scale, points) {
    this.scale = scale;
    this.points = points;
  }

  /**
   * @param {Bound} low
   * @param {Bound} high
   */
  rows(low, high) {
    const from = this.scale.keyOf('low', low);
    const to = this.scale.keyOf('high', high);
    if (from > to) throw reversedBounds(low, high);
    return this.points.rows(from, to);
  }

  /** @param {number} row */
  at(row) {
    return this.scale.timeOf(this.points.at(row));
  }
}
