// What a table's views hold. All of it can be made again from their filters, so it is a cache: a
// page that makes a view on every click and frees none levels off, whenever garbage is collected.
import { sumOf } from '../base/sum.js';
import { registryFor } from '../wasm/finalization.js';

/** @import { FilteredSegment } from '../segments/filtered-segment.js' */
/** @import { Segment } from '../segments/segment.js' */

// The views that were used last keep their memory, however much it is.
const KEPT_VIEWS = 8;
// Others give theirs up, the longest unused first, past this many views or bytes beyond the table's.
const MOST_VIEWS = 256;
const SPARE_BYTES = 2 ** 24;

/** One view's share. It has no way back to the view, which can therefore be collected. */
export class Holding {
  /** @type {Map<Segment, FilteredSegment>} */
  segments = new Map();
  /** How many views had been made when it was last used. */
  usedAt = 0;
  changes = 0;
  noteChange = () => void this.changes++;
  /** Set by `optimize`, whose work is too dear to throw away. */
  isPinned = false;

  get size() {
    return sumOf(this.segments.values(), ({ size }) => size);
  }
}

export class ViewMemory {
  /** @type {Set<Holding>} */
  #holdings = new Set();
  #dropped = registryFor((/** @type {Holding} */ holding) => this.release(holding));
  viewsMade = 0;

  /**
   * Makes room for a new view, and gives it a holding.
   * @param {object} view
   * @param {number} tableBytes
   */
  admit(view, tableBytes) {
    const unpinned = [...this.#holdings].filter((holding) => !holding.isPinned);
    let bytes = 0;
    unpinned
      .reverse()
      .sort((a, b) => b.usedAt - a.usedAt)
      .forEach((holding, place) => {
        bytes += holding.size;
        const isOver = place >= MOST_VIEWS || bytes > tableBytes + SPARE_BYTES;
        if (place >= KEPT_VIEWS && isOver) this.release(holding);
      });
    const holding = new Holding();
    holding.usedAt = ++this.viewsMade;
    this.#dropped?.register(view, holding);
    return holding;
  }

  /**
   * @param {Holding} holding
   * @param {Segment} segment
   * @param {FilteredSegment} filtered
   */
  keep(holding, segment, filtered) {
    holding.segments.set(segment, filtered);
    this.#holdings.add(holding);
  }

  /** @param {Holding} holding */
  release(holding) {
    for (const filtered of holding.segments.values()) filtered.free();
    holding.segments.clear();
    holding.noteChange();
    this.#holdings.delete(holding);
  }

  /**
   * Frees what any view holds of a segment that is leaving the table.
   * @param {Segment} segment
   */
  forget(segment) {
    for (const { segments } of this.#holdings) {
      segments.get(segment)?.free();
      segments.delete(segment);
    }
  }
}
