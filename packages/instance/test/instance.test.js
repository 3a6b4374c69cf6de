import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { instanceCode, InstanceHasher } from '@iscc-kit/instance';
import { instanceId, InstanceIdHasher } from '@iscc-kit/instance/v1';
import { describeWith, readSharedJson, seededBytes, vectorBytes } from '@iscc-kit/testing';
import { describeHasher } from '@iscc-kit/testing/hasher-contract';
import { blake3 } from '@noble/hashes/blake3.js';
import { createBlake3 } from '../dist/blake3.js';
import { createSha256 } from '../dist/sha256.js';

describeHasher('InstanceHasher', { create: () => new InstanceHasher(), oneShot: instanceCode });
describeHasher('InstanceIdHasher', { create: () => new InstanceIdHasher(), oneShot: instanceId });

describeWith('shared', 'the vectors', () => {
  const rows = readSharedJson('vectors/data.json');
  test.each(rows)('iso: $length bytes of $pattern', (row) => {
    const { instance: iscc, datahash, length: filesize } = row;
    expect(instanceCode(vectorBytes(row), { bits: 256 })).toEqual({ iscc, datahash, filesize });
  });
  test.each(rows.filter((row) => row.v1Instance))('v1: $length bytes of $pattern', (row) => {
    expect(instanceId(vectorBytes(row))).toEqual({ code: row.v1Instance, tophash: row.v1Tophash });
  });
});

const sha256 = (bytes) => createHash('sha256').update(bytes).digest();
const node = (prefix, ...parts) => sha256(sha256(Buffer.concat([Buffer.of(prefix), ...parts])));

/** The specification's steps, level by level. */
function plainTophash(bytes) {
  const count = Math.max(1, Math.ceil(bytes.length / 64_000));
  let level = Array.from({ length: count }, (_, i) =>
    node(0, bytes.subarray(i * 64e3, (i + 1) * 64e3)),
  );
  while (level.length > 1) {
    level = level.flatMap((left, i, all) => (i % 2 ? [] : [node(1, left, all[i + 1] ?? left)]));
  }
  return level[0].toString('hex');
}

test('the streamed tree is the plain one, for every shape up to 18 leaves', () => {
  const bytes = seededBytes('tree', 18 * 64_000);
  for (let leaves = 0; leaves <= 18; leaves++) {
    const input = bytes.subarray(0, leaves * 64_000);
    expect(instanceId(input).tophash).toBe(plainTophash(input));
  }
});

test("the browser's hashes are those of Node", () => {
  const bytes = seededBytes('portable', 300_000);
  const hex = (hash) => {
    hash.update(bytes);
    return Buffer.from(hash.digest()).toString('hex');
  };
  expect(`1e20${hex(createBlake3())}`).toBe(instanceCode(bytes).datahash);
  expect(hex(createSha256())).toBe(sha256(bytes).toString('hex'));
});

test('a runtime without WebAssembly gets the same digest', () => {
  const script = `
    delete globalThis.WebAssembly;
    const { createBlake3 } = await import('${new URL('../dist/blake3.js', import.meta.url).href}');
    const hash = createBlake3();
    hash.update(new Uint8Array(10_000));
    process.stdout.write(hash.digest());`;
  const digest = execFileSync(process.execPath, ['--input-type=module', '-e', script]);
  expect(new Uint8Array(digest)).toEqual(blake3(new Uint8Array(10_000)));
});
