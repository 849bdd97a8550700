/** @import { Value } from 'rangefreq' */
/** @import { Dataset, Events, Frame, Rows } from '../types.js' */
/** @import { Explorer } from '../view/explorer.js' */
/** @import { ShouldPrepare } from '../view/pace.js' */
/** @import { Scored } from '../view/ranking.js' */

import { partOf, setAttribute, setText, stamp } from '../dom.js';
import { formatAmount, formatShare, formatValue } from '../format.js';
import { counted } from '../reader/wording.js';
import { filterOn, toggled, verdictOn } from '../view/filters.js';
import { BY_ROWS, nameOf, rankingOf, totalOf, uniquesOf } from '../view/ranking.js';
import { drawChange } from './change.js';
import { ListSearch } from './list-search.js';
import { saveCsv } from './save-csv.js';

const LENGTH = 10;
/** A column with no more values than this gets a card of half the height. */
const SHORT_LENGTH = 3;

/** A column's top values. Its rows are reused, as they change on every frame. */
export class ListCard {
  #root;
  #explorer;
  #dataset;
  #column;
  #search;
  /** @type {ReturnType<typeof createRow>[]} */
  #rows = [];
  /** @type {Scored[]} */
  #entries = [];

  /**
   * @param {HTMLElement} root
   * @param {Explorer} explorer
   * @param {Dataset} dataset
   * @param {string} column
   */
  constructor(root, explorer, dataset, column) {
    this.#root = root;
    this.#explorer = explorer;
    this.#dataset = dataset;
    this.#column = column;
    root.classList.toggle(
      'short',
      Number(dataset.columns.get(column)?.cardinality) <= SHORT_LENGTH,
    );
    this.#search = new ListSearch(root, explorer, column);
    partOf(root, 'save').addEventListener(
      'click',
      () => explorer.frame && this.#save(explorer.frame),
    );
  }

  /**
   * @param {Frame} frame
   * @param {ShouldPrepare} shouldPrepare
   */
  draw(frame, shouldPrepare) {
    const { dataset, views, range } = frame;
    const { rank, top, scoreBefore } = this.#question(frame);
    const view = views.ignoring(this.#column);
    const rows = view.rows(...range);
    for (const column of [this.#column, ...(rank.by === 'uniques' ? [rank.column] : [])]) {
      if (shouldPrepare(column)) view.column(column).prepare('countDistinct');
    }

    const entries = (this.#entries = top(LENGTH));
    const longest = Math.max(...entries.map(({ score }) => Math.abs(score)));
    // A part of a total means nothing where amounts can cancel.
    const canCancel =
      rank.by === 'sum' && Number(dataset.columns.get(rank.column)?.measure?.least) < 0;
    const total = scoreBefore || canCancel ? 0 : totalOf(view, rank, rows);
    const filter = filterOn(frame.filters, this.#column);

    for (const { item } of this.#rows.splice(entries.length)) item.remove();
    while (this.#rows.length < entries.length) this.#addRow();
    this.#rows.forEach((row, place) => {
      const { value, score } = entries[place];
      this.#drawValue(row, value, verdictOn(filter, value));
      setText(row.score, formatAmount(score));
      setText(row.share, total > 0 ? formatShare(score / total) : '');
      drawChange(row.change, scoreBefore?.(value), score);
      row.bar.style.scale = `${Math.abs(score) / longest || 0} 1`;
    });
    setText(partOf(this.#root, 'unit'), nameOf(rank, dataset));
    const reason =
      rows[0] < rows[1]
        ? 'No value here has that text.'
        : `No ${dataset.noun}s match in this range.`;
    setText(partOf(this.#root, 'nothing'), entries.length > 0 ? '' : reason);
    this.#drawDistinct(view, rows);
  }

  close() {
    this.#search.close();
  }

  /**
   * What the list shows, on the page and in its CSV alike.
   * @param {Frame} frame
   */
  #question(frame) {
    const { range, before } = frame;
    // Each value is one unique value of its own column, which would rank nothing.
    const isOwn = frame.rank.by === 'uniques' && frame.rank.column === this.#column;
    const rank = isOwn ? BY_ROWS : frame.rank;
    const view = this.#search.narrow(frame);
    const ranking = rankingOf(view, this.#column, rank);
    const earlier = before && view.rows(...before);
    return {
      rank,
      top: (/** @type {number} */ k) => ranking.top(view.rows(...range), k),
      scoreBefore: earlier && ((/** @type {Value} */ value) => ranking.of(earlier, value)),
    };
  }

  /**
   * @param {ReturnType<typeof createRow>} row
   * @param {Value} value
   * @param {ReturnType<typeof verdictOn>} verdict
   */
  #drawValue(row, value, verdict) {
    const label = formatValue(value);
    const caption = this.#dataset.caption?.(this.#column, value) ?? '';
    setText(row.value, label);
    setText(row.caption, caption);
    setAttribute(row.keep, 'title', `${label} ${caption}`.trim());
    setAttribute(row.keep, 'aria-pressed', verdict === 'kept');
    setAttribute(row.exclude, 'aria-label', `Exclude ${label}`);
    setAttribute(row.exclude, 'aria-pressed', verdict === 'excluded');
    setAttribute(row.item, 'data-verdict', verdict ?? '');
  }

  /**
   * @param {Events} view
   * @param {Rows} rows
   */
  #drawDistinct(view, rows) {
    const { uniques, missing } = uniquesOf(view.column(this.#column), rows);
    const aside = missing > 0 ? `not counting ${formatValue(null)}` : 'none missing';
    setText(partOf(this.#root, 'distinct'), counted(uniques, 'distinct value'));
    setText(partOf(this.#root, 'missing'), `, ${aside}`);
  }

  #addRow() {
    const row = createRow();
    const place = this.#rows.push(row) - 1;
    for (const button of [row.keep, row.exclude]) {
      const isExcluded = button === row.exclude;
      // In a replay the list may change between the press and the release.
      /** @type {Scored | undefined} */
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

  /** @param {Frame} frame */
  #save(frame) {
    const { rank, top, scoreBefore } = this.#question(frame);
    const scoreName = nameOf(rank, frame.dataset);
    const header = [this.#column, scoreName];
    if (scoreBefore) header.push(`${scoreName} in the period before`);
    if (rank.by !== 'rows') header.push(nameOf(BY_ROWS, frame.dataset));
    const lines = top(Infinity).map(({ value, score, count }) => [
      value,
      score,
      ...(scoreBefore ? [scoreBefore(value)] : []),
      ...(rank.by === 'rows' ? [] : [count]),
    ]);
    return saveCsv(this.#column, [header, ...lines]);
  }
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
