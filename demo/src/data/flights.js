// The flights, from the files that scripts/prepare-flights.js wrote.

/** @import { Dataset, FlightsManifest, Task } from '../types.js' */

import { timeAxis } from './axis.js';
import { idArrayFor } from './columns.js';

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
export async function loadFlights({ signal }) {
  const [json, times] = await Promise.all([
    download('manifest.json', { signal }),
    download('times.bin', { signal }),
  ]);
  /** @type {FlightsManifest} */
  const { timeUnit, spaceByColumn, citiesByAirport } = JSON.parse(new TextDecoder().decode(json));
  return {
    noun: 'flight',
    columns: Object.keys(spaceByColumn),
    axis: timeAxis({ bytes: new Uint8Array(times), unit: timeUnit }),
    async savedIndex(column, layout, task) {
      return new Uint8Array(await download(`${column}.${layout}.bin`, task));
    },
    async rawIds(column) {
      const IdArray = idArrayFor(spaceByColumn[column].fast.cardinality);
      return new IdArray(await download(`${column}.ids.bin`));
    },
    space: async (column, layout) => spaceByColumn[column][layout],
    caption(column, value) {
      if (column === 'delay') return 'minutes';
      const airports = String(value).split('-');
      return airports.map((airport) => citiesByAirport[airport] ?? airport).join(' to ');
    },
  };
}
