/** @import { Value } from 'rangefreq' */
/** @import { Frame, Row } from '../types.js' */
/** @import { Figures } from '../view/requests.js' */
/** @import { CardContext } from './cards.js' */

import { isSameValue } from '../data/columns.js';
import { partOf, setAttribute, setText, stamp } from '../dom.js';
import { formatAmount, formatShare, formatValue } from '../format.js';
import { labelsOf } from '../labels.js';
import { counted } from '../reader/wording.js';
import { filterOn, toggled, verdictOn } from '../view/filters.js';
import { hasShares, nameOf, needsRows, rankFor } from '../view/ranking.js';
import { figuresOf } from '../view/requests.js';
import { drawChange } from './change.js';
import { keptIn, LIST_LENGTH, listExport, listRequests, searchIn } from './list-requests.js';
import { mountListSearch } from './list-search.js';
import { saveCsv } from './save-csv.js';

/** A column with no more values than this gets a card of half the height. */
const SHORT_LENGTH = 3;

/** A column's top values. Its rows are reused, as they change on every frame. */
export class ListCard {
  #root;
  #explorer;
  #column;
  /** @type {ReturnType<typeof createRow>[]} */
  #rows = [];
  /** @type {Figures[]} */
  #entries = [];

  /** @param {CardContext} context */
  constructor(context) {
    const { root, explorer, dataset, column } = context;
    this.#root = root;
    this.#explorer = explorer;
    this.#column = column;
    // A Parquet file has been seen only in part, and may have more values elsewhere.
    const isShort =
      !dataset.parquet && Number(dataset.columns.get(column)?.cardinality) <= SHORT_LENGTH;
    root.classList.toggle('short', isShort);
    mountListSearch(context);
    partOf(root, 'save').addEventListener('click', () => {
      if (explorer.frame) saveCsv(explorer.frame, column, listExport(explorer.frame, column));
    });
  }

  /** @param {Frame} frame */
  requestsOf = (frame) => listRequests(frame, this.#column);

  /**
   * @param {Record<string, Row[]>} answers
   * @param {Frame} frame
   */
  draw = ({ top, kept = [], totals: [totals] }, frame) => {
    const { dataset } = frame;
    const column = this.#column;
    const rank = rankFor(frame.rank, column);
    const entries = (this.#entries = this.#withKept(top, kept, frame));
    const labels = labelsOf(entries.map(({ value }) => value));
    const longest = Math.max(...entries.map(({ score }) => Math.abs(score ?? 0)));
    const total = !frame.before && hasShares(rank, dataset) ? Number(figuresOf(totals).score) : 0;
    const filter = filterOn(frame.filters, column);

    for (const { item } of this.#rows.splice(entries.length)) item.remove();
    while (this.#rows.length < entries.length) this.#addRow();
    this.#rows.forEach((row, place) => {
      const { value, score } = entries[place];
      drawValue(row, value, labels[place], dataset.caption?.(value), verdictOn(filter, value));
      setText(row.score, formatAmount(score));
      setText(row.share, total > 0 ? formatShare(Number(score) / total) : '');
      drawChange(row.change, entries[place]);
      row.bar.style.scale = `${Math.abs(score ?? 0) / longest || 0} 1`;
    });

    /** @type {(className: string, text: string) => void} */
    const write = (className, text) => setText(partOf(this.#root, className), text);
    const least = needsRows(rank) ? counted(frame.leastRows, dataset.noun) : '';
    const search = searchIn(frame, column);
    let reason = `No ${dataset.noun}s match in this range.`;
    if (totals.rows > 0) {
      const lacks = [search && 'that text', least && `${least} or more`].filter(Boolean);
      reason = `No value here has ${lacks.join(' and ')}.`;
    }
    write('unit', nameOf(rank, dataset));
    write('nothing', entries.length > 0 ? '' : reason);
    write('distinct', counted(totals.distinct, 'distinct value'));
    write('missing', totals.present < totals.rows ? ', not counting (missing)' : ', none missing');
    write('least', least && `At least ${least} each.`);
  };

  /**
   * The top values, of which the last make way for those that are kept.
   * @param {Row[]} top
   * @param {Row[]} keptRows
   * @param {Frame} frame
   */
  #withKept(top, keptRows, frame) {
    const [leaders, found] = [top, keptRows].map((rows) =>
      rows.map((row) => figuresOf(row, this.#column)),
    );
    /** @type {(entries: { value: Value }[]) => (entry: { value: Value }) => boolean} */
    const notIn = (entries) => (entry) =>
      !entries.some(({ value }) => isSameValue(value, entry.value));
    const score = needsRows(frame.rank) ? null : 0;
    const earlier = frame.before && { rowsBefore: 0, scoreBefore: score };
    const kept = keptIn(frame, this.#column).map((value) => ({
      value,
      rows: 0,
      score,
      ...earlier,
    }));
    const entries = [
      ...leaders,
      ...[...found, ...kept.filter(notIn(found))].filter(notIn(leaders)),
    ];
    while (entries.length > LIST_LENGTH) entries.splice(entries.findLastIndex(notIn(kept)), 1);
    return entries;
  }

  #addRow() {
    const row = createRow();
    const place = this.#rows.push(row) - 1;
    for (const button of [row.keep, row.exclude]) {
      const isExcluded = button === row.exclude;
      // In a replay the list may change between the press and the release.
      /** @type {Figures | undefined} */
      let pressed;
      button.addEventListener('pointerdown', () => (pressed = this.#entries[place]));
      button.addEventListener('click', ({ detail }) => {
        const { value } = (detail > 0 && pressed) || this.#entries[place];
        this.#explorer.update(({ filters }) => ({
          filters: toggled(filters, this.#column, value, isExcluded),
        }));
      });
    }
    partOf(this.#root, 'values').append(row.item);
  }
}

/**
 * @param {ReturnType<typeof createRow>} row
 * @param {Value} value
 * @param {string} label
 * @param {string | undefined} caption
 * @param {ReturnType<typeof verdictOn>} verdict
 */
function drawValue(row, value, label, caption = '', verdict) {
  setText(row.value, label);
  setText(row.caption, caption);
  setAttribute(row.keep, 'title', `${formatValue(value)} ${caption}`.trim());
  setAttribute(row.keep, 'aria-pressed', verdict === 'kept');
  setAttribute(row.exclude, 'aria-label', `Exclude ${label}`);
  setAttribute(row.exclude, 'aria-pressed', verdict === 'excluded');
  setAttribute(row.item, 'data-verdict', verdict ?? '');
}

function createRow() {
  const item = stamp('value-row');
  /** @param {string} className */
  const part = (className) => partOf(item, className);
  return {
    item,
    keep: part('keep'),
    exclude: part('exclude'),
    bar: part('bar'),
    value: part('value'),
    caption: part('caption'),
    score: part('score'),
    share: part('share'),
    change: part('change'),
  };
}
