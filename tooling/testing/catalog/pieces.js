import audio, { AudioHasher } from '../../../packages/audio/dist/index.js';
import image from '../../../packages/image/dist/index.js';
import { aboutAt, cropOf, drawn, pgmOf, placedIn, sceneOf, tuneOf } from '../scenes.js';
import { createArchive } from './archive.js';
import { bodyOf, entryOf, range } from './entries.js';

const WHOLE = { x: 0, y: 0, width: 1, height: 1 };

async function pictureOf(prints, ...picture) {
  const options = { bits: 256, trim: 'none', prints };
  return (await image.editions.iso({ raster: drawn(...picture) }, options)).fields;
}

async function soundOf(...waves) {
  const hasher = new AudioHasher({ sampleRate: 8000, channels: 1 });
  for (const wave of waves) hasher.update(new Int16Array(new Uint8Array(wave.subarray(44)).buffer));
  const content = { fingerprint: hasher.fingerprint() };
  return (await audio.editions.iso(content, { bits: 256, prints: 'query' })).fields;
}

function describeRegions(create) {
  const scene = sceneOf('work');
  const workOf = async (path, own) => ({
    ...entryOf(path),
    ...(await pictureOf('entry', 450, 300, own)),
  });
  async function search(works, ...picture) {
    const { catalog } = await create(await Promise.all(works.map((work) => workOf(...work))));
    return catalog.searchPassages(await pictureOf('query', ...picture));
  }
  const WORKS = [
    ['work', scene],
    ['other', sceneOf('other')],
  ];

  test('a crop is found, with its region of the work', async () => {
    const region = { x: 0.3, y: 0.1, width: 0.6, height: 0.7 };
    expect(await search(WORKS, 360, 280, cropOf(scene, region))).toMatchObject([
      {
        entry: { path: 'work' },
        passages: [{ mode: 'image', region: aboutAt(region), query: { region: aboutAt(WHOLE) } }],
      },
    ]);
  });

  test('a mirrored work is found inside another picture, with its region there', async () => {
    const region = { x: 0.1, y: 0.45, width: 0.375, height: 0.4 };
    const page = placedIn(sceneOf('page'), (x, y) => scene(1 - x, y), region);
    expect(await search(WORKS, 800, 500, page)).toMatchObject([
      {
        entry: { path: 'work' },
        passages: [
          { region: aboutAt(WHOLE), query: { region: aboutAt(region) }, isMirrored: true },
        ],
      },
    ]);
  });

  test('a picture that shares only its frame is not found', async () => {
    const framed = (seed) =>
      placedIn(sceneOf('frame'), sceneOf(seed), { x: 0.2, y: 0.2, width: 0.8, height: 0.8 });
    const works = ['a', 'b'].map((seed) => [seed, framed(seed)]);
    expect(await search(works, 450, 300, framed('a'))).toMatchObject([{ entry: { path: 'a' } }]);
  });
}

function describeExcerpts(create) {
  test('an excerpt is found with its time in both, and silence is not', async () => {
    const silence = Buffer.alloc(44 + 16_000 * 12);
    const { catalog } = await create([
      { ...entryOf('song'), ...(await soundOf(tuneOf('song', 0, 40), silence)) },
      { ...entryOf('other'), ...(await soundOf(silence, tuneOf('other', 0, 20))) },
    ]);
    const query = await soundOf(tuneOf('talk', 0, 7), tuneOf('song', 21.3, 10), silence);
    const [{ entry, passages }, ...others] = await catalog.searchPassages(query);
    expect([entry.path, passages.length, others]).toEqual(['song', 1, []]);
    const [{ mode, offset, size, query: place }] = passages;
    expect([mode, offset - place.offset]).toEqual(['audio', expect.closeTo(21.3 - 7, 0)]);
    // A print hears 3.6 seconds, and may match though some of them lie past an end.
    for (const error of [offset - 21.3, offset + size - 31.3])
      expect(Math.abs(error)).toBeLessThan(2.5);
    expect(await catalog.searchPassages(await soundOf(silence))).toEqual([]);
  });
}

/** For the stored catalogs that have the scene and the tune `stored`. Today's prints must find those of their day. */
export async function expectPiecesFound(catalog) {
  const region = { x: 0.2, y: 0.2, width: 0.8, height: 0.8 };
  const queries = [
    await pictureOf('query', 360, 240, cropOf(sceneOf('stored'), region)),
    await soundOf(tuneOf('stored', 5, 10)),
  ];
  expect(await Promise.all(queries.map((query) => catalog.searchPassages(query)))).toMatchObject([
    [{ entry: { path: '/works/scene.pgm' }, passages: [{ region: aboutAt(region) }] }],
    [{ entry: { path: '/works/tune.wav' }, passages: [{ offset: expect.closeTo(5, 0) }] }],
  ]);
}

export function describePieces(create) {
  describe('pieces of pictures and sound', () => {
    describeRegions(create);
    describeExcerpts(create);

    test.each([
      ['audioPrints', 'abc'],
      ['imagePrints', [{ aspect: 0, keypoints: '' }]],
      ['imagePrints', [{ aspect: 1, keypoints: 'short' }]],
    ])('bad %s are refused', async (field, value) => {
      const { catalog } = await create();
      await expect(catalog.put([{ ...entryOf('a'), [field]: value }])).rejects.toThrow(
        `${field} must be`,
      );
    });

    test('an older entry gains its prints at the next sync, and keeps the rest', async () => {
      const { catalog } = await create();
      const scene = sceneOf('older');
      const { at, sync, dossier } = createArchive(catalog, {
        'a.pgm': pgmOf(drawn(450, 300, scene)),
      });
      await sync();
      const { imagePrints, ...older } = await catalog.get(at('a.pgm'));
      await catalog.remove(at('a.pgm'));
      await catalog.put([{ ...older, shelf: 3 }]);
      const crop = await pictureOf(
        'query',
        360,
        240,
        cropOf(scene, { ...WHOLE, width: 0.8, height: 0.8 }),
      );
      expect(await catalog.searchPassages(crop)).toEqual([]);

      expect([await sync(), await sync()]).toEqual([['updated a.pgm'], ['unchanged a.pgm']]);
      expect(await dossier('a.pgm')).toMatchObject({
        current: { imagePrints, shelf: 3 },
        history: [],
      });
      expect(await catalog.searchPassages(crop)).toHaveLength(1);
    });
  });

  test('a search with a limit gives the closest', async () => {
    const near = (count) => entryOf(`${count}`, { text: bodyOf('text', range(100, 100 + count)) });
    const { catalog } = await create([9, 3, 12, 1, 7, 20, 2, 15].map(near));
    const matches = await catalog.search(near(0).units[0], { limit: 3 });
    expect(matches.map(({ entry }) => entry.path)).toEqual(['1', '2', '3']);
    await expect(catalog.search(near(0), { limit: -1 })).rejects.toThrow('limit must be');
  });
}
