/** DOCX, XLSX and PPTX: the core properties, and custom ones for what those lack. */
import type { Element } from '@xmldom/xmldom';
import { SDK_PLACES, textsFor, type Places } from '../fields.ts';
import { sealed, type Writer } from '../format.ts';
import { append, DC, remove, setText } from '../xml.ts';
import { Zip } from './zip.ts';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const CORE = `${PACKAGE}/metadata/core-properties`;

const IN_CORE: Places = {
  name: ['dc:title'],
  description: ['dc:description'],
  creator: ['dc:creator'],
  keywords: ['cp:keywords'],
};

const PARTS = {
  core: {
    relation: `${PACKAGE}/relationships/metadata/core-properties`,
    type: 'application/vnd.openxmlformats-package.core-properties+xml',
    empty: `<cp:coreProperties xmlns:cp="${CORE}" xmlns:dc="${DC}"/>`,
  },
  custom: {
    relation: `${OFFICE}/relationships/custom-properties`,
    type: 'application/vnd.openxmlformats-officedocument.custom-properties+xml',
    empty: `<Properties xmlns="${OFFICE}/custom-properties" xmlns:vt="${OFFICE}/docPropsVTypes"/>`,
  },
};

function appendWith(parent: Element, name: string, attributes: Record<string, string>): Element {
  const element = append(
    parent,
    parent.namespaceURI,
    parent.prefix ? `${parent.prefix}:${name}` : name,
  );
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

/** The root of a part. If the package lacks it, it is made and announced. */
async function partOf(zip: Zip, kind: keyof typeof PARTS): Promise<Element> {
  const { relation, type, empty } = PARTS[kind];
  const rootOf = async (name: string, otherwise?: string) =>
    (await zip.edit(name, otherwise)).documentElement!;
  const relations = await rootOf('_rels/.rels');
  // Strict OOXML spells the same relations in another way.
  const isOwn = (one: Element) =>
    new RegExp(`/${kind}-?properties$`, 'i').test(one.getAttribute('Type') ?? '');
  const link =
    [...relations.children].find(isOwn) ??
    appendWith(relations, 'Relationship', {
      Id: `iscc-${kind}`,
      Type: relation,
      Target: `docProps/${kind}.xml`,
    });
  const name = link.getAttribute('Target')!.replace(/^\.?\//, '');
  const types = await rootOf('[Content_Types].xml');
  if (![...types.children].some((one) => one.getAttribute('ContentType') === type))
    appendWith(types, 'Override', { PartName: `/${name}`, ContentType: type });
  return rootOf(name, `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${empty}`);
}

function setCustom(root: Element, name: string, text: string): void {
  for (const one of [...root.children].filter((child) => child.getAttribute('name') === name))
    remove(one);
  const pid =
    1 + Math.max(1, ...[...root.children].map((one) => Number(one.getAttribute('pid')) || 0));
  const fmtid = '{D5CDD505-2E9C-101B-9397-08002B2CF9AE}';
  const types = root.namespaceURI!.replace(/[^/]*$/, 'docPropsVTypes');
  append(appendWith(root, 'property', { fmtid, pid: String(pid), name }), types, 'vt:lpwstr', text);
}

export const office: Writer = {
  places: { ...IN_CORE, ...SDK_PLACES },
  async write(file, fields) {
    const zip = await Zip.open(file);
    if (zip.entries.some(({ name }) => /^_xmlsignatures\/.*\.xml$/i.test(name)))
      throw sealed('signature');
    for (const [name, text] of textsFor(IN_CORE, fields))
      setText(await partOf(zip, 'core'), name.startsWith('dc:') ? DC : CORE, name, text);
    for (const [name, text] of textsFor(SDK_PLACES, fields))
      setCustom(await partOf(zip, 'custom'), name, text);
    return zip.pieces();
  },
};
