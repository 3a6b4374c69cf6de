import { compareFiles } from '@iscc-kit/look';
import { describeWith } from '@iscc-kit/testing';
import { proseOf } from '@iscc-kit/testing/catalog-entries';
import { pdfOf, stream } from '@iscc-kit/testing/pdf';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { aboutAt, cropOf, drawn, pgmOf, placedIn, sceneOf, tuneOf } from '@iscc-kit/testing/scenes';
import { collection, outline } from './collection.js';

const scene = sceneOf('work');
const CORNER = { x: 0.45, y: 0.4, width: 0.55, height: 0.6 };
const PLACE = { x: 0.1, y: 0.3, width: 0.8, height: 0.24 };

function scanOf(...pages) {
  const picture = ({ width, height, data }) =>
    stream(
      Buffer.from(data).toString('latin1'),
      `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray`,
    );
  const names = pages.map((_, at) => `/Page${at} ${5 + 2 * pages.length + at} 0 R`);
  return pdfOf(
    pages.map((_, at) => stream(`300 0 0 100 0 0 cm /Page${at} Do`)),
    { resources: `/XObject << ${names.join(' ')} >>`, more: pages.map(picture) },
  );
}

/** `a` and `b` are one group of similar files and get that verdict, `other` does neither, and no file may go. */
async function differencesOf(extension, a, b, other) {
  const names = ['a', 'b', 'other'].map((name) => `${name}.${extension}`);
  const { at, shown } = collection({ [names[0]]: a, [names[1]]: b, [names[2]]: other });
  const found = await shown();
  expect(outline(found)).toEqual([['similar', names[0], names[1]]]);
  expect(found.gain).toBe(0);
  const [near, far] = await Promise.all(
    names.slice(1).map((name) => compareFiles(pool, at(names[0]), at(name))),
  );
  expect([near.verdict, far.verdict === 'similar', far.passages]).toEqual([
    'similar',
    false,
    undefined,
  ]);
  expect(near.differences).toEqual(found.groups[0].files[1].differences);
  return near.differences;
}

describe('a piece of a work is similar to it, in dupes and in compare', () => {
  const [work, other] = [scene, sceneOf('other')].map((one) => pgmOf(drawn(900, 600, one)));

  test('a corner', async () => {
    const corner = pgmOf(drawn(330, 240, cropOf(scene, CORNER)));
    expect(await differencesOf('pgm', work, corner, other)).toMatchObject([
      { type: 'cropped', region: aboutAt(CORNER) },
    ]);
  });

  test('a picture on a screen', async () => {
    const screen = pgmOf(drawn(450, 1000, placedIn(sceneOf('screen'), scene, PLACE)));
    expect(await differencesOf('pgm', work, screen, other)).toMatchObject([
      { type: 'extended', region: aboutAt(PLACE) },
    ]);
  });

  test('a page of a scan', async () => {
    const pageOf = (seed, side = 500) => drawn(side, 1.4 * side, sceneOf(seed));
    const scans = [[pageOf('1'), pageOf('2')], [pageOf('2', 400)], [pageOf('3')]].map((pages) =>
      scanOf(...pages),
    );
    expect(await differencesOf('pdf', ...scans)).toMatchObject([
      { summary: 'has all of page-2-1.png of the other, as all of page-1-1.png' },
    ]);
  });

  test('a chapter, but not a licence that two texts quote', async () => {
    const [chapter, licence] = [proseOf('chapter', 8000), proseOf('licence', 3000)];
    const book = proseOf('start', 20_000) + chapter + proseOf('end', 20_000);
    const differences = await differencesOf('txt', book, chapter, proseOf('other', 9000));
    expect(differences[0].summary).toMatch(/^has characters 2\d{4}-2\d{4} of the other/);

    const { at, find } = collection({ a: book + licence, b: proseOf('b', 9000) + licence });
    expect((await find()).groups).toEqual([]);
    const { verdict, passages } = await compareFiles(pool, at('a'), at('b'));
    expect([verdict === 'similar', passages.length > 0]).toEqual([false, true]);
  });

  describeWith('ffmpeg', 'in sound', () => {
    test('an excerpt', async () => {
      const tunes = [tuneOf('song', 0, 60), tuneOf('song', 31, 10), tuneOf('other', 0, 20)];
      expect(await differencesOf('wav', ...tunes)).toMatchObject([
        { summary: 'has 0:31-0:41 of the other, as 0:00-0:10' },
      ]);
    });
  });
});
