// Puts the rows of several files under one another, matching their columns by name.

/** @import { Part } from './several.js' */
/** @import { Context, EncodedColumn, Source } from './types.js' */

import { ColumnBuilder } from './columns/builder.js';
import { withCommonDecimalMark } from './columns/decimal-mark.js';
import { mapPresent } from './columns/rows.js';
import { checkTableSize } from './limits.js';
import { MAX_TIME } from './times/calendar.js';
import { counted } from './wording.js';

/** @type {(parts: Part[], context: Context) => Source} */
export function concatenate(parts, { note, noteColumn }) {
  const sources = withCommonDecimalMark(parts.map(({ source }) => source));
  const lengths = sources.map(({ columns }) => columns[0].codes.length);
  const rowCount = lengths.reduce((total, length) => total + length);
  const byName = sources.map(({ columns }) => new Map(columns.map((c) => [c.name, c])));
  const names = [...new Set(byName.flatMap((columns) => [...columns.keys()]))];
  checkTableSize(rowCount, names.length + 1);

  /** @type {(name: string, pieces: (Omit<EncodedColumn, 'name'> | undefined)[]) => EncodedColumn} */
  function join(name, pieces) {
    const holdsDates = pieces.every((piece) => !piece || piece.holdsDates);
    const builder = new ColumnBuilder(name);
    for (const piece of pieces) {
      const entries =
        piece?.holdsDates && !holdsDates ? mapPresent(piece.entries, isoText) : piece?.entries;
      for (const entry of entries ?? [null]) builder.add(entry);
    }
    const { entries, codes: newCodes } = builder.finish();
    const codes = new Uint32Array(rowCount);
    let [row, firstEntry] = [0, 0];
    pieces.forEach((piece, position) => {
      for (let own = 0; own < lengths[position]; own++) {
        codes[row++] = newCodes[firstEntry + (piece?.codes[own] ?? 0)];
      }
      firstEntry += piece?.entries.length ?? 1;
    });
    if (pieces.includes(undefined))
      noteColumn(name, (columns) => `Only some of the files have ${columns}.`, 'guess');
    return {
      name,
      entries,
      codes,
      holdsDates,
      isUtc: pieces.every((piece) => !piece || piece.isUtc),
    };
  }

  note(`Read ${counted(parts.length, 'file')} as one table.`);
  const files = parts.map(({ member }) => ({ entries: [member.name], codes: new Uint32Array() }));
  return {
    columns: [
      ...names.map((name) =>
        join(
          name,
          byName.map((columns) => columns.get(name)),
        ),
      ),
      { ...join('file', files), holdsFileNames: true },
    ],
    isTyped: sources.every(({ isTyped }) => isTyped),
    isLog: sources.some(({ isLog }) => isLog),
    mayGroupByPoints: sources.some(({ mayGroupByPoints }) => mayGroupByPoints),
  };
}

/** @param {unknown} time */
function isoText(time) {
  return Math.abs(Number(time)) <= MAX_TIME ? new Date(Number(time)).toJSON() : null;
}
