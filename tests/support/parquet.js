// The Parquet entry under test, and files to give it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parquetMetadata } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { randomFrom } from './columns.js';
import { entryUrl, FrequencyTable } from './library.js';

export const { openParquet, summarizeParquet } = await import(new URL('parquet.js', entryUrl));

function typeOf(values) {
  const value = values.find((one) => one !== null) ?? 0;
  if (value instanceof Date) return 'TIMESTAMP';
  if (typeof value !== 'number')
    return { string: 'STRING', bigint: 'INT64', boolean: 'BOOLEAN' }[typeof value];
  return values.every((one) => one === null || (one | 0) === one) ? 'INT32' : 'DOUBLE';
}

/** A file of some rows, from hyparquet-writer. `columns` has further options for each column. */
export function writeRows(rows, { names = Object.keys(rows[0]), columns = {}, ...options } = {}) {
  const columnData = names.map((name) => {
    const data = rows.map((row) => row[name] ?? null);
    return { name, data, type: columns[name]?.type ?? typeOf(data), ...columns[name] };
  });
  return new Uint8Array(parquetWriteBuffer({ columnData, ...options }));
}

let duckDb;

/** A file of a query's rows, from DuckDB. In the query, INPUT stands for the file `input`. */
export async function copyWithDuckDb(query, options = '', input = '') {
  duckDb ??= import('@duckdb/node-api').then(async ({ DuckDBInstance }) => {
    const offline = { autoinstall_known_extensions: 'false', threads: '1' };
    return (await DuckDBInstance.create(':memory:', offline)).connect();
  });
  const folder = mkdtempSync(join(tmpdir(), 'rangefreq-'));
  const [from, to] = ['in', 'out'].map((name) => join(folder, `${name}.parquet`));
  try {
    writeFileSync(from, input);
    const source = query.replace('INPUT', `'${from}'`);
    await (await duckDb).run(`COPY (${source}) TO '${to}' (FORMAT parquet ${options})`);
    return new Uint8Array(readFileSync(to));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Where each chunk of a file is. */
export const chunksOf = (bytes) =>
  parquetMetadata(new Uint8Array(bytes).buffer).row_groups.flatMap(({ columns }, group) =>
    columns.map(({ meta_data: chunk }) => {
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      const end = start + Number(chunk.total_compressed_size);
      return { group, name: chunk.path_in_schema[0], start, end };
    }),
  );

/** An AsyncBuffer that notes which chunks each of its reads takes in whole. */
export function watched(bytes) {
  const chunks = chunksOf(bytes);
  const reads = [];
  return {
    byteLength: bytes.length,
    reads,
    async slice(start, end) {
      const taken = chunks.filter((chunk) => chunk.start >= start && chunk.end <= end);
      reads.push(taken.map(({ name, group }) => `${name} ${group}`));
      return new Uint8Array(bytes.subarray(start, end)).buffer;
    },
    /** The chunks that have been read since the last call. */
    taken: () => reads.splice(0).flat().sort(),
  };
}

export const HOUR = 3_600_000;

/** The time so many hours into the log. */
export const at = (hours) => new Date(Date.UTC(2024, 4, 1) + hours * HOUR);

export const GROUP_ROWS = 2000;

/** A log with 2,000 rows an hour. A few URLs are always frequent, and others for just an hour. */
export function makeLog(hours, seed = 1) {
  const random = randomFrom(seed);
  return Array.from({ length: hours * GROUP_ROWS }, (_, row) => {
    const hour = Math.floor(row / GROUP_ROWS);
    const page = Math.floor(5000 ** random.fraction());
    return {
      time: new Date(Number(at(0)) + (row * HOUR) / GROUP_ROWS),
      url: random.below(5) === 0 ? `/news/${hour}/${random.below(4)}` : `/page/${page}`,
      user: random.below(1e6),
      country: ['de', 'fr', 'us', 'us', null][random.below(5)],
      bytes: 100 + random.below(900),
    };
  });
}

/** A file of such a log, with a row group for each hour. */
export const writeLog = (rows, options) =>
  writeRows(rows, { rowGroupSize: GROUP_ROWS, ...options });

export const BY_TIME = { orderBy: 'time' };

export const inMemory = (rows, options = BY_TIME) => FrequencyTable.from(rows, options);
