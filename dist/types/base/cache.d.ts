/**
 * Files a structure, in place of any that had its key.
 * @template {Structure} T
 * @param {object} owner
 * @param {unknown} key
 * @param {T} structure
 */
export function keep<T extends Structure>(owner: object, key: unknown, structure: T): T;
/**
 * Frees all that depends on something, and then the thing itself if it is in the cache.
 * @param {object} thing
 */
export function discard(thing: object): void;
/**
 * The bytes of all that depends on some things, with what those structures share with others.
 * @param {object[]} things
 */
export function derivedSize(things: object[]): number;
export function find<T extends Structure>(owner: object, key: unknown): T | undefined;
export function derive<T extends Structure>(owner: object, key: unknown, make: () => T): T;
export function dependentsOf(thing: object): Structure[];
export type Structure = {
    /**
     * In bytes.
     */
    size: number;
    free?: (() => void) | undefined;
    /**
     * What it cannot outlive, beside its owner.
     */
    needs?: object[] | undefined;
    /**
     * Whether it only serves other structures, and goes with the last.
     */
    isShared?: boolean | undefined;
};
