// The flights, from the files that scripts/prepare-site.js wrote.

/** @import { Dataset, FlightsManifest, Scene, Task } from '../types.js' */

import { transfer } from 'comlink';
import { withNewTable } from './connection.js';

const UNITS = { delay: 'minutes', distance: 'miles' };

/**
 * @param {string} name
 * @param {Task} task
 */
async function download(name, { signal, onProgress }) {
  const response = await fetch(`flights/${name}`, { signal });
  if (!response.ok || !response.body) {
    throw new Error(`The server answered ${response.status} for ${name}.`);
  }
  const total = Number(response.headers.get('Content-Length'));
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, output) {
      received += chunk.length;
      if (total > 0) onProgress?.(Math.min(received / total, 1));
      output.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter));
}

/**
 * @param {Task} task
 * @returns {Promise<Dataset>}
 */
export async function describeFlights({ signal }) {
  /** @type {FlightsManifest} */
  const { citiesByAirport, ...facts } = await (await download('manifest.json', { signal })).json();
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
    const saved = await (await download(`${part}.bin`, task)).arrayBuffer();
    await table.call('load', transfer(saved, [saved]));
    return { dataset, table, builtLayout: 'compact', isPartial: part === 'opening' };
  });
}
