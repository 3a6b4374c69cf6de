/** Which pages a book has, in reading order. */
import { IsccError } from '@iscc-kit/codec';
import type { Warning } from '@iscc-kit/registry';
import { resolvePath, type Archive } from '../archive.ts';
import { damaged } from '../damaged.ts';
import { elementsOf, type Element } from '../xml.ts';

const PAGE = /html|xml|oeb1-document/;
const LONGEST_FALLBACK_CHAIN = 16;

/** What publishers call the pages around the work, in file names, ids and the guide. */
const FRONT_OR_BACK =
  /(?:^|[^a-z])(?:(?:front|back)?cover\d*|cvi|(?:half)?title|toc|nav|contents|copyright|colophon|imprint|dedication|blank)(?:[-_]?(?:page|image))?(?:[-_.]x?html?)?$/i;
/** Of the work's own pages, one in this many may be missing. */
const PAGES_PER_LOSS = 10;

export interface Page {
  /** Or the id of a spine entry that the manifest lacks. */
  readonly path: string;
  readonly isSvg: boolean;
  readonly isMissing: boolean;
  /** Whether it is part of the work, unlike a cover or a table of contents. */
  readonly isOfWork: boolean;
  /** For how many entries of the spine it is the fallback. */
  standsInFor: number;
  /** Whether the spine names it, and not only as a fallback. */
  isInSpine: boolean;
}

const typeOf = (item: Element) => item.attribute('media-type') ?? 'html';

/** The item that shows: this one, or the first of its fallbacks that is a page. */
function shownFor(own: Element, items: Map<string | undefined, Element>): Element {
  let item: Element | undefined = own;
  // Fallbacks may go round in a circle.
  for (let step = 0; item && step < LONGEST_FALLBACK_CHAIN; step++) {
    if (PAGE.test(typeOf(item))) return item;
    item = items.get(item.attribute('fallback'));
  }
  return own;
}

/** The page of each entry of the spine. Several entries can lead to one page. */
async function listPages(archive: Archive, packagePath: string): Promise<Page[]> {
  const elements = await elementsOf(archive, packagePath, 'item', 'itemref', 'reference');
  const named = (local: string) => elements.filter((element) => element.local === local);
  const pathOf = (element: Element) =>
    resolvePath(packagePath, element.attribute('href')?.replace(/#.*/s, '') ?? '');
  const items = new Map(named('item').map((item) => [item.attribute('id'), item]));
  const roles = new Map(named('reference').map((one) => [pathOf(one), one.attribute('type')]));
  if (named('itemref').length === 0) throw damaged(`${packagePath} has no spine`);

  const pages = new Map<string, Page>();
  const entries: Page[] = [];
  for (const entry of named('itemref')) {
    const id = entry.attribute('idref') ?? '';
    const own = items.get(id);
    const item = own && shownFor(own, items);
    const path = item ? pathOf(item) : id;
    const type = item ? typeOf(item) : 'html';
    if (!PAGE.test(type)) {
      if (/^(?:image|audio|video)\//.test(type)) continue;
      const message = `The book's part ${path} is ${type}, which can't be read.`;
      throw new IsccError('UNSUPPORTED', message);
    }
    const names = [id, path, roles.get(path), item?.attribute('properties')];
    const page = pages.get(path) ?? {
      path,
      isSvg: type === 'image/svg+xml',
      isMissing: !item || !archive.has(path),
      isOfWork: !names.some((name) => FRONT_OR_BACK.test(name ?? '')),
      standsInFor: 0,
      isInSpine: false,
    };
    if (item === own) page.isInSpine = true;
    else page.standsInFor++;
    entries.push(page);
    pages.set(path, page);
  }
  return entries;
}

/** Throws if a real part of the book is missing. */
function warnOfMissing(pages: readonly Page[]): string | undefined {
  const missing = pages.filter(({ isMissing }) => isMissing);
  const [first] = missing;
  if (!first) return undefined;
  const ofWork = pages.filter(({ isOfWork }) => isOfWork);
  const lost = ofWork.filter(({ isMissing }) => isMissing);
  const more = missing.length > 1 ? `, as are ${missing.length - 1} more of its pages` : '';
  const finding = `${(lost[0] ?? first).path} is missing${more}`;
  if (ofWork.length === 0 || lost.length * PAGES_PER_LOSS > ofWork.length) {
    throw damaged(`its part ${finding}`);
  }
  return `The book's page ${finding}. The code is that of the other pages.`;
}

function warnOfStandIn(pages: readonly Page[]): string | undefined {
  const isShared = ({ standsInFor }: Page) => standsInFor > 1;
  return pages.some(isShared) && pages.every((page) => isShared(page) || !page.isOfWork)
    ? "The book's only text is a fallback that its pages share. Another book may have the same."
    : undefined;
}

export async function readSpine(archive: Archive, packagePath: string) {
  const entries = await listPages(archive, packagePath);
  const pages = [...new Set(entries)];
  const warnings = [warnOfMissing(pages), warnOfStandIn(pages)].flatMap((message): Warning[] =>
    message ? [{ code: 'CONTENT_UNCERTAIN', message }] : [],
  );
  const isThere = ({ isMissing }: Page) => !isMissing;
  return { pages: pages.filter(isThere), entries: entries.filter(isThere), warnings };
}
