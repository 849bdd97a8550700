export function fileError(code: "FETCH" | "CHANGED" | "FOREIGN" | "DAMAGED", message: string, cause?: unknown): Error & {
    code: string;
};
export function reasonOf(error: any): string;
export function replaced(label: string, cause?: unknown): Error & {
    code: string;
};
export function cutShort(label: string, got: number, wanted: number): Error & {
    code: string;
};
