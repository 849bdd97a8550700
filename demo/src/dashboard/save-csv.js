/** @import { Value } from 'rangefreq' */

/** A spreadsheet would run text that starts like this, unless an apostrophe comes first. */
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
/** Without it, Excel takes the file for Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * Has the browser download some rows as a file.
 * @param {string} name
 * @param {Value[][]} rows
 */
export async function saveCsv(name, rows) {
  const { default: Papa } = await import('papaparse');
  const text = Papa.unparse(rows, { escapeFormulae: FORMULA });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, text, '\r\n'], { type: 'text/csv' }));
  link.download = `${name}.csv`;
  link.click();
  URL.revokeObjectURL(link.href);
}
