/** Every value in an XMP packet, whatever its prefixes, order and layout. */
import { SaxesParser } from 'saxes';
import { decodeText } from '../metadata/charsets.ts';
import { readOrKeep, type Field } from './fields.ts';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const DC = 'http://purl.org/dc/elements/1.1/';
const ADOBE = 'http://ns.adobe.com/';
const REST = 'XMP metadata';

/** What only wraps values. */
const WRAPPING =
  /^(?:adobe:ns:meta\/|http:\/\/www\.w3\.org\/(?:2000\/xmlns\/|1999\/02\/22-rdf-syntax-ns#(?:RDF|Description|Alt|Bag|Seq|about|parseType)$))/;

/** The program, the times and numbers of its saves, thumbnails, sizes, orientation and resolution. */
const HARMLESS = new Set(
  Object.entries({
    [DC]: 'format',
    [`${ADOBE}xap/1.0/`]: 'CreatorTool ModifyDate MetadataDate Thumbnails',
    [`${ADOBE}xap/1.0/mm/`]: 'InstanceID DocumentID History',
    [`${ADOBE}tiff/1.0/`]:
      'Software ImageWidth ImageLength Orientation XResolution YResolution ResolutionUnit NativeDigest',
    [`${ADOBE}exif/1.0/`]: 'PixelXDimension PixelYDimension ColorSpace NativeDigest',
    [`${ADOBE}photoshop/1.0/`]: 'ColorMode ICCProfile LegacyIPTCDigest',
    'http://www.gimp.org/xmp/': 'API Platform TimeStamp Version',
  }).flatMap(([space, names]) => names.split(' ').map((name) => space + name)),
);

const NAMES = new Map([
  [`${DC}title`, 'title'],
  [`${DC}description`, 'caption'],
  [`${DC}subject`, 'keywords'],
  [`${DC}creator`, 'creator'],
  [`${ADOBE}xap/1.0/Rating`, 'rating'],
]);

function readValues(xml: string): Field[] {
  const fields: Field[] = [];
  const open = [{ path: [] as string[], items: 0 }];
  const add = (path: string[], value: string) => {
    const [property = ''] = path;
    if (value.trim() === '' || HARMLESS.has(property)) return;
    fields.push([NAMES.get(property) ?? REST, JSON.stringify([...path, value])]);
  };
  const parser = new SaxesParser({ xmlns: true, fragment: true });
  for (const event of ['text', 'cdata', 'comment'] as const)
    parser.on(event, (text) => add(open.at(-1)!.path, text));
  parser.on('closetag', () => open.pop());
  parser.on('opentag', ({ uri, local, attributes }) => {
    const parent = open.at(-1)!;
    // The items of a list go by their number.
    const name = uri + local === `${RDF}li` ? `${parent.items++}` : uri + local;
    const path = WRAPPING.test(name) ? parent.path : [...parent.path, name];
    open.push({ path, items: 0 });
    for (const one of Object.values(attributes))
      if (!WRAPPING.test(one.uri + one.local)) add([...path, one.uri + one.local], one.value);
  });
  parser.write(xml.replace(/<\?xml\s[^<>]*>/, '')).close();
  return fields;
}

export const xmpFields = (packet: Uint8Array): Field[] =>
  readOrKeep(REST, packet, () => readValues(decodeText(packet)));
