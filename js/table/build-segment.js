import { Column } from '../columns/column.js';
import { Points } from '../points/points.js';
import { Segment } from '../segments/segment.js';

/** @import { Form } from '../columns/column.js' */
/** @import { TimeScale } from '../points/time-scale.js' */
/** @import { Site } from '../wasm/core.js' */
/** @import { Events } from './events.js' */

/**
 * @param {Events} events
 * @param {TimeScale} scale The table's, which holds every time of the events.
 * @param {Form & Site} options
 * @param {(fraction: number) => void} [onProgress]
 */
export function buildSegment(events, scale, options, onProgress) {
  const { names } = events;
  return events.build((workshop) => {
    const keys = events.placeKeys();
    scale.adopt(keys.keys, events.scale);
    const segment = new Segment(Points.build(keys, scale.keyKind, workshop));
    /** @param {number} fraction Of the column in hand. The times count as one. */
    const report = (fraction) =>
      onProgress?.((segment.columns.size + 1 + fraction) / (names.length + 1));
    return segment.finish(() => {
      for (const name of names) {
        report(0);
        const { ids, dictionary } = events.placeColumn(name);
        const column = Column.build(ids, dictionary, workshop, { ...options, onProgress: report });
        segment.columns.set(name, column);
      }
      report(0);
    });
  });
}
