/** @import { Context, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */

import { Grid } from '../grid/grid.js';
import { detectDialect, NO_DELIMITER } from './csv-dialect.js';
import { parseRows } from './csv-rows.js';

const DELIMITER_NAMES = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'vertical bars'],
  [' ', 'spaces'],
  [NO_DELIMITER, 'nothing'],
]);

/**
 * Reads delimited text.
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readCsv(text, context) {
  const dialect = detectDialect(text.sample, context.options.delimiter);
  const [delimiter] = dialect.delimiter;
  const names = new Map(DELIMITER_NAMES).set(
    delimiter,
    DELIMITER_NAMES.get(delimiter) ?? delimiter,
  );
  const choices = Array.from(names, ([value, label]) => ({ value, label }));
  context.guess({ option: 'delimiter', label: 'Separated by', value: delimiter, choices });
  if (';\t|'.includes(delimiter)) context.note(`Fields are separated by ${names.get(delimiter)}.`);

  const grid = new Grid(context);
  for await (const { rows, lines } of parseRows(text, dialect, context.note)) {
    const isUnended = text.isUnended();
    for (let position = 0; position < rows.length; position++) {
      if (isUnended) grid.addUnended(rows[position], lines[position]);
      else grid.add(rows[position], lines[position]);
    }
  }
  return { columns: grid.finish(), mayGroupByPoints: delimiter !== ',' };
}
