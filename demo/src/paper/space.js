// Bits per row of each layout, by part, beside the entropy and the raw column.

/** @import { Layout } from 'rangefreq' */
/** @import { Frame } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */

import { transfer } from 'comlink';
import { idArrayFor, LAYOUTS } from '../data/columns.js';
import { byId, element, setBusy, setText } from '../dom.js';
import { formatBytes, formatValue, messageOf } from '../format.js';
import { connectToColumnWorker } from '../race/race.js';

/** @typedef {{ label: string, bits: number, colour: string }} Part */
/** @typedef {{ name: string, about: string, parts: Part[] }} Row */

/** @type {Record<Layout, string>} */
const ABOUT_LAYOUT = {
  fast: 'the quickest, and the default',
  compact: 'the smallest, near the entropy',
  bounded: 'the paper’s worst-case bound',
};

/** @type {Record<string, [label: string, colour: string]>} Parts with like jobs share a colour. */
const PARTS = {
  sequence: ['sequence', 'blue'],
  tree: ['wavelet tree', 'blue'],
  pointSets: ['point sets', 'teal'],
  partialRanks: ['partial ranks', 'teal'],
  classes: ['classes', 'teal'],
  checkpoints: ['checkpoints', 'violet'],
  select: ['select', 'violet'],
  windows: ['windows', 'amber'],
  flags: ['flags', 'amber'],
  listing: ['listing', 'rose'],
  dictionary: ['dictionary', 'green'],
};

/** @param {number} bits */
const formatBits = (bits) => (bits > 0 && bits < 0.005 ? '<0.01' : bits.toFixed(2));

/** @param {Row} row */
const bitsOf = ({ parts }) => parts.reduce((sum, { bits }) => sum + bits, 0);

/** @param {Explorer} explorer */
export function mountSpace(explorer) {
  const panel = byId('space');
  let measuring = new AbortController();
  // Measuring builds the other layouts, so it waits until someone looks.
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting) || !explorer.frame) return;
    observer.disconnect();
    measure(explorer.frame, measuring.signal);
  });

  explorer.watch(['builtLayout'], ({ builtLayout }) => (panel.dataset.layout = builtLayout));
  explorer.watch(['dataset', 'column'], ({ column }) => {
    measuring.abort();
    measuring = new AbortController();
    setBusy(panel, false);
    setText(byId('space-column'), formatValue(column));
    observer.disconnect();
    observer.observe(byId('space-rows'));
  });
}

/**
 * @param {Frame} frame
 * @param {AbortSignal} signal
 */
async function measure({ table, dataset, column }, signal) {
  const [panel, note] = [byId('space'), byId('space-note')];
  const worker = connectToColumnWorker();
  signal.addEventListener('abort', () => worker.close());
  let failure = '';
  setBusy(panel, true);
  try {
    const saved = await table.call('serialize', column);
    const rows = yardsticks(await worker.call('load', transfer(saved, [saved.buffer])));
    for (const layout of LAYOUTS) {
      drawRows(rows, dataset.rowCount);
      setText(note, `Building the ${layout} layout to measure it…`);
      rows.push(layoutRow(layout, await worker.call('sizes', layout), dataset.rowCount));
    }
    drawRows(rows, dataset.rowCount);
  } catch (error) {
    failure = `The layouts could not all be built. ${messageOf(error)}`;
  }
  worker.close();
  if (signal.aborted) return;
  setText(note, failure);
  setBusy(panel, false);
}

/**
 * @param {{ cardinality: number, entropy: number }} column
 * @returns {Row[]}
 */
function yardsticks({ cardinality, entropy }) {
  const rawBits = 8 * idArrayFor(cardinality).BYTES_PER_ELEMENT;
  /** @param {number} bits */
  const plain = (bits) => [{ label: '', bits, colour: 'grey' }];
  return [
    { name: 'entropy', about: 'the limit for coding rows one by one', parts: plain(entropy) },
    { name: 'raw column', about: `ids in a Uint${rawBits}Array`, parts: plain(rawBits) },
  ];
}

/**
 * @param {Layout} layout
 * @param {Record<string, number>} bytesByPart
 * @param {number} rowCount
 * @returns {Row}
 */
function layoutRow(layout, bytesByPart, rowCount) {
  const parts = Object.entries(bytesByPart).map(([part, bytes]) => {
    const [label, colour] = PARTS[part] ?? [part, 'grey'];
    return { label, colour, bits: (8 * bytes) / rowCount };
  });
  return {
    name: layout,
    about: ABOUT_LAYOUT[layout],
    parts: parts.sort((a, b) => b.bits - a.bits),
  };
}

/**
 * @param {Row[]} rows
 * @param {number} rowCount
 */
function drawRows(rows, rowCount) {
  const most = Math.max(...rows.map(bitsOf));
  const items = rows.map((row) => {
    const segments = row.parts.map(({ bits, colour }) => {
      const segment = element('span', colour);
      segment.style.width = `${(100 * bits) / most}%`;
      return segment;
    });
    const keys = row.parts
      .filter(({ label }) => label)
      .map(({ label, bits, colour }) =>
        element('span', `key ${colour}`, `${label} ${formatBits(bits)}`),
      );
    const size = formatBytes((bitsOf(row) * rowCount) / 8);
    const item = element(
      'li',
      '',
      element('div', 'what', element('b', '', row.name), element('small', '', row.about)),
      element(
        'div',
        'parts',
        element('div', 'stack', ...segments),
        element('div', 'keys', ...keys),
      ),
      element(
        'div',
        'total',
        element('b', '', `${formatBits(bitsOf(row))} bits`),
        element('small', '', size),
      ),
    );
    item.dataset.name = row.name;
    return item;
  });
  byId('space-rows').replaceChildren(...items);
}
