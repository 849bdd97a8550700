// The open file: what the reader assumed about it, and the ways to say otherwise.

/** @import { Overrides } from '../data/open-file.js' */
/** @import { Loader } from '../loader.js' */
/** @import { DateOrder, Format } from '../reader/types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { byId, element, setText } from '../dom.js';
import { formatBytes, formatValue } from '../format.js';
import { counted } from '../reader/wording.js';

/**
 * @param {Explorer} explorer
 * @param {Loader} loader
 */
export function mountFileOptions(explorer, loader) {
  const [timeColumn, dateOrder, format, encoding] = [
    'time-column',
    'date-order',
    'format',
    'encoding',
  ].map((id) => byId(id, HTMLSelectElement));

  function draw() {
    const source = explorer.frame?.dataset.source;
    byId('file-options').hidden = !source;
    byId('flights-pitch').hidden = Boolean(source);
    if (!source) return;
    const { file, ordering, notes } = source;
    const { outline, reading } = file;

    setText(byId('file-name'), reading.file.name);
    const shape = `${counted(outline.rowCount, 'row')}, ${counted(outline.columns.length, 'column')}`;
    const zone = ordering.timeColumn === undefined ? '' : ', times in UTC';
    setText(byId('file-facts'), `${shape}, ${formatBytes(reading.file.size)}${zone}`);
    byId('file-notes').replaceChildren(...notes.map((note) => element('li', '', note)));

    const times = outline.columns.filter(({ canBeTime }) => canBeTime);
    timeColumn.replaceChildren(
      new Option('none: file order', ''),
      ...times.map(({ name }) => new Option(formatValue(name), name)),
    );
    const isText = outline.format !== 'parquet' && outline.format !== 'arrow';
    const isEncodingInDoubt = notes.some((note) => note.includes('Windows-1252'));
    const chosenEncoding = reading.overrides.encoding;
    offer(timeColumn, ordering.timeColumn ?? '', times.length > 0);
    offer(dateOrder, ordering.dateOrder ?? '', ordering.dateOrder !== undefined);
    offer(format, outline.format, isText);
    offer(encoding, chosenEncoding ?? '', isEncodingInDoubt || chosenEncoding !== undefined);
  }

  /** @param {Overrides} change */
  function readAgain(change) {
    const reading = explorer.frame?.dataset.source?.file.reading;
    if (reading) loader.openFile({ ...reading, overrides: { ...reading.overrides, ...change } });
  }

  loader.addEventListener('settled', draw);
  timeColumn.addEventListener('change', () =>
    loader.reorder({ timeColumn: timeColumn.value || undefined }),
  );
  dateOrder.addEventListener('change', () =>
    loader.reorder({
      timeColumn: timeColumn.value,
      dateOrder: /** @type {DateOrder} */ (dateOrder.value),
    }),
  );
  format.addEventListener('change', () =>
    readAgain({ format: /** @type {Format} */ (format.value) }),
  );
  encoding.addEventListener('change', () => readAgain({ encoding: encoding.value || undefined }));
  byId('close-file').addEventListener('click', () => loader.openFlights());
}

/**
 * @param {HTMLSelectElement} select
 * @param {string} value
 * @param {boolean} isRelevant
 */
function offer(select, value, isRelevant) {
  select.value = value;
  select.parentElement?.toggleAttribute('hidden', !isRelevant);
}
