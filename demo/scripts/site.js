import { fileURLToPath } from 'node:url';
import { preview } from 'vite';

/**
 * Serves the built site on localhost.
 * @param {{ port?: number, base?: string, strictPort?: boolean }} [options] Any free port by default.
 */
export async function serveSite({ port = 0, base = '/', strictPort = false } = {}) {
  const server = await preview({
    configFile: fileURLToPath(new URL('../vite.config.js', import.meta.url)),
    base,
    logLevel: 'warn',
    preview: { host: 'localhost', port, strictPort },
  });
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() };
}
