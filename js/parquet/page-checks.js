// hyparquet trusts the lengths inside a page, and a damaged one can keep it busy for hours or use up
// the memory. These walk the same lengths first, and throw for any that cannot be right.

/** @typedef {{ view: DataView, offset: number }} Reader */

// Delta miniblocks have a multiple of this many values.
const MINIBLOCK_STEP = 32;
const LONGEST_VARINT = 10;

/**
 * Exact under 2^53, which is enough for a length.
 * @param {Reader} reader
 */
function readVarint(reader) {
  for (let value = 0, i = 0; i < LONGEST_VARINT; i++) {
    const byte = reader.view.getUint8(reader.offset++);
    value += (byte & 0x7f) * 2 ** (7 * i);
    if (byte < 0x80) return value;
  }
  throw new Error('a number has no end');
}

/**
 * The runs of the RLE and bit-packed encoding, which holds nulls, booleans and dictionary indexes.
 * @param {Reader} reader
 * @param {number} width In bits.
 * @param {number} count
 */
export function checkRuns(reader, width, count) {
  if (width > 32) throw new Error(`its values are ${width} bits wide`);
  for (let left = count; left > 0;) {
    const header = readVarint(reader);
    const isPacked = header % 2 === 1;
    const length = isPacked ? 4 * (header - 1) : header / 2;
    // A writer may pad the last run to the size of its own blocks.
    if (length > left + 2 ** 16) throw new Error('a run is longer than its page');
    reader.offset += isPacked ? (length * width) / 8 : Math.ceil(width / 8);
    left -= length;
  }
}

/**
 * One list of integers in the delta encoding. The reader ends up after it.
 * @param {Reader} reader
 * @param {number} count
 */
export function checkDeltas(reader, count) {
  const [blockSize, miniblocks, stated] = [0, 1, 2, 3].map(() => readVarint(reader));
  const size = blockSize / miniblocks;
  if (stated !== count || !(size > 0 && size % MINIBLOCK_STEP === 0 && blockSize < 2 ** 24))
    throw new Error('its deltas have an impossible header');
  for (let left = count - 1; left > 0;) {
    readVarint(reader);
    const widthsAt = reader.offset;
    reader.offset += miniblocks;
    for (let i = 0; i < miniblocks && left > 0; i++, left -= size) {
      const width = reader.view.getUint8(widthsAt + i);
      if (width > 64) throw new Error(`its deltas are ${width} bits wide`);
      reader.offset += (size * width) / 8;
    }
  }
}

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/**
 * @param {Uint8Array} bytes
 * @param {number} stated Their CRC-32, which some writers store.
 */
export function checkCrc(bytes, stated) {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[i]) & 0xff];
  if (~crc !== stated) throw new Error('its checksum does not match');
}
