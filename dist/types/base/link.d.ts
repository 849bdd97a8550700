/**
 * What a link follows. `use()` gives a number that changes whenever the contents do, and that
 * includes being freed.
 * @typedef {{ use(): number, isFreed: boolean }} Source
 */
/**
 * Leads from a public object to what answers for it now, which is found anew when its table changes.
 * @template T
 */
export class Link<T> {
    /**
     * @param {string} name The public object's class.
     * @param {Source} source
     * @param {() => T} find
     */
    constructor(name: string, source: Source, find: () => T);
    /** @type {T | undefined} */
    last: T | undefined;
    name: string;
    get isLive(): boolean;
    /** @returns {T} */
    get current(): T;
    /** The same, or once freed, whatever it last was. */
    get latest(): T | undefined;
    /** Throws once freed. */
    check(): void;
    cut(): void;
    #private;
}
/**
 * What a link follows. `use()` gives a number that changes whenever the contents do, and that
 * includes being freed.
 */
export type Source = {
    use(): number;
    isFreed: boolean;
};
