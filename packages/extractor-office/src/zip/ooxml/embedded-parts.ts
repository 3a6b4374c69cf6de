/** Finds the pictures and files that a DOCX, PPTX or XLSX holds, in Tika's order. */
import { iconLabel } from '../../metafile.ts';
import { baseName, type Archive } from '../archive.ts';
import type { Embedded } from '../metadata.ts';
import { elementsOf } from '../xml.ts';
import { readContentTypes, Relationships } from './package.ts';

const EMBEDDING = ['image', 'media', 'video', 'audio', 'package', 'oleObject', 'aFChunk'];
const OLE_OBJECT = 'application/vnd.openxmlformats-officedocument.oleobject';

/** The names under the icons of a Word part's objects, by the object's path. */
async function readLabels(archive: Archive, source: string, links: Relationships) {
  const labels = new Map<string, string | undefined>();
  if (links.ofType('package', 'oleObject').length === 0) return labels;
  let icon: string | undefined;
  for (const element of await elementsOf(archive, source, 'imagedata', 'OLEObject')) {
    const path = links.find(element.attribute('r:id') ?? '')?.path;
    if (element.local === 'imagedata') icon = path;
    else if (path && icon?.endsWith('.emf') && archive.has(icon)) {
      labels.set(path, iconLabel(await archive.bytes(icon)));
    }
  }
  return labels;
}

/** What the parts at `sources` refer to, each file once, and then the package's thumbnail. */
export async function listEmbeddedParts(
  archive: Archive,
  sources: readonly string[],
): Promise<Embedded[]> {
  const typeOf = archive.has('[Content_Types].xml') ? await readContentTypes(archive) : () => '';
  const files = new Map<string, Embedded>();
  for (const source of new Set(sources)) {
    const links = await Relationships.of(archive, source);
    const isWord = typeOf(source).includes('word');
    const labels = isWord ? await readLabels(archive, source, links) : undefined;
    for (const path of links.stored(...EMBEDDING)) {
      if (files.has(path)) continue;
      const label = labels?.get(path);
      const wrapper = typeOf(path) === OLE_OBJECT ? { name: label } : undefined;
      files.set(path, { path, name: label ?? baseName(path), wrapper });
    }
  }
  const thumbnails = (await Relationships.of(archive, '')).stored('thumbnail');
  return [...files.values(), ...thumbnails.map((path) => ({ path }))];
}
