// Starts at once on the two slow things that the first answer needs.

/** @import { Task } from '../types.js' */

import { download } from './download.js';

const startWorker = () =>
  new Worker(new URL('../table/worker.js', import.meta.url), { type: 'module' });

/** @type {Worker | undefined} */
let spareWorker = startWorker();
// One that fails to load would never say so again, so a new one takes its place.
spareWorker.onerror = () => (spareWorker = undefined);

/** @type {Task['onProgress']} */
let onProgress;
/** An address with a view of its own may need other rows than the opening ones. */
let opening = location.hash
  ? undefined
  : download('opening.bin', { onProgress: (fraction) => onProgress?.(fraction) }).catch(
      () => undefined,
    );

export function newTableWorker() {
  const worker = spareWorker ?? startWorker();
  spareWorker = undefined;
  return worker;
}

/** @param {Task} task */
export async function downloadOpening(task) {
  const early = opening;
  [opening, onProgress] = [undefined, task.onProgress];
  return (await early) ?? download('opening.bin', task);
}
