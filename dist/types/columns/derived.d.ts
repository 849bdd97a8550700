/** @typedef {{ size: number, free(): void }} Structure */
/** Structures that are made on first use, each under a key, and freed with their owner. */
export class Derived {
    /**
     * @template {Structure} T
     * @param {unknown} key
     * @param {() => T} make
     */
    get<T extends Structure>(key: unknown, make: () => T): T;
    /**
     * The bytes of one structure, or 0 if it has not been made.
     * @param {unknown} key
     */
    sizeOf(key: unknown): number;
    get size(): number;
    /** @param {unknown} key */
    drop(key: unknown): void;
    free(): void;
    #private;
}
export type Structure = {
    size: number;
    free(): void;
};
