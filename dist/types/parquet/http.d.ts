/**
 * @param {Address} address
 * @param {AbortSignal} signal
 * @returns {Promise<ByteSource | Uint8Array>} All of a small file whose host does not serve ranges.
 */
export function openRemote(address: Address, signal: AbortSignal): Promise<ByteSource | Uint8Array>;
/** One address, and how to speak of it. */
export class Address {
    /**
     * @param {string | URL} url
     * @param {Access} access
     */
    constructor(url: string | URL, access: Access);
    label: string;
    /**
     * @param {AbortSignal} signal
     * @param {{ range?: string, method?: string }} [request]
     */
    request(signal: AbortSignal, { range, method }?: {
        range?: string;
        method?: string;
    }): Promise<Response>;
    /**
     * @param {Response} response
     * @param {number} most
     * @param {AbortSignal} signal
     * @returns {Promise<Uint8Array | undefined>} Undefined if it has more bytes than `most`.
     */
    bodyOf(response: Response, most: number, signal: AbortSignal): Promise<Uint8Array | undefined>;
    /** @param {AbortSignal} signal */
    whole(signal: AbortSignal): Promise<Uint8Array<ArrayBufferLike>>;
    /** @param {Response} response */
    refusal(response: Response): Error & {
        code: string;
    };
    #private;
}
import type { ByteSource } from './sources.js';
import type { Access } from './sources.js';
