export function viewOf(bytes: Uint8Array): DataView<ArrayBufferLike>;
export function bytesOf(view: ArrayBufferView): Uint8Array<ArrayBufferLike>;
