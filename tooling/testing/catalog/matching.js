import fc from 'fast-check';
import { textFeatures } from '../../../packages/text/dist/index.js';
import { isccError } from '../errors.js';
import { checkProperty, seededBytes } from '../properties.js';
import { bodyOf, entryOf, isoUnit, proseOf, range, v1Unit } from './entries.js';

const pathsOf = (matches) => matches.map(({ entry }) => entry.path);
const binaryOf = (body) => Array.from(body, (byte) => byte.toString(2).padStart(8, '0')).join('');

function distance(a, b, bits) {
  let count = 0;
  for (let at = 0; at < bits; at++) if (a[at] !== b[at]) count++;
  return count;
}

function describeUnits(create) {
  const work = {
    meta: bodyOf('title'),
    text: bodyOf('text'),
    data: bodyOf('data'),
    instance: bodyOf('bytes'),
  };

  test('a match has the closest relation that holds, and the closest come first', async () => {
    const { catalog } = await create([
      entryOf('a edited', { text: bodyOf('text', [0, 100]) }),
      entryOf('b converted', { text: work.text }),
      entryOf('c retagged', { text: work.text, data: bodyOf('data', [9]) }),
      entryOf('d copy', work),
      entryOf('e namesake', { meta: work.meta, text: bodyOf('another text') }),
      entryOf('f image', { image: work.text }),
      entryOf('g other bytes', { instance: bodyOf('bytes', [255]) }),
    ]);
    expect(await catalog.search(entryOf('query', work))).toMatchObject([
      { kind: 'identical', entry: entryOf('d copy', work) },
      {
        kind: 'same data',
        entry: { path: 'c retagged' },
        distances: { data: { distance: 1, bits: 256 } },
      },
      { kind: 'same content', entry: { path: 'b converted' } },
      {
        kind: 'same content',
        entry: { path: 'a edited' },
        distances: { content: { distance: 2, bits: 256 } },
      },
    ]);
    expect(await catalog.search(isoUnit('meta', work.meta, 64))).toMatchObject([
      {
        kind: 'same title',
        entry: { path: 'd copy' },
        distances: { meta: { distance: 0, bits: 64 } },
      },
      { kind: 'same title', entry: { path: 'e namesake' } },
    ]);
  });

  test('the editions never match each other, even with the same bits', async () => {
    const units = Object.entries(work).map(([type, body]) => v1Unit(type, body));
    const { catalog } = await create([entryOf('iso', work, 64), { path: 'v1', units }]);
    for (const [type, body] of Object.entries(work)) {
      expect(pathsOf(await catalog.search(isoUnit(type, body, 64), { radius: 64 }))).toEqual([
        'iso',
      ]);
      expect(pathsOf(await catalog.search(v1Unit(type, body), { radius: 64 }))).toEqual(['v1']);
    }
    expect(pathsOf(await catalog.search(`ISCC:${units.join('-')}`))).toEqual(['v1']);
    expect(pathsOf(await catalog.search(v1Unit('text', work.text, true)))).toEqual(['v1']);
  });

  test('a featureless image matches only by Data and Instance', async () => {
    const image = Buffer.alloc(32).fill(0x80, 0, 1);
    const white = entryOf('white', { image, data: work.data });
    const { catalog } = await create([
      white,
      entryOf('black', { image }),
      entryOf('retagged', { image, data: work.data }),
    ]);
    expect(await catalog.search(white)).toMatchObject([
      { kind: 'identical', entry: white },
      { kind: 'same data', entry: { path: 'retagged' } },
    ]);
    expect(await catalog.search(isoUnit('image', bodyOf('photo')), { radius: 64 })).toEqual([]);
    await expect(catalog.search(isoUnit('image', image))).rejects.toEqual(
      isccError('NOT_COMPARABLE', /featureless/),
    );
  });

  test('a candidate is confirmed on all the bits that both have', async () => {
    const text = bodyOf('text', range(128, 256));
    const { catalog } = await create(
      [64, 128, 256].map((bits) => entryOf(`${bits}`, { text }, bits)),
    );
    const found = async (bits) =>
      (await catalog.search(isoUnit('text', work.text, bits))).map(({ entry, distances }) => [
        entry.path,
        distances.content.bits,
      ]);
    expect(await found(256)).toEqual([
      ['128', 128],
      ['64', 64],
    ]);
    expect(await found(64)).toEqual([
      ['128', 64],
      ['256', 64],
      ['64', 64],
    ]);
  });

  test('search equals a linear scan, at every radius', async () => {
    const near = (centre, seed, count) => bodyOf(`centre ${centre}`, seededBytes(seed, count));
    const stored = range(0, 120).map((at) => {
      const body = near(at % 3, `member ${at}`, at);
      return { path: `${at}`, body, binary: binaryOf(body), bits: [64, 256, 128, 64][at % 4] };
    });
    // Bits spread evenly over the first 64 are the last that an index by bands finds.
    for (const count of range(0, 65)) {
      const body = bodyOf(
        'centre 0',
        range(0, count).map((at) => 16 * (at % 4) + (at >> 2)),
      );
      stored.push({ path: `spread ${count}`, body, binary: binaryOf(body), bits: 64 });
    }
    const { catalog } = await create(
      stored.map(({ path, body, bits }) => ({ path, units: [isoUnit('text', body, bits)] })),
    );

    async function check(body, bits, radius) {
      const query = binaryOf(body);
      const expected = stored.filter((one) => {
        const common = bits < one.bits ? bits : one.bits;
        return (
          distance(query, one.binary, 64) <= radius &&
          distance(query, one.binary, common) <= (radius * common) / 64
        );
      });
      const found = await catalog.search(isoUnit('text', body, bits), { radius });
      expect(pathsOf(found).toSorted()).toEqual(expected.map(({ path }) => path).toSorted());
    }
    for (const radius of range(0, 65)) await check(bodyOf('centre 0'), 256, radius);
    await checkProperty(
      fc.asyncProperty(
        fc.nat(2),
        fc.nat(40),
        fc.constantFrom(64, 128, 256),
        fc.nat(30),
        (centre, flips, bits, radius) => check(near(centre, `query ${flips}`, flips), bits, radius),
      ),
      50,
    );
  }, 30_000);
}

