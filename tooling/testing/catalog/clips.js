import video from '../../../packages/video/dist/index.js';
import { seededBytes } from '../properties.js';
import { entryOf, listOf, range } from './entries.js';

/** Frame signatures, five a second, of which no two are alike. */
const footage = (seed, seconds) =>
  range(0, 5 * seconds).map((at) => seededBytes(`${seed} ${at}`, 380).map((byte) => byte % 3));

const flat = (seconds) => range(0, 5 * seconds).map(() => new Uint8Array(380).fill(1));

/** One column in twenty is another, as after a re-encoding. */
const noisy = (frames) =>
  frames.map((frame, at) => frame.map((value, column) => ((column + at) % 20 ? value : 1)));

async function fieldsOf(frames, scenes) {
  const options = { bits: 256, granular: true, timeline: true };
  return (await video.editions.iso({ frames, scenes }, options)).fields;
}

const filmOf = async (path, ...args) => ({ ...entryOf(path), ...(await fieldsOf(...args)) });

/** For each stretch: the path, its start there and in the query, and its length. */
const stretchesIn = (matches) =>
  matches.flatMap(({ entry, passages }) =>
    passages.map(({ offset, query, size }) => [entry.path, offset, query.offset, size]),
  );

export function describeClips(create) {
  describe('clips', () => {
    const film = footage('film', 40);
    const withFilms = async () =>
      (await create([await filmOf('film', film), await filmOf('other', footage('other', 10))]))
        .catalog;

    test('a clip is found at its time, on whichever frame it starts', async () => {
      const catalog = await withFilms();
      for (const first of range(60, 65)) {
        const clip = await fieldsOf(noisy(film.slice(first, first + 20)));
        const matches = await catalog.searchPassages(clip);
        expect(stretchesIn(matches)).toEqual([['film', first / 5, 0, 4]]);
        expect(matches[0].passages[0].unit).toBe('seconds');
      }
    });

    test('each cut of a trailer is found, and a whole film finds its clip', async () => {
      const catalog = await withFilms();
      const trailer = [...film.slice(150, 175), ...footage('title', 3), ...film.slice(25, 45)];
      expect(stretchesIn(await catalog.searchPassages(await fieldsOf(trailer)))).toEqual([
        ['film', 5, 8, 4],
        ['film', 30, 0, 5],
      ]);
      await catalog.put([await filmOf('clip', film.slice(52, 77))]);
      expect(stretchesIn(await catalog.searchPassages(await fieldsOf(film)))).toEqual([
        ['film', 0, 0, 40],
        ['clip', 0, 10.4, 5],
      ]);
    });

    test('a long query is found by a sample of its prints', async () => {
      const long = [...footage('before', 70), ...film.slice(51, 76)];
      const matches = await (await withFilms()).searchPassages(await fieldsOf(long));
      // The clip runs from 10.2 to 15.2, and the stretch begins with the film's next whole second.
      expect(stretchesIn(matches)).toEqual([['film', 11, 70.8, 4.2]]);
    });

    test('flat frames match nothing, and do not part a clip', async () => {
      const fading = [...film.slice(0, 15), ...flat(6), ...film.slice(15, 30)];
      const { catalog } = await create([
        await filmOf('fading', fading),
        await filmOf('flat', flat(5)),
      ]);
      const { features, timeline } = await fieldsOf(flat(5));
      expect(await catalog.searchPassages({ features, timeline })).toEqual([]);
      expect(await catalog.searchPassages({ features })).toEqual([]);
      expect(stretchesIn(await catalog.searchPassages(await fieldsOf(fading)))).toEqual([
        ['fading', 0, 0, 12],
      ]);
    });

    test('an entry keeps a print a second, through an export too', async () => {
      const catalog = await withFilms();
      const { timeline } = await catalog.get('film');
      expect([timeline.step, timeline.prints.length]).toEqual([1, 40]);
      const { catalog: copy } = await create();
      await copy.import(catalog.export());
      expect(await listOf(copy)).toEqual(await listOf(catalog));
      await expect(
        copy.put([{ ...entryOf('bad'), timeline: { ...timeline, step: 0 } }]),
      ).rejects.toThrow(/^timeline must be/);
    });

    test("iscc-sdk's scenes match scenes, and a text's passages only passages", async () => {
      const { features } = await fieldsOf(film, { cuts: [1, 10.5, 20.25], lastFrameTime: 39.8 });
      const [{ simprints, offsets: _, ...scenes }] = features;
      const text = {
        ...scenes,
        subtype: 'text',
        simprints: [simprints[1]],
        offsets: [7],
        sizes: [9],
      };
      const { catalog } = await create([
        { ...entryOf('film'), features: [{ ...scenes, simprints }] },
        { ...entryOf('text'), features: [{ ...text, byte_offsets: true }] },
      ]);
      const clip = await fieldsOf(film.slice(54, 103));
      expect(stretchesIn(await catalog.searchPassages(clip))).toEqual([['film', 10.5, 0, 9.75]]);
      const matches = await catalog.searchPassages({ features: [text] });
      expect(stretchesIn(matches)).toEqual([['text', 7, 7, 9]]);
      const [{ unit, query }] = matches[0].passages;
      expect([unit, query.unit]).toEqual(['bytes', undefined]);
    });
  });
}
