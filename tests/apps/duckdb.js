// DuckDB-Wasm, in this thread.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const duckdb = require('@duckdb/duckdb-wasm/blocking');
const bundle = { mainModule: require.resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm') };
const db = await duckdb.createDuckDB(
  { mvp: bundle, eh: bundle },
  new duckdb.VoidLogger(),
  duckdb.NODE_RUNTIME,
);
await db.instantiate();
export const connection = db.connect();
export const query = (sql) => connection.query(sql);
