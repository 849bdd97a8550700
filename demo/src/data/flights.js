// The flights, from the files that scripts/prepare-site.js wrote.

/** @import { Dataset, FlightsManifest, Scene, Task } from '../types.js' */

import { transfer } from 'comlink';
import { withNewTable } from './connection.js';
import { download } from './download.js';
import { downloadOpening } from './head-start.js';

const UNITS = { delay: 'minutes', distance: 'miles' };

/**
 * @param {Task} task
 * @returns {Promise<Dataset>}
 */
export async function describeFlights({ signal }) {
  const json = await download('manifest.json', { signal });
  /** @type {FlightsManifest} */
  const { citiesByAirport, ...facts } = JSON.parse(new TextDecoder().decode(json));
  return {
    ...facts,
    noun: 'flight',
    columns: new Map(facts.columns.map((column) => [column.name, column])),
    mainColumn: 'origin',
    units: UNITS,
    caption(value) {
      if (typeof value !== 'string') return undefined;
      const airports = value.split('-');
      return airports.map((airport) => citiesByAirport[airport] ?? airport).join(' to ');
    },
  };
}

/**
 * @param {Dataset} dataset
 * @param {'opening' | 'all'} part
 * @param {Task} task
 * @returns {Promise<Scene>}
 */
export function loadFlights(dataset, part, task) {
  // The worker starts up while the table downloads.
  return withNewTable(task, async (table) => {
    const saved = await (part === 'all' ? download('all.bin', task) : downloadOpening(task));
    await table.call('load', transfer(saved, [saved]));
    return { dataset, table, builtLayout: 'compact', isPartial: part === 'opening' };
  });
}
