import type { Element } from '@xmldom/xmldom';
import { SDK_PLACES, textsFor, type Places } from '../fields.ts';
import { damaged, sealed, type Writer } from '../format.ts';
import { append, childrenOf, DC, remove, setText } from '../xml.ts';
import { Zip } from './zip.ts';

const OPF = 'http://www.idpf.org/2007/opf';

const IN_ELEMENTS: Places = {
  name: ['dc:title'],
  description: ['dc:description'],
  creator: ['dc:creator'],
  rights: ['dc:rights'],
};

const IN_META: Places = { ...SDK_PLACES, keywords: ['keywords'] };

/** What EPUB 3 says of an element from outside it. */
const refining = (metadata: Element, element: Element) =>
  [...metadata.children].filter(
    (one) => one.getAttribute('refines') === `#${element.getAttribute('id')}`,
  );

/** The first author stays, to take the new name. A translator or an illustrator becomes a contributor. */
function keepOneCreator(metadata: Element): void {
  const roleOf = (creator: Element) =>
    creator.getAttributeNS(OPF, 'role') ??
    refining(metadata, creator)
      .find((one) => one.getAttribute('property') === 'role')
      ?.textContent?.trim() ??
    'aut';
  const creators = childrenOf(metadata, DC, 'creator');
  const first = creators.find((creator) => roleOf(creator) === 'aut');
  for (const creator of creators.filter((one) => one !== first)) {
    if (roleOf(creator) === 'aut') refining(metadata, creator).forEach(remove);
    else {
      const contributor = append(metadata, DC, 'dc:contributor', creator.textContent ?? '');
      for (const { namespaceURI, name, value } of creator.attributes)
        contributor.setAttributeNS(namespaceURI, name, value);
    }
    remove(creator);
  }
}

function setElement(metadata: Element, name: string, text: string): void {
  const old = childrenOf(metadata, DC, name.slice(3))[0]?.textContent;
  const element = setText(metadata, DC, name, text);
  if (old === text) return;
  // These spell the old text in other ways.
  element.removeAttributeNS(OPF, 'file-as');
  for (const one of refining(metadata, element))
    if (/^(?:file-as|alternate-script)$/.test(one.getAttribute('property') ?? '')) remove(one);
}

function setMeta(metadata: Element, name: string, text: string): void {
  for (const one of childrenOf(metadata, OPF, 'meta'))
    if ((one.getAttribute('name') ?? one.getAttribute('property')) === name) remove(one);
  const meta = append(metadata, OPF, metadata.prefix ? `${metadata.prefix}:meta` : 'meta');
  meta.setAttribute('name', name);
  meta.setAttribute('content', text);
}

export const epub: Writer = {
  places: { ...IN_ELEMENTS, ...IN_META },
  async write(file, fields) {
    const zip = await Zip.open(file);
    if (zip.entries.some(({ name }) => name === 'META-INF/signatures.xml'))
      throw sealed('signature');
    const [root] = (await zip.read('META-INF/container.xml')).getElementsByTagNameNS(
      '*',
      'rootfile',
    );
    const path = root?.getAttribute('full-path');
    const [metadata] = path ? (await zip.edit(path)).getElementsByTagNameNS(OPF, 'metadata') : [];
    if (!metadata) throw damaged('it has no package document with metadata');
    if (fields.creator !== undefined) keepOneCreator(metadata);
    for (const [name, text] of textsFor(IN_ELEMENTS, fields)) setElement(metadata, name, text);
    for (const [name, text] of textsFor(IN_META, fields)) setMeta(metadata, name, text);
    return zip.pieces();
  },
};
