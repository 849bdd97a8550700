// Arrow vectors with chosen bits, as each library reads them.
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';

export const READERS = {
  'apache-arrow': (bytes) => arrow.tableFromIPC(bytes),
  flechette: (bytes) => flechette.tableFromIPC(bytes),
  'flechette with Dates': (bytes) => flechette.tableFromIPC(bytes, { useDate: true }),
  'flechette with bigint times': (bytes) =>
    flechette.tableFromIPC(bytes, { useBigIntTimestamp: true }),
};

/** A vector that stores just these integers, or nulls. */
export function stored(type, integers) {
  const words = (type.bitWidth ?? 64) / 32;
  const data = Uint32Array.from({ length: words * integers.length }, (_, i) =>
    Number(BigInt.asUintN(32, (integers[Math.floor(i / words)] ?? 0n) >> BigInt(32 * (i % words)))),
  );
  const nullBitmap = arrow.util.packBools(integers.map((integer) => integer !== null));
  const buffer = new type.ArrayType(data.buffer);
  return arrow.makeVector(
    arrow.makeData({ type, length: integers.length, data: buffer, nullBitmap }),
  );
}

export function coded(
  dictionary,
  codes = Int32Array.from({ length: dictionary.length }, (_, i) => i),
) {
  const type = new arrow.Dictionary(dictionary.type, new arrow.Int32());
  return arrow.makeVector(arrow.makeData({ type, data: codes, dictionary }));
}

export const ipcOf = (columns) => arrow.tableToIPC(new arrow.Table(columns));
export const andLoaded = (index) => [index, index.constructor.load(index.serialize())];
export const valuesOf = (index) => Array.from({ length: index.length }, (_, row) => index.at(row));
