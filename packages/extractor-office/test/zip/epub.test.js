import { isccError } from '@iscc-kit/testing';
import { epub, page, zipOf } from './build.js';
import { read } from './read.js';

const UNCERTAIN = [{ code: 'CONTENT_UNCERTAIN' }];
const chapters = (count) => Array.from({ length: count }, (_, index) => `c${index}`);
const pagesOf = (names) => Object.fromEntries(names.map((name) => [`book/${name}`, page(name)]));
const item = (id, type = 'application/xhtml+xml', more = '') =>
  `<item id="${id}" href="${id}" media-type="${type}" ${more}/>`;
const picture = (id, fallback) => item(id, 'image/png', `fallback="${fallback}"`);

/** A book with this manifest and spine, of whose pages those in `present` are there. */
const bookOf = (manifest, spine, present) =>
  zipOf(
    epub([], {
      'book/content.opf': `<package>${manifest.join('')}${spine.map((id) => `<itemref idref="${id}"/>`).join('')}</package>`,
      ...pagesOf(present),
    }),
  );

test('an iBooks file is read as an EPUB', async () => {
  const mimetype = 'application/x-ibooks+zip';
  const result = await read(zipOf(epub(['a'], { mimetype, ...pagesOf(['a']) })));
  expect(result).toMatchObject({ mediaType: mimetype, words: 'a', warnings: [] });
});

describe('a fallback page', () => {
  const manifest = [item('a'), item('f'), picture('p', 'f'), picture('q', 'p'), picture('r', 'a')];
  test.each([
    ['that pictures share counts once', ['p', 'a', 'q'], 'f a', []],
    ['that is in the spine too counts once', ['a', 'r'], 'a', []],
    ['of each picture counts', ['p', 'r'], 'f a', []],
    ['that is all the text gives a warning', ['p', 'q'], 'f', UNCERTAIN],
  ])('%s', async (_, spine, words, warnings) => {
    expect(await read(bookOf(manifest, spine, ['a', 'f']))).toMatchObject({ words, warnings });
  });

  test('that is the table of contents gives a warning too', async () => {
    const comic = bookOf(
      [item('nav'), picture('p', 'nav'), picture('q', 'nav')],
      ['p', 'q'],
      ['nav'],
    );
    expect(await read(comic)).toMatchObject({ words: 'nav', warnings: UNCERTAIN });
  });
});

describe('a missing page', () => {
  test.each(['cover.xhtml', 'Text/001_TitlePage.html', 'book-toc.xhtml', 'copyright'])(
    'named %s costs a warning',
    async (name) => {
      expect(await read(zipOf(epub([name, 'a'], pagesOf(['a']))))).toMatchObject({
        words: 'a',
        warnings: [{ code: 'CONTENT_UNCERTAIN', message: expect.stringContaining(name) }],
      });
    },
  );

  test.each([
    ['the guide', [item('x'), '<reference type="cover" href="x#top"/>']],
    ['the manifest', [item('x', undefined, 'properties="nav"')]],
  ])('that %s sets apart from the work costs a warning', async (_, manifest) => {
    const result = await read(bookOf([...manifest, item('a')], ['x', 'a'], ['a']));
    expect(result).toMatchObject({ words: 'a', warnings: UNCERTAIN });
  });

  test('that the manifest lacks too costs a warning', async () => {
    const result = await read(bookOf([item('a')], ['cover', 'a'], ['a']));
    expect(result).toMatchObject({ words: 'a', warnings: UNCERTAIN });
  });

  test('among ten costs a warning', async () => {
    const result = await read(zipOf(epub(chapters(10), pagesOf(chapters(9)))));
    expect(result).toMatchObject({ words: chapters(9).join(' '), warnings: UNCERTAIN });
  });

  test.each([
    ['among nine', chapters(9), chapters(8)],
    ['that only sounds like a cover', ['discover.xhtml', 'a'], ['a']],
    ['that is all but the front matter', ['cover', 'toc', 'a'], ['cover', 'toc']],
    ['that is the only one', ['cover'], []],
  ])('%s is an error', async (_, spine, present) => {
    await expect(read(zipOf(epub(spine, pagesOf(present))))).rejects.toEqual(
      isccError('FILE_DAMAGED', /is missing/),
    );
  });
});
