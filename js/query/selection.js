// Finds the rows that a request is about, in each segment.

/** @import { Rows } from '../columns/column.js' */
/** @import { Block } from '../engine/group-sets.js' */
/** @import { Segment } from '../segments/segment.js' */
/** @import { Part } from '../segments/sequence.js' */
/** @import { Filter } from '../table/filter.js' */
/** @import { ReadableScope } from '../table/scope.js' */
/** @import { View } from '../table/views.js' */
/** @import { KeyRange } from './fields.js' */
/** @import { BlockRequest } from './request.js' */

/**
 * @param {Segment} segment
 * @param {KeyRange} range
 * @returns {Rows}
 */
function liveRows(segment, { low, high }) {
  const rows = segment.rows(low, high);
  return [Math.max(rows[0], segment.dropped), Math.max(rows[1], segment.dropped)];
}

/** The views of a request's filters, which stay for as long as it runs. */
export class Selection {
  #scope;
  #blocks;
  /** @type {{ view: View, isKept: boolean }[]} */
  #used = [];
  /** @type {(View | undefined)[]} By block. */
  views = [];
  #version = NaN;

  /**
   * @param {ReadableScope} scope
   * @param {BlockRequest[]} blocks
   */
  constructor(scope, blocks) {
    this.#scope = scope;
    this.#blocks = blocks;
  }

  /**
   * @template T
   * @param {ReadableScope} scope
   * @param {{ where?: Filter, blocks: BlockRequest[] }} request
   * @param {(selection: Selection) => T} use
   */
  static with(scope, { where, blocks }, use) {
    const selection = new Selection(scope, blocks);
    try {
      scope.use();
      if (scope.view) selection.#use(scope.view, true);
      const shared = selection.#narrow(scope.view, where);
      selection.views = blocks.map((block) => selection.#narrow(shared, block.where));
      return use(selection);
    } finally {
      for (const { view, isKept } of selection.#used) {
        view.users--;
        if (!isKept && !view.isPinned && view.users === 0) scope.store.views.release(view);
      }
    }
  }

  /** @returns {Block[]} */
  find() {
    const { store } = this.#scope;
    const blocks = this.#blocks.map(({ where }) => ({
      parts: /** @type {Part[]} */ ([]),
      isListed: !where,
    }));
    for (const whole of store.segments) {
      const ranges = this.#blocks.map(({ range }) => liveRows(whole, range));
      ranges.forEach(([start, end], block) => {
        if (start === end) return;
        const view = this.views[block];
        if (!view) return blocks[block].parts.push({ segment: whole, start, end });
        // One mask serves all of a view's blocks, so it has to cover them all at once.
        const shared = ranges
          .filter((rows, other) => this.views[other] === view && rows[0] < rows[1])
          .flat();
        const segment = store.views.filtered(view, whole, [
          Math.min(...shared),
          Math.max(...shared),
        ]);
        const part = { segment, start: segment.mask.rank(start), end: segment.mask.rank(end) };
        if (part.start < part.end) blocks[block].parts.push(part);
      });
    }
    this.#version = this.#currentVersion();
    return blocks;
  }

  /** Throws if a function of the caller's has changed the rows since they were found. */
  checkUnchanged() {
    if (this.#currentVersion() !== this.#version)
      throw new Error('A filter must not change its table.');
  }

  #currentVersion() {
    return this.#used.reduce((sum, { view }) => sum + view.changes, this.#scope.store.changes);
  }

  /**
   * @param {View | undefined} parent
   * @param {Filter} [filter]
   */
  #narrow(parent, filter) {
    if (!filter) return parent;
    // A function may mean something else by the next request, so its mask is not kept.
    return this.#use(this.#scope.store.views.requested(filter, parent), !filter.hasFunction);
  }

  /**
   * @param {View} view
   * @param {boolean} isKept
   */
  #use(view, isKept) {
    view.users++;
    this.#used.push({ view, isKept });
    return view;
  }
}
