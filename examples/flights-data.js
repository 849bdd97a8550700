// Three million US flights of 2001, in time order: data of the Bureau of Transportation Statistics,
// as the vega-datasets package ships them.
import { fileURLToPath } from 'node:url';
import { asyncBufferFromFile, parquetMetadataAsync, parquetRead } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

const FILE = new URL('../node_modules/vega-datasets/data/flights-3m.parquet', import.meta.url);

/** @returns {Promise<{ date: Date[], origin: string[], destination: string[] }>} */
export async function readFlights() {
  const file = await asyncBufferFromFile(fileURLToPath(FILE));
  const metadata = await parquetMetadataAsync(file);
  const column = () => new Array(Number(metadata.num_rows)).fill(null);
  const flights = { date: column(), origin: column(), destination: column() };
  await parquetRead({
    file,
    metadata,
    compressors,
    columns: Object.keys(flights),
    onChunk({ columnName, columnData, rowStart }) {
      const values = flights[/** @type {keyof flights} */ (columnName)];
      for (let i = 0; i < columnData.length; i++) values[rowStart + i] = columnData[i];
    },
  });
  return flights;
}
