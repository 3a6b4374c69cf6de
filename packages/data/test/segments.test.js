import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parse } from '@iscc-kit/codec';
import { dataCode } from '@iscc-kit/data';
import { checkProperty, piecesOf, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';
import { guessChunks, Stitcher } from '../dist/segments.js';

const digestOf = (bytes) => parse(dataCode(bytes, { bits: 256 }).iscc).body;

function stitch(segments, isGuessed = () => true) {
  const stitcher = new Stitcher();
  segments.forEach((one, at) => stitcher.add(one, isGuessed(at) ? guessChunks(one) : undefined));
  return stitcher.end();
}

test('segments stitch to the plain digest, wherever they are cut and whatever they hold', () => {
  const stretch = fc
    .tuple(fc.nat(), fc.constantFrom(1, 2, 1000, 8192, 120_000), fc.nat(120_000))
    .map(([seed, period, length]) => Buffer.alloc(length, seededBytes(String(seed), period)));
  const cuts = fc.array(fc.nat(), { maxLength: 5 });
  checkProperty(
    fc.property(fc.array(stretch, { maxLength: 4 }), cuts, fc.nat(), (stretches, at, choice) => {
      const bytes = Buffer.concat(stretches);
      expect(stitch(piecesOf(bytes, at), (index) => (choice >> (2 * index)) % 4 > 0)).toEqual(
        digestOf(bytes),
      );
    }),
    400,
  );
});

test('a guess is used once it has fallen into step', () => {
  const [first, second] = piecesOf(seededBytes('step', 400_000), [100_001]);
  const { ends, features } = guessChunks(second);
  const stitcher = new Stitcher();
  stitcher.add(first);
  stitcher.add(second, { ends, features: features.map((feature) => ~feature) });
  expect(stitcher.end()).not.toEqual(stitch([first, second]));
});

test('real threads give the plain code, also beside an abandoned hasher, and let the process end', () => {
  const script = `
    import { createCipheriv } from 'node:crypto';
    import { setTimeout } from 'node:timers/promises';
    import plugin, { dataCode } from '@iscc-kit/data';
    const bytes = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(90e6));
    bytes.fill(0, 50e6, 61e6);
    let threads = 0;
    process.on('worker', () => threads++);
    const [hasher, abandoned] = await Promise.all([3, 2].map((n) => plugin.editions.iso({ bits: 256, threads: n })));
    for (let at = 0; at < bytes.length; at += 999_983) {
      await hasher.update(bytes.subarray(at, at + 999_983));
      if (at < 70e6) await abandoned.update(bytes.subarray(at + 1, at + 900_000));
      await setTimeout(10);
    }
    console.log(threads, (await hasher.finish()).code === dataCode(bytes, { bits: 256 }).iscc);`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const args = ['--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 100_000 })).toBe(
    '2 true\n',
  );
});
