// A worker's end of the conversation with a WorkerClient.

/** @import { Task } from '../types.js' */

import { messageOf } from '../format.js';

/** @typedef {Record<string, (request: any, task: Task) => unknown>} Service */
/** @typedef {{ id: number, method: string, request: unknown }} Call */
/** @typedef {{ id: number } & ({ fraction: number } | { result: unknown } | { error: string })} Reply */

/** Finer progress than this would only keep the page busy. */
const PROGRESS_STEP = 0.01;

/**
 * The buffers of a message that is, or directly holds, typed arrays. They move without a copy.
 * @param {unknown} message
 */
export function buffersIn(message) {
  const parts = ArrayBuffer.isView(message) ? [message] : Object.values(Object(message));
  return parts.filter(ArrayBuffer.isView).map(({ buffer }) => buffer);
}

/** @param {Service} service */
export function serve(service) {
  addEventListener('message', async (/** @type {MessageEvent<Call>} */ { data }) => {
    const { id, method, request } = data;
    let reported = 0;
    /** @param {number} fraction */
    const onProgress = (fraction) => {
      if (Math.abs(fraction - reported) < PROGRESS_STEP) return;
      reported = fraction;
      postMessage({ id, fraction });
    };
    try {
      const result = await service[method](request, { onProgress });
      postMessage({ id, result }, { transfer: buffersIn(result) });
    } catch (error) {
      postMessage({ id, error: messageOf(error) });
    }
  });
}
