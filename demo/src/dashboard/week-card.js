// The ranking's measure for each hour of each day of the week, as a grid of shades.

/** @import { Frame, Row } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */
/** @import { Figures } from '../view/requests.js' */

import { scaleQuantize } from 'd3-scale';
import { select } from 'd3-selection';
import { byId, element, setAttribute, setText } from '../dom.js';
import { formatAmount } from '../format.js';
import { counted } from '../reader/wording.js';
import { WEEKDAYS } from '../timeline/calendar.js';
import { nameOf, needsRows } from '../view/ranking.js';
import { figuresOf, leastRowsIn, measuresOf, scopeOf } from '../view/requests.js';
import { clamp } from '../view/spans.js';
import { offerCode } from './code-dialog.js';
import { mountFolding } from './folding.js';

/** @typedef {Figures & { cell: number }} Cell The cell counts hours from the start of Monday. */

const HOURS = 24;
const CELLS = WEEKDAYS.length * HOURS;
/** Each shade is one path, which is far cheaper to redraw than an element for each cell. */
const SHADES = [0.12, 0.22, 0.33, 0.45, 0.58, 0.72, 0.86, 1];
/** @type {Record<string, number>} */
const STEPS_BY_KEY = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -HOURS, ArrowDown: HOURS };

/** @param {number} hour */
const formatHour = (hour) => `${String(hour).padStart(2, '0')}:00`;
/** @param {number} cell */
const formatCell = (cell) => `${WEEKDAYS[Math.floor(cell / HOURS)]} ${formatHour(cell % HOURS)}`;
/** @param {number} cell */
const shapeOf = (cell) => `M${cell % HOURS}.03,${Math.floor(cell / HOURS)}.06h.94v.88h-.94z`;

/** @param {Frame} frame */
const requestsOf = (frame) => ({
  week: {
    ...scopeOf(frame),
    by: [{ part: 'weekday' }, { part: 'hour' }],
    measures: measuresOf(frame.rank),
    zone: frame.zone,
  },
});

/** @param {Explorer} explorer */
export function mountWeekCard(explorer) {
  const grid = byId('week-grid', SVGSVGElement);
  const paths = select(grid).select('g').selectAll('path').data(SHADES).join('path');
  paths.attr('fill-opacity', (shade) => shade);
  select('#week-cells').attr(
    'd',
    Array.from({ length: CELLS }, (_, cell) => shapeOf(cell)).join(''),
  );
  byId('week-days').append(...WEEKDAYS.map((day) => element('span', '', day)));
  for (let hour = 0; hour < HOURS; hour += 3)
    byId('week-hours').append(element('span', '', formatHour(hour)));

  /** @type {{ frame: Frame, cells: Cell[], highest?: Cell } | undefined} */
  let shown;
  /** @type {number | undefined} */
  let pointed;

  /**
   * @param {Record<string, Row[]>} answers
   * @param {Frame} frame
   */
  function draw({ week }, frame) {
    const { dataset, rank } = frame;
    byId('week').toggleAttribute('hidden', dataset.order !== 'times');
    const least = needsRows(rank)
      ? `, at least ${counted(frame.leastRows, dataset.noun)} each`
      : '';
    setText(byId('week-unit'), `${nameOf(rank, dataset)}${least}`);
    if (!week) return;
    const cells = week.map((row) => ({
      ...figuresOf(row),
      cell: (row.weekday - 1) * HOURS + row.hour,
    }));
    const shaded = cells.filter(({ rows, score }) => rows >= leastRowsIn(frame) && score !== null);
    const scores = shaded.map(({ score }) => Number(score));
    const [low, high] = [Math.min(...scores), Math.max(...scores)];
    const shadeOf = scaleQuantize([low, high], SHADES);
    paths.attr('d', (shade) =>
      shaded.map(({ cell }, i) => (shadeOf(scores[i]) === shade ? shapeOf(cell) : '')).join(''),
    );
    setText(byId('week-low'), formatAmount(scores.length > 0 ? low : null));
    setText(byId('week-high'), formatAmount(scores.length > 0 ? high : null));
    shown = { frame, cells, highest: shaded[scores.indexOf(high)] };
    point(pointed);
  }

  /** @param {number | undefined} cell Without one, the highest is read out. */
  function point(cell) {
    pointed = cell;
    if (!shown) return;
    const { frame, cells, highest } = shown;
    const { dataset, rank } = frame;
    const read = cell ?? highest?.cell;
    setAttribute(byId('week-mark', SVGPathElement), 'd', cell === undefined ? '' : shapeOf(cell));
    if (read === undefined) return setText(byId('week-reading'), `Too few ${dataset.noun}s match.`);
    const found = cells.find((other) => other.cell === read);
    const facts = [counted(found?.rows ?? 0, dataset.noun)];
    if (found && rank.by !== 'rows')
      facts.push(`${nameOf(rank, dataset)} ${formatAmount(found.score)}`);
    const start = cell === undefined ? 'Highest on ' : '';
    setText(byId('week-reading'), `${start}${formatCell(read)}: ${facts.join(' · ')}`);
  }

  /** @param {PointerEvent} event */
  function pointAt({ clientX, clientY }) {
    const { left, top, width, height } = grid.getBoundingClientRect();
    const hour = clamp(Math.floor((HOURS * (clientX - left)) / width), [0, HOURS - 1]);
    const day = clamp(Math.floor((WEEKDAYS.length * (clientY - top)) / height), [0, 6]);
    point(day * HOURS + hour);
  }
  grid.addEventListener('pointerdown', pointAt);
  grid.addEventListener('pointermove', pointAt);
  grid.addEventListener(
    'pointerleave',
    ({ pointerType }) => pointerType === 'touch' || point(undefined),
  );
  grid.addEventListener('blur', () => point(undefined));
  grid.addEventListener('keydown', (event) => {
    const step = STEPS_BY_KEY[event.key];
    if (!step) return;
    event.preventDefault();
    point(((pointed ?? shown?.highest?.cell ?? 0) + step + CELLS) % CELLS);
  });
  // It is announced for the keyboard alone, since it changes with every move of the range.
  grid.addEventListener('focus', () => (byId('week-reading').ariaLive = 'polite'));
  grid.addEventListener('blur', () => (byId('week-reading').ariaLive = 'off'));

  mountFolding(explorer, 'week', 'showsWeek');
  offerCode(byId('week-code'), explorer, requestsOf);
  explorer.ask({
    keys: ['filters', 'range', 'rank', 'leastRows', 'showsWeek'],
    tab: 'dashboard',
    requestsOf: (frame) =>
      frame.showsWeek && frame.dataset.order === 'times' ? requestsOf(frame) : {},
    draw,
  });
}
