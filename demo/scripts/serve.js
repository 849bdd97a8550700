// Serves the built site on the port that PORT names, or on the first free one from the default.
import { messageOf } from '../src/format.js';
import { serveSite } from './site.js';

const DEFAULT_PORT = 4173;
const { PORT } = process.env;

try {
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 2 ** 16)) {
    throw new RangeError(`PORT must be a whole number from 0 to 65535; got "${PORT}"`);
  }
  const { url } = await serveSite({
    port: Number(PORT || DEFAULT_PORT),
    strictPort: Boolean(PORT),
  });
  console.log(`The demo is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Could not serve the demo: ${messageOf(error)}.`);
  process.exitCode = 1;
}
