// The allocator of the WebAssembly build, through the module's own exports.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { randomFrom } from './support/columns.js';
import { entryUrl } from './support/library.js';

const module = new WebAssembly.Module(readFileSync(new URL('rangefreq.wasm', entryUrl)));

function newHeap() {
  const imports = { host: { progress() {} }, env: { emscripten_notify_memory_growth() {} } };
  const { exports } = new WebAssembly.Instance(module, imports);
  exports._initialize?.();
  return exports;
}

test('blocks are aligned and never overlap, and what is freed is used again', () => {
  const { allocate, release, memory } = newHeap();
  const random = randomFrom(1);
  const blocks = [];
  const bytesOf = ({ address, size }) => new Uint8Array(memory.buffer, address, size);
  let [live, mostLive] = [0, 0];
  for (let step = 0; step < 40_000; step++) {
    if (blocks.length > random.below(1000)) {
      const [block] = blocks.splice(random.below(blocks.length), 1);
      assert.ok(Buffer.alloc(block.size, block.mark).equals(bytesOf(block)));
      release(block.address);
      live -= block.size;
    } else {
      const size = Math.floor(2 ** (17 * random.fraction())) - 1;
      const block = { address: allocate(size), size, mark: step % 256 };
      assert.ok(block.address > 0 && block.address % 64 === 0);
      bytesOf(block).fill(block.mark);
      blocks.push(block);
      mostLive = Math.max(mostLive, (live += size));
    }
  }
  const { byteLength } = memory.buffer;
  assert.ok(byteLength < 1.3 * mostLive + 2 ** 18);

  for (const { address } of blocks) release(address);
  assert.ok(allocate(byteLength - 2 ** 18) > 0);
  assert.equal(memory.buffer.byteLength, byteLength, 'all the free chunks have joined');
});

test('a full memory refuses, and takes again what is freed', () => {
  const { allocate, release } = newHeap();
  const blocks = [];
  for (let size = 2 ** 30; size > 0; size >>= 3) {
    for (let address; (address = allocate(size)) !== 0;) blocks.push(address);
  }
  assert.equal(allocate(1), 0);
  release(blocks[2]);
  assert.equal(allocate(2 ** 30), blocks[2]);
});
