/**
 * @param {Column} column
 * @returns {Origin}
 */
export function ownOrigin(column: Column): Origin;
/**
 * Where an index's rows are: in a column of its own, or in a table.
 */
export type Origin = {
    /**
     * Leads to a Column, or to what answers as one does.
     */
    link: Link<any>;
    /**
     * What errors call it.
     */
    label: string;
    form: Form;
    /**
     * Tells the kind of the values.
     */
    sample: () => import("../values/dictionary.js").Dictionary;
    save: () => Bytes;
    release: () => void;
};
import type { Column } from './column.js';
import { Link } from '../base/link.js';
import type { Form } from './column.js';
import type { Bytes } from '../types.js';
