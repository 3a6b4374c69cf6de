/** The text properties of XMP, which images and PDFs embed alike. */
import { IsccError } from '@iscc-kit/codec';
import { checkString, messageOf } from '@iscc-kit/codec/check';
import { SaxesParser, type SaxesTagNS } from 'saxes';

/** A packet chooses its own prefixes, so names are matched by namespace and given these. */
const PREFIXES = new Map([
  ['http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf'],
  ['http://purl.org/iscc/schema/', 'iscc'],
  ['http://purl.org/dc/elements/1.1/', 'dc'],
  ['http://ns.adobe.com/xap/1.0/', 'xmp'],
  ['http://ns.adobe.com/xmp/1.0/DynamicMedia/', 'xmpDM'],
  ['http://ns.adobe.com/photoshop/1.0/', 'photoshop'],
  ['http://iptc.org/std/Iptc4xmpExt/2008-02-29/', 'Iptc4xmpExt'],
  ['http://ns.adobe.com/xap/1.0/rights/', 'xmpRights'],
  ['http://ns.adobe.com/pdf/1.3/', 'pdf'],
  ['http://ns.useplus.org/ldf/xmp/1.0/', 'plus'],
  // As iscc-sdk writes it.
  ['http://ns.useplus.org/', 'plus'],
  ['http://creativecommons.org/ns#', 'cc'],
  ['http://web.resource.org/cc/', 'cc'],
]);
const ARRAYS = new Set(['rdf:Alt', 'rdf:Seq', 'rdf:Bag']);
const NODES = new Set(['rdf:Description', 'cc:Agent', 'cc:License']);
/** An address, a value that has qualifiers, the name of an SVG's agent, and the address of a node. */
const STAND_INS = ['rdf:resource', 'rdf:value', 'dc:title', 'rdf:about'];

interface Element {
  readonly name: string;
  readonly attributes: SaxesTagNS['attributes'];
  readonly children: Element[];
  text: string;
}

const nameOf = ({ uri, local }: { uri: string; local: string }) =>
  `${PREFIXES.get(uri) ?? uri}:${local}`;
const isDefault = (item: Element) => item.attributes['xml:lang']?.value === 'x-default';

/** The rdf:Description elements right under rdf:RDF. Those further down are structs. */
function parseDescriptions(xml: string): Element[] {
  const descriptions: Element[] = [];
  const open: Element[] = [];
  const parser = new SaxesParser({ xmlns: true, fragment: true });
  const addText = (text: string) => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => open.pop());
  parser.on('opentag', (tag) => {
    const element = { name: nameOf(tag), attributes: tag.attributes, children: [], text: '' };
    const parent = open.at(-1);
    (parent?.name === 'rdf:RDF' ? descriptions : parent?.children)?.push(element);
    open.push(element);
  });
  // Writers pad a packet with zeros, and a fragment may have no XML declaration.
  parser.write(xml.replaceAll('\0', '').replace(/<\?xml\s[^<>]*>/, '')).close();
  return descriptions;
}

/** An array's items with the default language first. Anything else is its own only item. */
function itemsOf(property: Element): Element[] {
  const [child] = property.children;
  if (!child || !ARRAYS.has(child.name)) return [property];
  return child.children.toSorted((a, b) => Number(isDefault(b)) - Number(isDefault(a)));
}

/** The texts of a simple value or an array. A struct has none. */
const valuesOf = (property: Element): string[] =>
  itemsOf(property)
    .filter((item) => item.children.length === 0)
    .map((item) => item.text);

/** RDF lets a field be an element or an attribute, of the struct itself or of a node inside it. */
function fieldsOf(struct: Element, name: string): Element[] {
  const nodes = [struct, ...struct.children.filter((child) => NODES.has(child.name))];
  return nodes.flatMap(({ attributes, children }) => [
    ...Object.values(attributes)
      .filter((attribute) => nameOf(attribute) === name)
      .map(({ value }) => ({ name, attributes: {}, children: [], text: value })),
    ...children.filter((child) => child.name === name),
  ]);
}

/** An item's text, or else what stands for it. */
function resolve(item: Element): string | undefined {
  const standIns = STAND_INS.flatMap((name) => fieldsOf(item, name)).flatMap(valuesOf);
  return [item.text, ...standIns].find((text) => text.trim() !== '');
}

export class XmpPacket {
  readonly #properties = new Map<string, string[]>();
  readonly #descriptions: Element[];

  /** Throws `FILE_DAMAGED` unless `xml` is well-formed. */
  constructor(xml: string) {
    checkString('xml', xml);
    try {
      this.#descriptions = parseDescriptions(xml);
    } catch (cause) {
      throw new IsccError('FILE_DAMAGED', `invalid XML at ${messageOf(cause)}`, { cause });
    }
    for (const { attributes, children } of this.#descriptions) {
      for (const each of Object.values(attributes)) this.#add(nameOf(each), [each.value]);
      for (const child of children) this.#add(child.name, valuesOf(child));
    }
  }

  #add(name: string, values: string[]): void {
    const texts = values.filter((value) => value.trim() !== '');
    if (texts.length > 0 && !this.#properties.has(name)) this.#properties.set(name, texts);
  }

  /** A property such as `dc:title`, in its default language. */
  text(name: string): string | undefined {
    return this.#properties.get(name)?.[0];
  }

  /** All items of a property such as `dc:creator`, joined with commas. */
  list(name: string): string | undefined {
    return this.#properties.get(name)?.join(', ');
  }

  /** A property's items, or one `field` of each. Unlike `text`, it also reads addresses and qualified values. */
  values(name: string, field?: string): string[] {
    const within = (structs: Element[], key: string) =>
      structs.flatMap((struct) => fieldsOf(struct, key)).flatMap(itemsOf);
    const items = within(this.#descriptions, name);
    const found = field === undefined ? items : within(items, field);
    return [...new Set(found.flatMap((item) => resolve(item) ?? []))];
  }
}
