// Fills the pages of figures: each table goes between "<!-- TITLE -->" and "<!-- end -->".
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { plots } from './plots.js';
import { sections } from './sections.js';

const DOCS = new URL('../../docs/', import.meta.url);
const PAGES = ['performance.md', 'benchmarks.md'];

function machine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0].model}, ${availableParallelism()} cores, ${memory} GiB; Node ${process.versions.node}.`;
}

/**
 * Tables that were not measured stay as they are, so only a whole run may change the machine.
 * @param {import('./results.js').Results} results
 */
export function updateDocs(results) {
  /** @type {Record<string, string>} */
  const texts = { ...sections(results), Machine: machine() };
  const isWhole = Object.values(results).every((suite) => suite.length > 0);
  if (!isWhole && !readFileSync(new URL(PAGES[0], DOCS), 'utf8').includes(texts.Machine))
    throw new Error('The docs have figures from another machine. Run every suite to replace them.');
  // These tables draw on two suites, and would lose rows to a run of one.
  if (results.queries.length === 0 || results.build.length === 0)
    for (const title of ['Ratios', 'Everyday ratios']) delete texts[title];
  for (const page of PAGES.map((name) => new URL(name, DOCS))) {
    const filled = readFileSync(page, 'utf8').replace(
      /<!-- (.+) -->\n[^]*?<!-- end -->/g,
      (old, title) =>
        title in texts ? `<!-- ${title} -->\n\n${texts[title]}\n\n<!-- end -->` : old,
    );
    writeFileSync(page, filled);
  }
  for (const [name, text] of Object.entries(plots(results)))
    writeFileSync(new URL(`images/${name}`, DOCS), text);
}
