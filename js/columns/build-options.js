import { checkChoice, checkOptions, mustBe, show } from '../base/arguments.js';
import { KEY_LIMIT } from '../points/keys.js';
import { checkShare } from './threshold.js';

/** In the order of `rf_layout`. */
export const LAYOUTS = /** @type {const} */ (['fast', 'compact', 'bounded']);

export const INDEX_OPTIONS = ['layout', 'tau', 'onProgress'];

// A build, with its scratch space, must fit the 4 GiB that WebAssembly addresses.
const MAX_ROWS = { fast: 2 ** 27, compact: 2 ** 28, bounded: 2 ** 25 };

/** @param {import('../types.js').Layout} layout */
const limitOf = (layout) => ({ rows: MAX_ROWS[layout], holder: `the ${layout} layout` });

/** @param {import('../types.js').Layout} layout */
export function tableLimit(layout) {
  return MAX_ROWS[layout] < KEY_LIMIT.rows ? limitOf(layout) : { ...KEY_LIMIT, holder: 'a table' };
}

/**
 * Checks the options of a build, and fills in the defaults.
 * @param {import('../types.js').IndexOptions} options
 * @param {readonly string[]} names The options that the caller takes.
 */
export function readBuildOptions(options, names) {
  checkOptions(options, names);
  const { layout = 'fast', tau, onProgress = () => {} } = options;
  checkChoice('layout', layout, LAYOUTS);
  if (tau !== undefined) {
    if (layout !== 'bounded') {
      throw new TypeError(`tau goes with layout "bounded" alone; got layout ${show(layout)}.`);
    }
    checkShare('tau', tau);
  }
  if (typeof onProgress !== 'function') {
    throw new TypeError(mustBe('onProgress', 'a function', onProgress));
  }
  return { layout, tau, onProgress, limit: limitOf(layout) };
}
