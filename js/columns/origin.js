import { Link } from '../base/link.js';
import { saveColumn } from './saved-column.js';

/** @import { Bytes } from '../types.js' */
/** @import { Column, Form } from './column.js' */

/**
 * Where an index's rows are: in a column of its own, or in a table.
 * @typedef {object} Origin
 * @property {Link<any>} link Leads to a Column, or to what answers as one does.
 * @property {string} label What errors call it.
 * @property {Form} form
 * @property {() => import('../values/dictionary.js').Dictionary} sample Tells the kind of the values.
 * @property {() => Bytes} save
 * @property {() => void} release
 */

const UNCHANGING = { use: () => 0, isFreed: false };

/**
 * @param {Column} column
 * @returns {Origin}
 */
export function ownOrigin(column) {
  const link = new Link('FrequencyIndex', UNCHANGING, () => column);
  const { form } = link.current;
  return {
    link,
    label: 'The column',
    form,
    sample: () => column.dictionary,
    save: () => saveColumn(column),
    release: () => column.free(),
  };
}
