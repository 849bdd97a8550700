// The plot of time against space.
import * as Plot from '@observablehq/plot';
import { JSDOM } from 'jsdom';
import { NAMES } from './published.js';
import { measured } from './shared.js';
import { where } from './results.js';

/** @import { Result, Results } from './results.js' */

/** @param {Result} result */
const colourOf = ({ name }) => (name.startsWith('rangefreq') ? '#1d63d8' : '#6b7280');

/** @param {Results} results */
export function tradeOffPlot({ queries, build }) {
  const data = 'route';
  const points = where(queries, { data, question: 'top 10' }).map(({ contender, median }) => ({
    name: NAMES[contender],
    median,
    // The scan reads ids of 16 bits.
    bits: contender === 'scan' ? 16 : measured(build, { data, contender }, 'bits'),
  }));
  const place = { x: 'bits', y: 'median', fill: colourOf };
  const plot = Plot.plot({
    document: new JSDOM().window.document,
    // An opaque background keeps the plot readable on a dark page.
    style: 'background:white;color:#111;font-size:12px',
    width: 640,
    height: 340,
    marginLeft: 76,
    marginRight: 40,
    marginTop: 30,
    marginBottom: 40,
    x: { type: 'log', label: 'bits per row', nice: true },
    y: { type: 'log', label: 'top 10 of a million routes, µs', nice: true, tickFormat: ',' },
    color: { type: 'identity' },
    marks: [
      Plot.gridY({ ticks: 5 }),
      Plot.dot(points, { ...place, r: 5 }),
      Plot.text(points, { ...place, text: 'name', textAnchor: 'start', dx: 9 }),
    ],
  });
  plot.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${plot.outerHTML}\n`;
}
