// Builds a saved table, or a saved column, again in another layout.

/** @import { Layout } from 'rangefreq' */
/** @import { Task } from '../types.js' */

import { FrequencyIndex, FrequencyTable } from 'rangefreq';
import { serve } from '../workers/serve.js';
import { eventsOf, TIME, valuesOf } from './rows.js';

/** @typedef {{ saved: Uint8Array, layout: Layout }} Request */
/** @typedef {typeof service} LayoutService */

const service = {
  /**
   * @param {Request} request
   * @param {Task} task
   */
  table({ saved, layout }, { onProgress }) {
    const events = eventsOf(FrequencyTable.load(saved));
    return FrequencyTable.from(events, { orderBy: TIME, layout, onProgress }).serialize();
  },

  /** @param {Request} request */
  sizes({ saved, layout }) {
    return FrequencyIndex.from(valuesOf(FrequencyIndex.load(saved)), { layout }).sizes();
  },
};

serve(service);
