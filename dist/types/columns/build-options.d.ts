/** @param {import('../types.js').Layout} layout */
export function tableLimit(layout: import("../types.js").Layout): {
    rows: number;
    holder: string;
};
/**
 * Checks the options of a build, and fills in the defaults.
 * @param {import('../types.js').IndexOptions} options
 * @param {readonly string[]} names The options that the caller takes.
 */
export function readBuildOptions(options: import("../types.js").IndexOptions, names: readonly string[]): {
    layout: import("../types.js").Layout;
    tau: number | undefined;
    onProgress: (fraction: number) => void;
    limit: {
        rows: number;
        holder: string;
    };
};
/** In the order of `rf_layout`. */
export const LAYOUTS: readonly ["fast", "compact", "bounded"];
export const INDEX_OPTIONS: string[];
