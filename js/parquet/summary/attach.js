// Matches a summary with the files that have been opened.
import { show } from '../../internal.js';
import { rowsIn } from './format.js';

/** @import { RowGroup } from '../row-group.js' */
/** @import { ParquetStore } from '../store.js' */
/** @import { GroupSummary, Summary } from './format.js' */

/**
 * @param {RowGroup} group
 * @param {GroupSummary} summary
 */
function attachTo(group, summary) {
  const { orderBy, timeline } = group.store;
  const { slices } = summary;
  const rows = rowsIn(slices.tallies);
  // One that left out rows without a time must not hide them from a table that would refuse them.
  if (rows > group.layout.rows || (rows < group.layout.rows && !timeline.skipUntimed)) return;
  if (orderBy === undefined && group.span) {
    if (slices.firstKeys.length !== 1) return;
    // Arrival numbers depend on which files come first.
    const { firstKey, lastKey } = group.span;
    group.summary = {
      ...summary,
      slices: { ...slices, firstKeys: [firstKey], lastKeys: [lastKey] },
    };
    return;
  }
  group.summary = summary;
  group.span ??= { rows, firstKey: slices.firstKeys[0] ?? 0, lastKey: slices.lastKeys.at(-1) ?? 0 };
}

/**
 * Gives each row group its part of a summary, if its file is one that the summary was made from.
 * @param {Summary} summary
 * @param {ParquetStore} store
 * @returns {Summary | undefined} Undefined if it is of no use.
 */
export function attachSummary(summary, store) {
  for (const name of /** @type {const} */ (['orderBy', 'timeUnit'])) {
    if (summary[name] === store.timeline[name]) continue;
    throw new TypeError(
      `The summary was made with ${name}: ${show(summary[name])}, but the files are being opened ` +
        `with ${show(store.timeline[name])}. Give summarizeParquet and openParquet the same one.`,
    );
  }
  // Other files may give the times a wider type, or a column another kind.
  const fits = summary.columns.every(
    ({ name, dictionary: { kind } }) =>
      !store.names.includes(name) || kind === 'none' || kind === store.sampleOf(name).kind,
  );
  if (!fits || !summary.scale.hasKeysOf(store.scale)) return undefined;
  const byFingerprint = new Map(summary.files.map((known) => [known.fingerprint, known]));
  const byAddress = new Map(summary.files.map((known) => [known.version?.address, known]));
  for (const [{ fingerprint, version }, groups] of store.rowGroupsByFile) {
    // A rewrite can leave the footer as it was, and then only an ETag shows it.
    const known = (version && byAddress.get(version.address)) ?? byFingerprint.get(fingerprint);
    const isRewritten =
      version && known?.version?.address === version.address && known.version.etag !== version.etag;
    if (isRewritten || known?.fingerprint !== fingerprint || known.groups.length !== groups.length)
      continue;
    groups.forEach((group, i) => attachTo(group, known.groups[i]));
  }
  return summary;
}
