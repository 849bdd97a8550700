/** @param {unknown} name */
export function readZone(name?: unknown): Zone;
export const DAY: 86400000;
export const LAST_TIME: number;
/**
 * Intl takes microseconds to give an offset, so a zone asks once for each day. No zone changes its
 * offset twice in one.
 */
export class Zone {
    /**
     * @param {string} name
     * @param {number | ((time: number) => number)} offset
     */
    constructor(name: string, offset: number | ((time: number) => number));
    name: string;
    /** @param {number} time */
    offsetAt(time: number): number;
    /**
     * The first time after `from`, and up to `to`, that has a new offset.
     * @param {number} from
     * @param {number} to
     */
    changeIn(from: number, to: number): number | undefined;
    /**
     * The first time at which the clock shows a clock time, or jumps past it.
     * @param {number} clockTime
     */
    timeAt(clockTime: number): number;
    #private;
}
export const UTC: Zone;
