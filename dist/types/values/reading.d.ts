/**
 * What a column holds, for a sentence that starts with its name.
 * @param {{ kind: import('../base/kinds.js').Kind }} dictionary
 */
export function describeKind({ kind }: {
    kind: import("../base/kinds.js").Kind;
}): string;
export function complaint({ name, hint }: Wording, fault: string): string;
/**
 * How to read one column, and how to speak of it in errors.
 */
export type Reading = {
    /**
     * Such as `Column "page"`.
     */
    name: string;
    limit: import("../base/arguments.js").RowLimit;
    /**
     * Where the ids go.
     */
    workshop: import("../wasm/workshop.js").Workshop;
    /**
     * A further sentence for errors in the column's contents.
     */
    hint?: string | undefined;
    /**
     * Replaces the first value, and each
     * that is of another kind than those before it. Cells read from a buffer pass it by.
     */
    convert?: ((value: unknown, row: number) => unknown) | undefined;
    /**
     * Hears fractions under 1.
     */
    onProgress?: ((fraction: number) => void) | undefined;
};
/**
 * What errors need.
 */
export type Wording = Omit<Reading, "workshop">;
