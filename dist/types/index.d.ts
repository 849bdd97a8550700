/// <reference lib="esnext.disposable" preserve="true" />
export { FrequencyIndex } from "./frequency-index.js";
export { FrequencyTable } from "./frequency-table.js";
export { PointIndex } from "./point-index.js";
export type Entry<T> = import("./types.js").Entry<T>;
export type DistinctEntry<T> = import("./types.js").DistinctEntry<T>;
export type Explanation<T> = import("./types.js").Explanation<T>;
export type Value = import("./types.js").Value;
export type Key = import("./types.js").Key;
export type Layout = import("./types.js").Layout;
export type Method = import("./types.js").Method;
export type Threshold = import("./types.js").Threshold;
export type IndexOptions = import("./types.js").IndexOptions;
export type TableOptions = import("./types.js").TableOptions;
