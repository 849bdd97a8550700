// Reads one file that is no container, in whichever format it has.

/** @import { Context, Format, Leaf, Source } from './types.js' */

import { detectTextFormat } from './detect.js';
import { ReadError } from './errors.js';
import { readCsv } from './formats/csv.js';
import { readJson, readJsonLines } from './formats/json.js';
import { readWords } from './formats/words.js';
import { readLog } from './logs/log.js';
import { openText } from './text/text-file.js';

const TEXT_FORMATS = {
  csv: { label: 'CSV or TSV', read: readCsv },
  json: { label: 'JSON', read: readJson },
  jsonl: { label: 'JSON Lines', read: readJsonLines },
  log: { label: 'a log', read: readLog },
  words: { label: 'words', read: readWords },
};

/**
 * @param {Leaf} leaf
 * @param {Context} context
 * @returns {Promise<{ format: Format, source: Source }>} With at least one row.
 */
export async function readSource(leaf, context) {
  const { format, source } = await readFormat(leaf, context);
  if (source.columns[0]?.codes.length) return { format, source };
  const header = source.columns.length > 0 ? 'a header, but ' : '';
  throw new ReadError(`The file has ${header}no rows of data.`);
}

/**
 * The decoders of binary formats are most of the code, so they load only when a file needs them.
 * @type {typeof readSource}
 */
async function readFormat({ file, name, head, binary, parts }, context) {
  if (parts) {
    const { readXlsx } = await import('./formats/xlsx.js');
    return { format: 'xlsx', source: await readXlsx(parts, context) };
  }
  const chosen = context.options.format;
  if ((binary ?? chosen) === 'parquet') {
    const { readParquet } = await import('./formats/parquet.js');
    return { format: 'parquet', source: await readParquet(file, context) };
  }
  if ((binary ?? chosen) === 'arrow') {
    const { readArrow } = await import('./formats/arrow.js');
    return { format: 'arrow', source: await readArrow(file, context) };
  }

  const text = openText(file, head, context);
  // A rotated file has a number after its extension.
  const extension = /\.([a-z]\w*)(?:[.-]\d+)?$/i.exec(name)?.[1].toLowerCase() ?? '';
  const format =
    chosen && chosen in TEXT_FORMATS
      ? /** @type {keyof typeof TEXT_FORMATS} */ (chosen)
      : detectTextFormat(text.sample, extension);
  const choices = Object.entries(TEXT_FORMATS).map(([value, { label }]) => ({ value, label }));
  context.guess({ option: 'format', label: 'Read as', value: format, choices });
  return { format, source: await TEXT_FORMATS[format].read(text, context) };
}
