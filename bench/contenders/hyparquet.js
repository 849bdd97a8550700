// hyparquet with a plain loop: it skips row groups by their statistics, reads only the columns that it
// needs, reads the times only at the ends of the range, and makes no row objects.
import { asyncBufferFromUrl, flatten, parquetMetadataAsync, parquetRead } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

/** @import { AsyncBuffer, FileMetaData } from 'hyparquet' */

/** @typedef {{ range: [number, number], by: string, where?: Record<string, unknown>, limit: number }} TopList */

// As many as keep a quick host busy, without holding much at once.
const GROUPS_AT_ONCE = 4;

/**
 * The row groups that meet a range.
 * @param {FileMetaData} metadata
 * @param {[number, number]} range
 */
export function groupsIn({ row_groups: groups }, [from, to]) {
  let rowEnd = 0;
  return groups
    .map(({ columns, num_rows }) => {
      const { min_value, max_value } = columns[0].meta_data?.statistics ?? {};
      const [first, last, rowStart] = [Number(min_value), Number(max_value), rowEnd];
      rowEnd += Number(num_rows);
      return { columns, rowStart, rowEnd, first, last, isCut: first < from || last >= to };
    })
    .filter(({ first, last }) => last >= from && first < to);
}

/**
 * @param {{ file: AsyncBuffer, metadata: FileMetaData }} source
 * @param {{ rowStart: number, rowEnd: number }} rows
 * @param {string[]} columns
 */
async function readColumns(source, { rowStart, rowEnd }, columns) {
  /** @type {Record<string, import('hyparquet').DecodedArray[]>} */
  const pieces = Object.fromEntries(columns.map((name) => [name, []]));
  /** @param {import('hyparquet').ColumnData} piece */
  const onChunk = ({ columnName, columnData }) => pieces[columnName].push(columnData);
  await parquetRead({ ...source, compressors, rowStart, rowEnd, columns, onChunk });
  return Object.fromEntries(columns.map((name) => [name, flatten(pieces[name])]));
}

/**
 * @param {string} url
 * @param {TopList} request Its filter has at most one column, and one value of that.
 */
export async function topByLoop(url, { range, by, where = {}, limit }) {
  const file = await asyncBufferFromUrl({ url });
  const source = { file, metadata: await parquetMetadataAsync(file) };
  const [[filtered, wanted] = []] = Object.entries(where);
  const [groups, counts] = [groupsIn(source.metadata, range), new Map()];
  async function countSome() {
    for (let group; (group = groups.shift());) {
      const names = [by, ...(filtered ? [filtered] : []), ...(group.isCut ? ['time'] : [])];
      const {
        [by]: values,
        [filtered ?? '']: tested,
        time,
      } = await readColumns(source, group, names);
      for (let row = 0; row < values.length; row++) {
        if (tested && tested[row] !== wanted) continue;
        if (time && !(time[row].getTime() >= range[0] && time[row].getTime() < range[1])) continue;
        counts.set(values[row], (counts.get(values[row]) ?? 0) + 1);
      }
    }
  }
  await Promise.all(Array.from({ length: GROUPS_AT_ONCE }, countSome));
  return [...counts]
    .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
    .slice(0, limit)
    .map(([value, count]) => ({ [by]: value, count }));
}
