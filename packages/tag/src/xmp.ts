/** An XMP packet with new fields, and all that it had beside them. */
import type { Element } from '@xmldom/xmldom';
import { textsFor, type Fields, type Places } from './fields.ts';
import { damaged, sealed, utf8 } from './format.ts';
import { append, childrenOf, DC, parseXml, remove, serialized } from './xml.ts';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const XML = 'http://www.w3.org/XML/1998/namespace';
const PLUS = 'http://ns.useplus.org/ldf/xmp/1.0/';
/** iscc-sdk's mistake for it. */
const OTHER_PLUS = 'http://ns.useplus.org/';

const NAMESPACES: Readonly<Record<string, string>> = {
  dc: DC,
  iscc: 'http://purl.org/iscc/schema/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
  photoshop: 'http://ns.adobe.com/photoshop/1.0/',
  plus: PLUS,
  xmpRights: 'http://ns.adobe.com/xap/1.0/rights/',
};

export const PICTURE_PLACES: Places = {
  name: ['iscc:name', 'dc:title'],
  description: ['iscc:description', 'dc:description'],
  meta: ['iscc:meta'],
  creator: ['dc:creator'],
  license: ['xmpRights:WebStatement'],
  acquire: ['plus:Licensor'],
  credit: ['photoshop:Credit'],
  rights: ['dc:rights'],
  keywords: ['dc:subject'],
  identifier: ['dc:identifier'],
  language: ['dc:language'],
};

const IN_LANGUAGES = ['dc:title', 'dc:description', 'dc:rights'];
const LISTS = ['dc:subject', 'dc:language'];

const EMPTY = `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="${RDF}"/></x:xmpmeta><?xpacket end="w"?>`;

/** Removes a property, which may be an attribute, and gives its items. */
function take(descriptions: readonly Element[], namespace: string, name: string): Element[] {
  return descriptions.flatMap((description) => {
    description.removeAttributeNS(namespace, name);
    return childrenOf(description, namespace, name).flatMap((property) => {
      remove(property);
      return [...property.children].flatMap((array) => childrenOf(array, RDF, 'li'));
    });
  });
}

/** The old default goes, also where it stands again under its own language. Translations stay. */
function fillLanguages(property: Element, text: string, old: readonly Element[]): void {
  const array = append(property, RDF, 'rdf:Alt');
  append(array, RDF, 'rdf:li', text).setAttributeNS(XML, 'xml:lang', 'x-default');
  const usual = old.find((item) => item.getAttributeNS(XML, 'lang') === 'x-default') ?? old[0];
  for (const item of old) if (item.textContent !== usual!.textContent) array.appendChild(item);
}

/** The first licensor gets the address, and keeps its other fields. */
function fillLicensors(property: Element, url: string, old: readonly Element[]): void {
  const array = append(property, RDF, 'rdf:Seq');
  for (const item of old) array.appendChild(item);
  const [first = append(array, RDF, 'rdf:li')] = old;
  const [inner] = childrenOf(first, RDF, 'Description');
  const hasFieldsAsAttributes = [...first.attributes].some(
    ({ namespaceURI }) => namespaceURI === PLUS,
  );
  if (hasFieldsAsAttributes) return first.setAttributeNS(PLUS, 'plus:LicensorURL', url);
  if (!inner) first.setAttributeNS(RDF, 'rdf:parseType', 'Resource');
  take([inner ?? first], PLUS, 'LicensorURL');
  append(inner ?? first, PLUS, 'plus:LicensorURL', url);
}

function fill(property: Element, text: string, old: readonly Element[]): void {
  const { tagName } = property;
  if (IN_LANGUAGES.includes(tagName)) fillLanguages(property, text, old);
  else if (tagName === 'plus:Licensor') fillLicensors(property, text, old);
  else if (tagName === 'dc:creator') append(append(property, RDF, 'rdf:Seq'), RDF, 'rdf:li', text);
  else if (LISTS.includes(tagName)) {
    const array = append(property, RDF, 'rdf:Bag');
    for (const item of text.split(', ')) append(array, RDF, 'rdf:li', item);
  } else property.textContent = text;
}

/** A manifest that is kept elsewhere has its address here. */
function namesManifest(description: Element): boolean {
  const name = ['http://purl.org/dc/terms/', 'provenance'] as const;
  const text =
    description.getAttributeNS(...name) ?? childrenOf(description, ...name)[0]?.textContent;
  return /^(?:https?:|self#jumbf)/.test(text ?? '');
}

export function withFields(packet: Uint8Array | undefined, places: Places, fields: Fields): Buffer {
  const document = parseXml(packet?.some((byte) => byte > 32) ? packet : utf8(EMPTY), 'XMP');
  const [root] = document.getElementsByTagNameNS(RDF, 'RDF');
  if (!root) throw damaged('its XMP has no RDF');
  const descriptions = childrenOf(root, RDF, 'Description');
  if (descriptions.some(namesManifest)) throw sealed('C2PA manifest');

  const own = append(root, RDF, 'rdf:Description');
  own.setAttributeNS(RDF, 'rdf:about', descriptions[0]?.getAttributeNS(RDF, 'about') ?? '');
  if (fields.acquire !== undefined) take(descriptions, OTHER_PLUS, 'Licensor');
  for (const [name, text] of textsFor(places, fields)) {
    const [prefix = '', local = ''] = name.split(':');
    const namespace = NAMESPACES[prefix]!;
    own.setAttributeNS('http://www.w3.org/2000/xmlns/', `xmlns:${prefix}`, namespace);
    fill(append(own, namespace, name), text, take(descriptions, namespace, local));
  }
  for (const one of descriptions) {
    const hasProperties = [...one.attributes].some(
      ({ prefix, namespaceURI }) => prefix !== 'xmlns' && namespaceURI !== RDF,
    );
    if (!hasProperties && one.children.length === 0) remove(one);
  }
  return serialized(document);
}
