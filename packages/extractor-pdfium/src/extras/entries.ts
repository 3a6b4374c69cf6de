/** Which entries of a PDF's dictionaries count. All do, apart from those that are listed here. */
import type { Limits } from '@iscc-kit/registry';
import { xmpOf } from '../structure/catalog.ts';
import type { Objects } from '../structure/objects.ts';
import { inherited } from '../structure/page-tree.ts';
import type { Dictionary, Value } from '../structure/syntax.ts';

const without = (dictionary: Dictionary | undefined, ...keys: string[]): Dictionary =>
  new Map([...(dictionary ?? [])].filter(([key]) => !keys.includes(key)));

const XMP_STAMP = 'xmp:ModifyDate|xmp:MetadataDate|xmpMM:InstanceID|pdf:Producer|x:xmptk';
/** As elements or attributes, and the padding at the packet's end. */
const XMP_STAMPS = new RegExp(
  String.raw`<(${XMP_STAMP})>[^<]*</\1>|\s(?:${XMP_STAMP})=(?:"[^"]*"|'[^']*')|(?<=>)\s+(?=<\?xpacket end)`,
  'g',
);

/** The catalog, with the metadata but without its save times and producer. The pages are a flat list. */
export function documentEntries(objects: Objects, pages: Value[], limits: Limits): Dictionary {
  const entries = without(objects.catalog, 'Version')
    .set('Pages', pages)
    .set('trailer Info', without(objects.dictionary(objects.info), 'ModDate', 'Producer'));
  // XMP that doesn't decode without a loss stays a stream like any other.
  const { xmp } = xmpOf(objects, limits);
  if (xmp !== undefined && !xmp.includes('\ufffd'))
    entries.set('Metadata', xmp.replace(XMP_STAMPS, ''));
  return entries;
}

const INHERITED = ['MediaBox', 'CropBox', 'Rotate'];

/** A page with what it inherits. If it `isDrawn`, its pixels stand for its content stream and its fonts. */
export function pageEntries(objects: Objects, page: Dictionary, isDrawn: boolean): Dictionary {
  const entries = without(page, 'Parent', ...(isDrawn ? ['Contents'] : []));
  for (const key of INHERITED) entries.set(key, inherited(objects, page, key) ?? null);
  const resources = objects.dictionary(inherited(objects, page, 'Resources'));
  return entries.set('Resources', without(resources, 'ProcSet', ...(isDrawn ? ['Font'] : [])));
}
