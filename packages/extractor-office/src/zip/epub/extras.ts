/** What a book holds beside the text of its pages. */
import { readHtmlExtras } from '@iscc-kit/extractors/markup';
import type { Unread } from '../../unread.ts';
import { resolvePath, type Archive } from '../archive.ts';
import { elementsOf, htmlText } from '../xml.ts';
import { findPackage } from './book.ts';
import { readSpine } from './spine.ts';

const OUTSIDE = /^(?:[a-z][\w+.-]*:|\/\/)/i;
/** Styles, fonts and tables of contents. */
const LAYOUT = /css|font|opentype|dtbncx|page-template|page-map/;

export async function gather(archive: Archive, unread: Unread): Promise<void> {
  const packagePath = await findPackage(archive);
  const { pages } = await readSpine(archive, packagePath);
  const seen = new Set(pages.map(({ path }) => path));
  /** A file that is missing shows nothing. */
  const isNew = (path: string) => !seen.has(path) && seen.add(path) && archive.has(path);

  async function gatherPage(page: string): Promise<void> {
    for await (const extra of readHtmlExtras(archive.read(page), archive.options)) {
      if (extra.kind === 'markup' && extra.what === 'links') {
        // The names of the book's own pages change when it is saved again.
        for (const link of extra.text.split('\n'))
          if (OUTSIDE.test(link)) unread.markup('links', link);
      } else if (
        extra.kind === 'markup' &&
        extra.what === 'picture addresses' &&
        !OUTSIDE.test(extra.text)
      ) {
        const path = resolvePath(page, extra.text.replace(/[?#].*/s, ''));
        if (isNew(path)) unread.picture(await archive.bytes(path));
      } else unread.add(extra);
    }
  }

  for (const { path } of pages) await gatherPage(path);

  // The cover, backgrounds, pages that are pictures, and what only a link leads to.
  const elements = await elementsOf(archive, packagePath, 'item', 'itemref');
  const items = new Map(
    elements.filter(({ local }) => local === 'item').map((item) => [item.attribute('id'), item]),
  );
  const inSpine = elements.flatMap(
    (entry) => (entry.local === 'itemref' && items.get(entry.attribute('idref'))) || [],
  );
  for (const item of [...inSpine, ...items.values()]) {
    const type = item.attribute('media-type') ?? '';
    const path = resolvePath(packagePath, item.attribute('href') ?? '');
    const isLayout =
      LAYOUT.test(type) ||
      /\.(?:[ot]tf|woff2?)$/i.test(path) ||
      /\bnav\b/.test(item.attribute('properties') ?? '');
    if (isLayout || !isNew(path)) continue;
    if (type.startsWith('image/')) unread.picture(await archive.bytes(path));
    else if (type.includes('html')) {
      unread.words('pages outside the reading order', await htmlText(archive, path));
      await gatherPage(path);
    } else
      unread.data(
        /^(?:audio|video)\//.test(type) ? 'recordings' : 'embedded objects',
        await archive.bytes(path),
      );
  }
}
