/**
 * The keys of the first and last times, unless there are no rows.
 * @param {Scope} scope
 */
export function extremesOf({ sequence: { spans } }: Scope): {
    first: import("../points/points.js").Integer;
    last: import("../points/points.js").Integer;
} | undefined;
/** @param {Scope} scope */
export function describe(scope: Scope): {
    rows: number;
    orderBy: string | undefined;
    first: import("../types.js").Key | null;
    last: import("../types.js").Key | null;
    columns: {
        name: string;
        kind: "string" | "number" | "bigint" | "boolean" | "none" | "date";
    }[];
};
export function selectRows(scope: Scope, request: unknown): Record<string, Value>[];
export function selectColumns(scope: Scope, request: unknown): Record<string, Value[]>;
export type SortKey = {
    name: string;
    isFalling: boolean;
};
import type { Scope } from '../table/scope.js';
import type { Value } from '../types.js';
