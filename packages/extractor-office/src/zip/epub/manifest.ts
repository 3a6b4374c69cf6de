/** What a book's package lists. */
import { resolvePath, type Archive } from '../archive.ts';
import { collect, readPart, type Element } from '../xml.ts';

export interface Item {
  readonly path: string;
  /** As the package writes it. */
  readonly href: string;
  readonly type: string;
  readonly properties: readonly string[];
}

export interface Manifest {
  /** By id. */
  readonly items: ReadonlyMap<string, Item>;
  /** The ids in reading order. */
  readonly spine: readonly string[];
  /** The first value of each `meta`, by its name or property. */
  readonly meta: ReadonlyMap<string | undefined, string>;
}

function itemOf(element: Element, packagePath: string): Item {
  const href = element.attribute('href') ?? '';
  return {
    path: resolvePath(packagePath, href),
    href,
    type: element.attribute('media-type')?.toLowerCase() ?? '',
    properties: element.attribute('properties')?.split(/\s+/) ?? [],
  };
}

export async function readManifest(archive: Archive, packagePath: string): Promise<Manifest> {
  const items = new Map<string, Item>();
  const spine: string[] = [];
  const meta = new Map<string | undefined, string>();
  await readPart(archive, packagePath, (element) => {
    const { local } = element;
    if (local === 'item') items.set(element.attribute('id') ?? '', itemOf(element, packagePath));
    if (local === 'itemref') spine.push(element.attribute('idref') ?? '');
    if (local !== 'meta') return undefined;
    const key = element.attribute('name') ?? element.attribute('property');
    return collect(
      (text) => meta.has(key) || meta.set(key, (element.attribute('content') ?? text).trim()),
    );
  });
  return { items, spine, meta };
}
