export function loadError(code: "FOREIGN" | "TRUNCATED" | "NEWER" | "DAMAGED", message: string): Error & {
    code: string;
};
export function damaged(reason: string): Error & {
    code: string;
};
