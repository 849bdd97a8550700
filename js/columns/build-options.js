import { checkOptions, mustBe, show } from '../base/arguments.js';
import { checkShare } from './threshold.js';

/** In the order of `rf_layout`. */
export const LAYOUTS = /** @type {const} */ (['fast', 'compact', 'bounded']);

export const INDEX_OPTIONS = ['layout', 'tau', 'onProgress'];

// A build, with its scratch space, must fit the 4 GiB that WebAssembly addresses.
const MAX_ROWS = { fast: 2 ** 27, compact: 2 ** 28, bounded: 2 ** 25 };

/**
 * Checks the options of a build, and fills in the defaults.
 * @param {import('../types.js').IndexOptions} options
 * @param {readonly string[]} names The options that the caller takes.
 */
export function readBuildOptions(options, names) {
  checkOptions(options, names);
  const { layout = 'fast', tau, onProgress = () => {} } = options;
  if (!LAYOUTS.includes(layout)) {
    const message = mustBe('layout', '"fast", "compact" or "bounded"', layout);
    throw typeof layout === 'string' ? new RangeError(message) : new TypeError(message);
  }
  if (tau !== undefined) {
    if (layout !== 'bounded') {
      throw new TypeError(`tau goes with layout "bounded" alone; got layout ${show(layout)}.`);
    }
    checkShare('tau', tau);
  }
  if (typeof onProgress !== 'function') {
    throw new TypeError(mustBe('onProgress', 'a function', onProgress));
  }
  const limit = { rows: MAX_ROWS[layout], holder: `the ${layout} layout` };
  return { layout, tau, onProgress, limit };
}
