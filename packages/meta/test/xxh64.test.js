import { seededBytes } from '@iscc-kit/testing';
import xxhash from 'xxhash-wasm';
import { shortXxh64 } from '../dist/v1/xxh64.js';

test('XXH64 equals xxhash-wasm at every length under 32', async () => {
  const reference = await xxhash();
  for (let seed = 0; seed < 640; seed++) {
    const bytes = seededBytes(`xxh64 ${seed}`, 33).subarray(1, 1 + (seed % 32));
    expect(Buffer.from(shortXxh64(bytes)).readBigUInt64BE()).toBe(reference.h64Raw(bytes));
  }
});
