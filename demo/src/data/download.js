/** @import { Task } from '../types.js' */

/**
 * One of the flights' files.
 * @param {string} name
 * @param {Task} task
 */
export async function download(name, { signal, onProgress }) {
  const response = await fetch(`flights/${name}`, { signal });
  if (!response.ok || !response.body) {
    throw new Error(`The server answered ${response.status} for ${name}.`);
  }
  const total = Number(response.headers.get('Content-Length'));
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, output) {
      received += chunk.length;
      if (total > 0) onProgress?.(Math.min(received / total, 1));
      output.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}
