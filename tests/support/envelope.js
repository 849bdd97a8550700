import xxhash from 'xxhash-wasm';

const { h64Raw } = await xxhash();

/** Sets the checksum as docs/format.md describes it, with another XXH64 than ours. */
export function sealed(bytes) {
  let hash = 0n;
  for (let at = 16; at < bytes.length; at += 65_536)
    hash = h64Raw(bytes.subarray(at, at + 65_536), hash);
  new DataView(bytes.buffer).setBigUint64(8, hash, true);
  return bytes;
}
