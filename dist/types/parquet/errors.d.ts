export function fileError(code: "FETCH" | "CHANGED" | "FOREIGN" | "DAMAGED", message: string, cause?: unknown): Error & {
    code: string;
};
export const WRONG_ADDRESS: "Some hosts answer a wrong address with a web page, so check that too.";
export function reasonOf(error: any): string;
export function replaced(label: string, cause?: unknown): Error & {
    code: string;
};
export function cutShort(label: string, got: number, wanted: number): Error & {
    code: string;
};
