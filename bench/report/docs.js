// Fills docs/performance.md: each table goes between "<!-- TITLE -->" and "<!-- end -->".
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { tradeOffPlot } from './plot.js';
import { publishedSections } from './published.js';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const PLOT = new URL('images/time-and-space.svg', PAGE);

function machine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0].model}, ${availableParallelism()} cores, ${memory} GiB; Node ${process.versions.node}.`;
}

/** @param {import('./results.js').Results} results Those of every published job. */
export function updateDocs(results) {
  /** @type {Record<string, string>} */
  const texts = { ...publishedSections(results), Machine: machine() };
  const filled = readFileSync(PAGE, 'utf8').replace(
    /<!-- (.+) -->\n[^]*?<!-- end -->/g,
    (_, title) => {
      if (!texts[title]) throw new Error(`Nothing was measured for "${title}".`);
      return `<!-- ${title} -->\n\n${texts[title]}\n\n<!-- end -->`;
    },
  );
  writeFileSync(PAGE, filled);
  writeFileSync(PLOT, tradeOffPlot(results));
}
