// A Chromium and a static server, for the tests and the benchmark.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import sirv from 'sirv';

/** The browser that CHROMIUM_PATH names, or the one on the PATH. */
export function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'));
  return process.env.CHROMIUM_PATH ?? onPath.find((path) => existsSync(path));
}

/** @param {string[]} [flags] */
export function launchChromium(flags = []) {
  const quiet = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];
  return chromium.launch({ executablePath: findChromium(), args: [...quiet, ...flags] });
}

/**
 * @param {string} folder
 * @param {Record<string, string>} [headers]
 */
export async function serveFolder(folder, headers = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, close: () => server.close().closeAllConnections() };
}
