/** The items of a book that are no pages of its spine, as Tika takes them. */
import { percentDecoded, type Archive } from '../archive.ts';
import { inHashOrder } from '../hash-order.ts';
import type { Embedded } from '../metadata.ts';
import { readManifest } from './manifest.ts';

const PASSED_OVER = /css|svg|x-ibooks|\/xml$|^application\/x-dtbncx\+xml$/;

/** `encrypted` has the paths of the obfuscated fonts. */
export async function listOtherItems(
  archive: Archive,
  packagePath: string,
  encrypted: ReadonlySet<string>,
): Promise<Embedded[]> {
  const { items, spine } = await readManifest(archive, packagePath);
  const folder = packagePath.slice(0, packagePath.lastIndexOf('/') + 1);
  const inSpine = new Set(spine);
  return inHashOrder(items).flatMap(([id, { path, href, type }]) => {
    const name = folder + percentDecoded(href);
    const isPage = inSpine.has(id) && type.includes('html');
    if (isPage || PASSED_OVER.test(type) || encrypted.has(name)) return [];
    const isFont = type.includes('font') || href.startsWith('fonts');
    return { path, name: isFont ? undefined : name };
  });
}