function describePassages(create) {
  const documentOf = (path, text) => ({ ...entryOf(path), features: [textFeatures(text)] });

  test('documents that share a passage are found, with its place in both', async () => {
    const quoted = proseOf('quoted', 9000);
    const { catalog } = await create([
      documentOf('a part', quoted.slice(0, 4800) + proseOf('a', 3000)),
      documentOf('b whole', proseOf('b', 6000) + quoted + proseOf('end', 3000)),
      documentOf('c unrelated', proseOf('c', 9000)),
      entryOf('d no features'),
    ]);
    const query = documentOf('query', proseOf('query', 3000) + quoted);
    const matches = await catalog.searchPassages(query);
    expect(pathsOf(matches)).toEqual(['b whole', 'a part']);
    expect(matches[0].passages.reduce((sum, { size }) => sum + size, 0)).toBeGreaterThan(6000);

    const [{ passages }] = await catalog.searchPassages(query, { radius: 0 });
    expect(passages).toHaveLength(1);
    const [{ offset, size, query: place }] = passages;
    expect(place).toEqual({ offset: offset - 3000, size });
    expect(offset).toBeGreaterThanOrEqual(6000);
    expect(offset + size).toBeLessThanOrEqual(15_001);

    await catalog.remove('b whole');
    expect(pathsOf(await catalog.searchPassages(query))).toEqual(['a part']);
  });

  test('a rule with no letters is no shared passage', async () => {
    const rule = '-'.repeat(20_000);
    expect(textFeatures(rule).simprints).not.toEqual([]);
    const { catalog } = await create([documentOf('a', rule)]);
    expect(await catalog.searchPassages(documentOf('query', rule))).toEqual([]);
  });
}

export function describeMatching(create) {
  describeUnits(create);
  describePassages(create);
}
