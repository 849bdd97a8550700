// Writes a file for the other jobs, in a process whose memory none of them inherits.
import { writeLog } from '../../parquet-log.js';

/** @param {import('../../parquet-log.js').LogFile} file */
export default async function write(file) {
  await writeLog(file);
  return [];
}
