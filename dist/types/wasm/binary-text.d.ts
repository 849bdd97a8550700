/** @param {Uint8Array} bytes */
export function encodeBinary(bytes: Uint8Array): string;
/** @param {string} text */
export function decodeBinary(text: string): Uint8Array<ArrayBuffer>;
