/** @import { Context, Source } from '../types.js' */
/** @import { TextFile } from '../text/text-file.js' */

import { BadLines } from '../bad-lines.js';
import { ReadError } from '../errors.js';
import { cutOff } from '../wording.js';
import { columnsOfJson } from './json-shapes.js';
import { locateFault, parseJson, parseJsonValues, tryJsonValues } from './json-syntax.js';
import { isObject, RecordCollector } from './records.js';

/**
 * Reads one JSON value of any tabular shape, or records that follow one another.
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readJson({ chunks }, context) {
  let json = '';
  for await (const chunk of chunks) json += chunk;
  return explainingDepth(() => {
    const { values, unclosed } = parseJsonValues(json);
    if (values.length === 0) parseJson(json);
    if (unclosed) context.note(cutOff(unclosed.replace(/\s+/g, ' ')), 'loss');
    const root = values.length === 1 && !unclosed ? values[0] : values.flatMap(recordsIn);
    return { columns: columnsOfJson(root, context) };
  });
}

/**
 * @param {TextFile} text
 * @param {Context} context
 * @returns {Promise<Source>}
 */
export async function readJsonLines({ chunks }, { note }) {
  const records = new RecordCollector();
  const badLines = new BadLines();
  let lineNumber = 0;
  let goodCount = 0;
  /** A line that ends too early, which is bad unless it is the last. */
  let open = { text: '', line: 0 };
  /** @type {(text: string, line: number) => void} */
  const skip = (text, line) =>
    badLines.add(line, text, () => `is not valid JSON (${locateFault(text).fault})`);

  /** @param {string} line */
  function addLine(line) {
    lineNumber++;
    if (line.trim() === '') return;
    if (open.text) skip(open.text, open.line);
    const parsed = tryJsonValues(line);
    if (!parsed) skip(line, lineNumber);
    else if (!parsed.unclosed) goodCount++;
    for (const value of parsed?.values ?? [])
      for (const record of recordsIn(value)) records.add(record);
    if (open.text || parsed?.unclosed) open = { text: parsed?.unclosed ?? '', line: lineNumber };
  }

  for await (const chunk of chunks) {
    explainingDepth(() => chunk.split('\n').slice(0, -1).forEach(addLine));
  }
  if (open.text) note(cutOff(open.text), 'loss');
  badLines.settle(goodCount, note);
  return { columns: records.finish() };
}

/**
 * A list of objects among other values is a page of records.
 * @param {unknown} value
 * @returns {unknown[]}
 */
function recordsIn(value) {
  return Array.isArray(value) && value.every(isObject) ? value : [value];
}

/**
 * @template T
 * @param {() => T} read
 */
function explainingDepth(read) {
  try {
    return read();
  } catch (cause) {
    if (!/call stack|recursion/.test(`${cause}`)) throw cause;
    throw new ReadError('The JSON is nested too deeply to be a table.', { cause });
  }
}
