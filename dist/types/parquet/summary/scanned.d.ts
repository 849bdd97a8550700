/** @import { Sum, Unit } from '../../columns/unit.js' */
/** @import { Evaluation, Term } from '../../engine/evaluation.js' */
/** @import { Block } from '../../engine/group-sets.js' */
/** @import { Scan } from '../../engine/scan.js' */
/**
 * The scanned rows by the values of a column.
 * @param {Scan} scan
 * @param {Block[]} blocks
 * @param {string} column
 */
export function valuesIn(scan: Scan, blocks: Block[], column: string): {
    set: ScannedGroups;
    groups: Uint32Array<ArrayBuffer>;
    dictionary: import("../../internal.js").Dictionary;
    ids: Uint32Array<ArrayBuffer>;
};
/**
 * @param {Evaluation} evaluation
 * @param {Term} term A count or a sum.
 * @returns {{ tallies: ArrayLike<Sum>, unit: Unit }}
 */
export function talliesOf(evaluation: Evaluation, term: Term): {
    tallies: ArrayLike<Sum>;
    unit: Unit;
};
import type { Scan } from '../../engine/scan.js';
import type { Block } from '../../engine/group-sets.js';
import { ScannedGroups } from '../../internal.js';
import type { Evaluation } from '../../engine/evaluation.js';
import type { Term } from '../../engine/evaluation.js';
import type { Sum } from '../../columns/unit.js';
import type { Unit } from '../../columns/unit.js';
