// Three million US flights of 2001, in time order: data of the Bureau of Transportation Statistics,
// as the vega-datasets package ships them.
import { fileURLToPath } from 'node:url';
import { asyncBufferFromFile, parquetMetadataAsync, parquetRead } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

const FILE = new URL('../node_modules/vega-datasets/data/flights-3m.parquet', import.meta.url);

/**
 * @typedef {object} Flights
 * @property {Date[]} date
 * @property {string[]} origin
 * @property {string[]} destination
 * @property {string[]} route Such as 'ORD-LGA'.
 * @property {Int32Array} delay In minutes; negative when early.
 * @property {Int32Array} distance In miles.
 */

/**
 * Each route's name is made once, since a string for every row is slow to make and to index.
 * @param {string[]} origins
 * @param {string[]} destinations
 */
function routesOf(origins, destinations) {
  /** @type {Record<string, Record<string, string>>} */
  const names = {};
  return origins.map((origin, row) => {
    const destination = destinations[row];
    return ((names[origin] ??= {})[destination] ??= `${origin}-${destination}`);
  });
}

/** @returns {Promise<Flights>} */
export async function readFlights() {
  const file = await asyncBufferFromFile(fileURLToPath(FILE));
  const metadata = await parquetMetadataAsync(file);
  const rows = Number(metadata.num_rows);
  const column = () => new Array(rows).fill(null);
  const flights = {
    date: column(),
    origin: column(),
    destination: column(),
    delay: new Int32Array(rows),
    distance: new Int32Array(rows),
  };
  await parquetRead({
    file,
    metadata,
    compressors,
    columns: Object.keys(flights),
    onChunk({ columnName, columnData, rowStart }) {
      const values = flights[/** @type {keyof flights} */ (columnName)];
      for (let i = 0; i < columnData.length; i++) {
        const value = columnData[i];
        values[rowStart + i] = typeof value === 'bigint' ? Number(value) : value;
      }
    },
  });
  return { ...flights, route: routesOf(flights.origin, flights.destination) };
}
