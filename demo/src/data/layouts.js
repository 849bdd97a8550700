/** @import { Task } from '../types.js' */
/** @import { LayoutService, Request } from './layout-worker.js' */

import { WorkerClient } from '../workers/client.js';

/**
 * Runs one build in a worker of its own, which takes its memory with it when it ends.
 * @template {keyof LayoutService} Method
 * @param {Method} method
 * @param {Request} request
 * @param {Task} task
 */
export async function rebuild(method, request, task) {
  /** @type {WorkerClient<LayoutService>} */
  const worker = new WorkerClient(
    () => new Worker(new URL('./layout-worker.js', import.meta.url), { type: 'module' }),
  );
  try {
    return await worker.call(method, request, task);
  } finally {
    worker.close();
  }
}
