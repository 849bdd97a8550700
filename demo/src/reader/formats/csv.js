/** @import { Context, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */

import { BadLines } from '../bad-lines.js';
import { Grid } from '../grid/grid.js';
import { Tally } from '../report.js';
import { counted, cutOff } from '../wording.js';
import { detectDialect, NO_DELIMITER, SEPARATOR_LINE } from './csv-dialect.js';
import { RowSplitter } from './csv-rows.js';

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

  const badLines = new BadLines();
  // Under a short header, rows with commas more likely have an unquoted comma than a name.
  const mayHaveRowNames = delimiter !== ',' || text.sample.startsWith('"');
  const grid = new Grid(context, { badLines, mayHaveRowNames });
  const strays = new Tally();
  /** @type {Parameters<RowSplitter['split']>[1]} */
  function take(cells, line, quote) {
    if (quote && line === lastLine && line > 2 && hasOpenQuote(cells)) {
      context.note(cutOff(cells.join(delimiter)), 'loss');
    } else if (quote === 'broken') {
      badLines.add(
        line,
        cells.join(delimiter),
        () => 'has a quote that is not closed or not doubled',
      );
    } else {
      if (quote) strays.add(`${line}`);
      if (line === lastLine) grid.addUnended(cells, line);
      else grid.add(cells, line);
    }
  }

  const splitter = new RowSplitter(dialect);
  let isFirst = true;
  /** Set once a last line without a line end is reached. */
  let lastLine = 0;
  for await (const chunk of text.rawChunks) {
    if (text.isUnended()) lastLine = splitter.linesTaken + 1;
    splitter.split(isFirst ? chunk.replace(SEPARATOR_LINE, '') : chunk, take);
    isFirst = false;
  }
  splitter.split('', take);

  if (strays.count > 0) {
    const where = `${counted(strays.count, 'line')}, starting with line ${strays.first}`;
    context.note(
      `Read a quote that does not pair up as an ordinary character on ${where}.`,
      'guess',
    );
  }
  return { columns: grid.finish(), mayGroupByPoints: !', '.includes(delimiter) };
}

/** @param {string[]} cells */
function hasOpenQuote(cells) {
  return cells.some((cell) => /^"[^"]*$/.test(cell));
}
