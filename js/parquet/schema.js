// The columns that some files have between them, matched by name.
import { describeKind, Dictionary, PLAIN, show, TextList } from '../internal.js';

/** @import { Kind } from '../base/kinds.js' */
/** @import { ColumnType } from './column-types.js' */
/** @import { ParquetFile } from './file.js' */

/**
 * @typedef {object} TableColumn
 * @property {Dictionary} sample Tells the kind and the precision of its values.
 * @property {boolean} isWhole
 * @property {number} magnitude The greatest of its numbers, whatever its sign, as far as statistics tell.
 */

/** @param {Kind} kind */
const oneKey = (kind) =>
  kind === 'string'
    ? TextList.from([''])
    : kind === 'bigint'
      ? new BigInt64Array(1)
      : new Int32Array(kind === 'none' ? 0 : 1);

/** @type {(name: string, files: ParquetFile[]) => number} */
const magnitudeOf = (name, files) =>
  files
    .flatMap(({ groups }) =>
      groups.map(({ locations }) => locations.get(name)?.metadata.statistics),
    )
    .flatMap((statistics) => [statistics?.min_value, statistics?.max_value])
    .reduce(
      (/** @type {number} */ most, end) =>
        typeof end === 'number' && Math.abs(end) > most ? Math.abs(end) : most,
      0,
    );

/**
 * @param {string} name
 * @param {ParquetFile[]} files Each has the column, with a type.
 * @returns {TableColumn}
 */
function columnOf(name, files) {
  // A writer that met no value has only guessed at the type.
  const typed = files
    .map((file) => ({ file, type: /** @type {ColumnType} */ (file.columns.get(name)?.type) }))
    .filter(({ file, type }) => type.kind !== 'none' && !file.hasOnlyNulls(name));
  const [first] = typed;
  const other = typed.find(({ type }) => type.kind !== first.type.kind);
  if (other) {
    throw new TypeError(
      `Column ${show(name)} ${describeKind(other.type)} in ${other.file.label}, but it ` +
        `${describeKind(first.type)} in ${first.file.label}. Write one of them again with the other's type.`,
    );
  }
  const kind = first?.type.kind ?? 'none';
  // Lookups are rounded only if that leaves every file's values as they are.
  const widths = typed.map(({ type }) => type.floatBits ?? 64);
  const floatBits = widths.reduce((a, b) => Math.max(a, b), 0) % 64;
  return {
    sample: new Dictionary(kind, oneKey(kind), false, { ...PLAIN, floatBits }),
    isWhole: typed.every(({ type }) => type.isWhole),
    magnitude: magnitudeOf(name, files),
  };
}

/**
 * @param {ParquetFile[]} files
 * @returns {{ columns: Map<string, TableColumn>, unreadable: Map<string, string> }} With a sentence
 *   for each column that a table cannot hold.
 */
export function schemaOf(files) {
  const [columns, unreadable] = [new Map(), new Map()];
  for (const name of new Set(files.flatMap((file) => [...file.columns.keys()]))) {
    const having = files.filter((file) => file.columns.has(name));
    const odd = having.find((file) => !file.columns.get(name)?.type);
    if (!odd) {
      columns.set(name, columnOf(name, having));
      continue;
    }
    unreadable.set(
      name,
      `Column ${show(name)} of ${odd.label} is nested, or of a type that a table cannot hold. ` +
        'Write what you need of it as a column of numbers, strings, booleans or times.',
    );
  }
  return { columns, unreadable };
}
