// Writes a panel's requests as a module that loads the same rows and asks the same of them.

/** @import { Dataset } from '../types.js' */

const LINE_LENGTH = 80;
const IDENTIFIER = /^[a-z_$][\w$]*$/i;

/** @param {string} text */
const quote = (text) => (/^[^'\\\p{C}]*$/u.test(text) ? `'${text}'` : JSON.stringify(text));

/** @param {string} key In a literal, only a computed `__proto__` is an ordinary key. */
function keyOf(key) {
  if (key === '__proto__') return `[${quote(key)}]`;
  return IDENTIFIER.test(key) ? key : quote(key);
}

/**
 * Plain data as JavaScript. JSON would lose dates, bigints and infinities.
 * @param {unknown} value
 * @returns {string}
 */
export function literalOf(value, indent = '') {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new Date('${value.toISOString().replace(':00.000', '')}')`;
  if (typeof value !== 'object' || value === null) return String(value);

  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(
    ([key, item]) => (isList ? '' : `${keyOf(key)}: `) + literalOf(item, inner),
  );
  const line = items.join(', ');
  if (inner.length + line.length < LINE_LENGTH - 10) return isList ? `[${line}]` : `{ ${line} }`;
  // A long list of short items fills its lines.
  const lines = items.reduce((/** @type {string[]} */ lines, item) => {
    const joined = `${lines.at(-1)} ${item},`;
    const fits = isList && lines.length > 0 && inner.length + joined.length <= LINE_LENGTH;
    return fits ? lines.with(-1, joined) : [...lines, `${item},`];
  }, []);
  const body = lines.map((text) => inner + text).join('\n');
  return isList ? `[\n${body}\n${indent}]` : `{\n${body}\n${indent}}`;
}

/**
 * The name under which the table of a visitor's file is saved.
 * @param {string} name The file's.
 */
export const savedNameOf = (name) => `${name.replace(/\.\w+$/, '')}.rangefreq`;

/**
 * @param {Dataset} dataset
 * @param {string} site The page's address.
 */
function openingOf({ source, parquet }, site) {
  if (source && parquet) {
    const { file } = source.reading;
    const isRemote = typeof file === 'string';
    const options = Object.entries(parquet).map(([key, value]) => `${key}: ${literalOf(value)}, `);
    return `${isRemote ? '' : "import { openAsBlob } from 'node:fs';\n"}import { compressors } from 'hyparquet-compressors';
import { openParquet } from 'rangefreq/parquet';

const file = ${isRemote ? quote(file) : `await openAsBlob(${quote(file.name)})`};
const table = await openParquet(file, { ${options.join('')}compressors });`;
  }
  const imports = "import { FrequencyTable } from 'rangefreq';";
  if (source) {
    return `import { readFile } from 'node:fs/promises';
${imports}

const table = FrequencyTable.load(await readFile(${quote(savedNameOf(source.name))}));`;
  }
  return `${imports}

const response = await fetch(${quote(new URL('flights/all.bin', site).href)});
const table = FrequencyTable.load(await response.arrayBuffer());`;
}

/**
 * @param {Dataset} dataset
 * @param {string} site
 * @param {string} method
 * @param {Record<string, object>} requests
 */
export function codeOf(dataset, site, method, requests) {
  const calls = Object.entries(requests).map(
    ([name, request]) =>
      `const ${name} = ${dataset.parquet ? 'await ' : ''}table.${method}(${literalOf(request)});\n` +
      `console.table(${name});`,
  );
  const others = dataset.parquet ? ' hyparquet hyparquet-compressors' : '';
  const install = `// npm install ${new URL('rangefreq.tgz', site)}${others}`;
  return `${install}\n${[openingOf(dataset, site), ...calls].join('\n\n')}\n`;
}
