// The flights, from the files that scripts/prepare-site.js wrote.

/** @import { Dataset, FlightsManifest, Scene, Task } from '../types.js' */

import { FrequencyTable } from 'rangefreq';
import { timeAxis } from './axis.js';

const UNITS = { delay: 'minutes', distance: 'miles' };

/**
 * @param {string} name
 * @param {Task} [task]
 */
async function download(name, { signal, onProgress } = {}) {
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
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}

/**
 * @param {Task} task
 * @returns {Promise<Dataset>}
 */
export async function describeFlights({ signal }) {
  const json = await download('manifest.json', { signal });
  /** @type {FlightsManifest} */
  const { span, columns, citiesByAirport } = JSON.parse(new TextDecoder().decode(json));
  return {
    noun: 'flight',
    columns: new Map(columns.map((column) => [column.name, column])),
    axis: timeAxis(span),
    units: UNITS,
    caption(_, value) {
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
export async function loadFlights(dataset, part, task) {
  const table = FrequencyTable.load(await download(`${part}.bin`, task));
  return { dataset, table, layout: 'compact', isPartial: part === 'opening' };
}
