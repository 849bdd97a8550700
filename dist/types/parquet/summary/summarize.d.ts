/**
 * @param {Reader} reader
 * @param {SummaryOptions} options
 * @param {Call} call
 */
export function summarize(reader: Reader, options: SummaryOptions, call: Call): Promise<Uint8Array<ArrayBuffer>>;
export type Tallied = ReturnType<typeof valuesIn> & {
    evaluation: Evaluation;
    scan: Scan;
};
import type { Reader } from '../reader.js';
import type { SummaryOptions } from '../types.js';
import type { Call } from '../call.js';
import { valuesIn } from './scanned.js';
import { Evaluation } from '../../internal.js';
import { Scan } from '../../internal.js';
