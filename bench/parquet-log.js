// The log as a Parquet file that DuckDB wrote, and a host for it that counts what it sends. DuckDB and
// hyparquet come from the root's packages, which the tests use too.
import { once } from 'node:events';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { parquetWriteBuffer } from 'hyparquet-writer';
import sirv from 'sirv';
import { WORK_FOLDER } from './data.js';
import { startLog } from './log.js';

/** @typedef {{ rows: number, codec?: string }} LogFile */

const BATCH_ROWS = 1e6;
const FOLDER = `${WORK_FOLDER}parquet/`;

/** @param {LogFile} file */
export const pathOf = ({ rows, codec = 'zstd' }) => `${FOLDER}log-${rows}-${codec}.parquet`;

/** @param {LogFile} file */
export const summaryPathOf = (file) => pathOf(file).replace(/parquet$/, 'rfq');

export async function connect() {
  const offline = { autoinstall_known_extensions: 'false' };
  return (await DuckDBInstance.create(':memory:', offline)).connect();
}

/** @param {import('./log.js').NumberedLog} log Its numbers as they are, which is quick to write. */
function plainParquetOf({ time, latency, ...integers }) {
  /** @type {(name: string, data: Int32Array | Float64Array) => import('hyparquet-writer').ColumnSource} */
  const column = (name, data) => ({
    name,
    data,
    type: data instanceof Int32Array ? 'INT32' : 'DOUBLE',
    nullable: false,
    encoding: 'PLAIN',
  });
  const columnData = [
    ...Object.entries({ time, latency }).map(([name, data]) => column(name, data)),
    ...Object.entries(integers).map(([name, data]) => column(name, new Int32Array(data))),
  ];
  return parquetWriteBuffer({ columnData, codec: 'UNCOMPRESSED', statistics: false });
}

/**
 * Writes the file, unless an earlier run has.
 * @param {LogFile} file
 */
export async function writeLog(file) {
  if (existsSync(pathOf(file))) return;
  const [batches, next] = [`${FOLDER}batches/`, startLog()];
  rmSync(batches, { recursive: true, force: true });
  mkdirSync(batches, { recursive: true });
  for (let batch = 0; batch < file.rows / BATCH_ROWS; batch++) {
    const name = `${batch}.parquet`.padStart(12, '0');
    writeFileSync(batches + name, new Uint8Array(plainParquetOf(next(BATCH_ROWS))));
  }
  const connection = await connect();
  await connection.run(`
    COPY (SELECT epoch_ms(time::BIGINT) AS time, printf('/page/%05d', url) AS url, "user", status,
            printf('C%03d', country) AS country, bytes, latency
          FROM '${batches}*.parquet')
    TO '${batches}whole' (FORMAT parquet, COMPRESSION ${file.codec ?? 'zstd'}, ROW_GROUP_SIZE 250000)`);
  renameSync(`${batches}whole`, pathOf(file));
  rmSync(batches, { recursive: true });
}

/**
 * The times of the file's first row and of just after its last, in milliseconds.
 * @param {LogFile} file
 */
export async function timesOf(file) {
  const sql = `SELECT epoch_ms(min(time)), epoch_ms(max(time)) + 1 FROM '${pathOf(file)}'`;
  return (await (await connect()).runAndReadAll(sql)).getRows()[0].map(Number);
}

/** Serves the files as object storage does, with a strong ETag. */
export async function startHost() {
  const files = sirv(FOLDER, { dev: true, etag: false });
  /** @type {Set<import('node:net').Socket>} */
  const sockets = new Set();
  const server = createServer((request, response) => {
    response.setHeader('ETag', '"1"');
    files(request, response);
  });
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const sent = () => [...sockets].reduce((bytes, socket) => bytes + socket.bytesWritten, 0);
  return {
    /** @param {string} path */
    urlOf: (path) => `http://127.0.0.1:${port}/${basename(path)}`,

    /**
     * Runs some work, and counts the bytes of every response with its headers. A request takes one
     * more round trip than the last response that had arrived when it was made.
     * @template T
     * @param {() => Promise<T>} work
     */
    async measure(work) {
      const [{ fetch }, before, started] = [globalThis, sent(), performance.now()];
      let roundTrips = 0;
      globalThis.fetch = async (...request) => {
        const own = roundTrips + 1;
        const response = await fetch(...request);
        roundTrips = Math.max(roundTrips, own);
        return response;
      };
      const result = await work().finally(() => (globalThis.fetch = fetch));
      return {
        result,
        bytes: sent() - before,
        roundTrips,
        milliseconds: performance.now() - started,
      };
    },
  };
}
