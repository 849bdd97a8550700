import * as Plot from '@observablehq/plot';
import { JSDOM } from 'jsdom';
import { RELEASED } from '../contenders/released.js';
import { valuesOf, where } from './results.js';

/** @import { Result, Results } from './results.js' */

/** @type {Record<string, string>} */
const COLOURS = { fast: '#1d63d8', compact: '#0f8a5f', bounded: '#b3620a' };

/** @param {Result} result */
const colourOf = ({ contender }) => COLOURS[contender.split(' ')[0]] ?? '#6b7280';

/** @param {Plot.PlotOptions} options */
function svg(options) {
  const { document } = new JSDOM().window;
  // An opaque background keeps the plot readable on a dark page.
  const style = 'background:white;color:#111;font-size:12px';
  const plot = Plot.plot({ document, style, ...options });
  plot.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${plot.outerHTML}\n`;
}

/**
 * @param {Result[]} results
 * @param {string} x The field to run along.
 * @param {string} label
 */
function growthPlot(results, x, label) {
  const line = { x, y: 'median', z: 'contender' };
  return svg({
    width: 420,
    height: 300,
    marginLeft: 60,
    marginRight: 72,
    marginTop: 30,
    marginBottom: 40,
    x: { type: 'log', label },
    y: { type: 'log', label: 'majorities, µs', nice: true, tickFormat: ',' },
    color: { type: 'identity' },
    marks: [
      Plot.gridY({ ticks: 4 }),
      Plot.line(results, { ...line, stroke: colourOf, marker: 'dot' }),
      valuesOf(results, 'contender').map((contender, line) =>
        Plot.text([contender], {
          frameAnchor: 'top-right',
          textAnchor: 'start',
          dx: 12,
          dy: 16 * line,
          fill: colourOf({ contender }),
        }),
      ),
    ],
  });
}

/** @param {Results} results */
function tradeOffPlot({ queries, build }) {
  const points = where(queries, { data: 'route', question: 'top 10', rows: 1e6 })
    .filter(({ contender }) => !['scan', 'Arquero', RELEASED].includes(contender))
    .map((lap) => ({ ...lap, ...where(build, { data: lap.data, contender: lap.contender })[0] }));
  const place = { x: 'bits', y: 'median', fill: colourOf };
  return svg({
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
      Plot.text(points, { ...place, text: 'contender', textAnchor: 'start', dx: 9 }),
    ],
  });
}

/**
 * SVG files by name, for the suites that ran.
 * @param {Results} results
 */
export function plots(results) {
  const { queries, build, growth } = results;
  return {
    ...(queries.length > 0 && build.length > 0 && { 'time-and-space.svg': tradeOffPlot(results) }),
    ...(growth.length > 0 && {
      'growth-range.svg': growthPlot(
        where(growth, { against: 'range' }),
        'x',
        'rows in the range (tau 0.01)',
      ),
      'growth-tau.svg': growthPlot(where(growth, { against: 'tau' }), 'x', '1 / tau (1e6 rows)'),
    }),
  };
}
