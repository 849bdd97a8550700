// A column as bytes, and what its bytes are spent on.
import { damaged } from '../base/load-errors.js';
import {
  framingOf,
  isOptional,
  save,
  savedSize,
  splitSections,
  unsave,
} from '../saving/envelope.js';
import { Dictionary } from '../values/dictionary.js';
import { Core } from '../wasm/core.js';
import { Column } from './column.js';

/** @import { Site } from '../wasm/core.js' */

/**
 * What `sizes()` calls the sections of a block.
 * @type {Record<string, string>}
 */
const PARTS = {
  SEQU: 'sequence',
  ROWS: 'pointSets',
  WNDW: 'windows',
  CHKP: 'checkpoints',
  LIST: 'listing',
  REPT: 'repeats',
  TREE: 'tree',
  ALPH: 'classes',
  RANK: 'partialRanks',
  SLCT: 'select',
  FLAG: 'flags',
};

const BLOCK_PADDING = 64;

/**
 * @param {Column} column One that was built or loaded.
 * @param {Parameters<typeof save>[2]} [allocate]
 */
export function saveColumn({ dictionary, core }, allocate) {
  /** @type {import('../saving/envelope.js').Section[]} */
  const sections = [
    ['DICT', dictionary.serialize()],
    ['CORE', core.block],
  ];
  return save('FrequencyIndex', sections, allocate);
}

/**
 * @param {unknown} bytes
 * @param {Site} [site]
 */
export function loadColumn(bytes, site) {
  const { DICT, CORE } = unsave(bytes, 'FrequencyIndex', /^DICT CORE$/);
  const dictionary = Dictionary.load(DICT[0]);
  const column = new Column(
    Core.open('Index', () => CORE[0], site),
    dictionary,
  );
  if (column.idCount === dictionary.size) return column;
  column.free();
  throw damaged('its dictionary belongs to another column');
}

/**
 * The bytes of some columns by part.
 * @param {Column[]} columns
 */
export function sizesOf(columns) {
  /** @type {{ dictionary: number, [part: string]: number }} */
  const sizes = { dictionary: 0 };
  // Counted like any other part, not as the remainder, so that a part left out shows in the sum.
  let headers = 0;
  /** @type {(part: string, size: number) => void} */
  const add = (part, size) => void (sizes[part] = (sizes[part] ?? 0) + size);
  for (const { dictionary, core } of columns) {
    add('dictionary', dictionary.byteLength);
    headers += savedSize([]) + framingOf(dictionary.byteLength) + framingOf(core.size);
    if (!core.hasBlock) {
      add('keptRows', core.size);
      continue;
    }
    headers += BLOCK_PADDING;
    for (const [tag, { length }] of splitSections(core.block.subarray(0, -BLOCK_PADDING))) {
      headers += framingOf(length) + (tag === 'HEAD' || isOptional(tag) ? length : 0);
      if (tag in PARTS) add(PARTS[tag], length);
    }
  }
  sizes.headers = headers;
  return sizes;
}
