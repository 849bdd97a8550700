/** What a table hands out for a pair of its columns, with the structures that are built for it. */
export class Pairing extends Resource {
    /**
     * @protected
     * @param {import('./link.js').Link<unknown>} link
     * @param {Record<string, string>} columns Their names, as a console shows them.
     * @param {object} pair What the structures depend on.
     * @param {() => void} onFree
     */
    protected constructor();
    /** What it holds now, which is nothing until a query has built an index. */
    get byteLength(): number;
    #private;
}
import { Resource } from './resource.js';
