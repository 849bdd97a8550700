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
export function buildSegment(events: Events, scale: TimeScale, options: Form & Site, onProgress?: (fraction: number) => void): Segment;
import type { Events } from './events.js';
import type { TimeScale } from '../points/time-scale.js';
import type { Form } from '../columns/column.js';
import type { Site } from '../wasm/core.js';
import { Segment } from '../segments/segment.js';
