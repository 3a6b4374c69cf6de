/** A book's cover, and the pictures that can have records of their own. */
import type { Part, Picture } from '@iscc-kit/registry';
import { baseName, percentDecoded, type Archive } from '../archive.ts';
import { collect, readPart } from '../xml.ts';
import { findPackage } from './book.ts';
import { readManifest, type Item, type Manifest } from './manifest.ts';

const PART_TYPE = /^image\/(?:jpe?g|png|gif|webp)$/;
const PART_NAME = /\.(?:jpe?g|png|gif|webp)$/i;
const APPLE_OPTIONS = 'META-INF/com.apple.ibooks.display-options.xml';

export async function coverOf(archive: Archive): Promise<Picture | undefined> {
  const { items, meta } = await readManifest(archive, await findPackage(archive));
  const pictures = [...items].filter(
    ([, { type, path }]) => type.startsWith('image/') && archive.has(path),
  );
  const stated = meta.get('cover');
  const signs: ((id: string, item: Item) => boolean)[] = [
    // Some writers state the picture's address in place of its id.
    (id, { href }) => id === stated || href === stated,
    (_, { properties }) => properties.includes('cover-image'),
    (_, { href }) => /cover/i.test(href),
  ];
  const [found] = signs.flatMap((sign) => pictures.filter(([id, item]) => sign(id, item)));
  return found && { bytes: await archive.bytes(found[1].path) };
}

/** EPUB 3, Kindle and Apple Books each have their own way to say so. */
async function hasFixedLayout(archive: Archive, { meta }: Manifest): Promise<boolean> {
  if (meta.get('rendition:layout') === 'pre-paginated') return true;
  if (meta.get('fixed-layout') === 'true') return true;
  if (!archive.has(APPLE_OPTIONS)) return false;
  let isFixed = false;
  await readPart(archive, APPLE_OPTIONS, (element) =>
    element.attribute('name') === 'fixed-layout'
      ? collect((value) => (isFixed ||= value.trim() === 'true'))
      : undefined,
  );
  return isFixed;
}

/** A small picture is an ornament, and the pictures of a fixed layout are its pages. */
export async function* partsOf(archive: Archive): AsyncGenerator<Part> {
  const manifest = await readManifest(archive, await findPackage(archive));
  const smallestSide = (await hasFixedLayout(archive, manifest)) ? Number.MAX_SAFE_INTEGER : 256;
  const listed = [...manifest.items.values()].filter(({ type }) => PART_TYPE.test(type));
  const paths = new Set(listed.map(({ path }) => percentDecoded(path)));
  for (const path of archive.paths()) {
    // A Mac's archiver adds a file named "._…" for each file, which is no picture.
    if (!paths.has(path) && (!PART_NAME.test(path) || baseName(path).startsWith('._'))) continue;
    yield { name: path, smallestSide, bytes: () => archive.bytes(path) };
  }
}
