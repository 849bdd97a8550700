/** Some rows of a scan, each in a group. Groups are numbered from 0, and may be empty. */
export class Groups {
    /**
     * @param {Scan} scan
     * @param {Placed} groups One for each of its rows.
     * @param {number} groupCount
     */
    static of(scan: Scan, groups: Placed, groupCount: number): Groups;
    /**
     * @param {Scan} scan
     * @param {Placed} groups By row.
     * @param {Uint32Array} counts By group.
     * @param {Placed} [rows] Which of the scan's rows these are, if not all.
     */
    constructor(scan: Scan, groups: Placed, counts: Uint32Array, rows?: Placed);
    counts: Uint32Array<ArrayBufferLike>;
    /** The groups that have rows, rising. */
    withRows(): Uint32Array<ArrayBuffer>;
    /**
     * The rows of some groups, which are numbered by their places in the list.
     * @param {Uint32Array} chosen
     */
    only(chosen: Uint32Array): Groups;
    /**
     * Has C score each group by a column. Rows with null have no value.
     * @param {AggregateName} aggregate
     * @param {Name} name
     * @param {{ needsNumbers?: boolean }} [options]
     */
    aggregate(aggregate: AggregateName, name: Name, { needsNumbers }?: {
        needsNumbers?: boolean;
    }): {
        words: Int32Array<ArrayBuffer>;
        unit: Unit;
        dictionary: import("../values/dictionary.js").Dictionary;
    };
    #private;
}
import type { AggregateName } from '../wasm/exports.js';
import type { Name } from '../segments/segment.js';
import { Unit } from '../columns/unit.js';
import type { Scan } from './scan.js';
import type { Placed } from '../wasm/workshop.js';
