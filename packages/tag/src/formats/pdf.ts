/** An update is appended, so the original's bytes all stay. */
import { PDF, PdfDict, PdfRef, PdfStream, PdfString } from '@libpdf/core';
import { textsFor, type Places } from '../fields.ts';
import { bytesAt, damaged, encrypted, joined, sealed, type Writer } from '../format.ts';
import { withFields } from '../xmp.ts';

const IN_INFO: Places = {
  name: ['iscc_name', 'Title'],
  description: ['iscc_description', 'Subject'],
  meta: ['iscc_meta'],
  creator: ['Author'],
  license: ['iscc_license'],
  acquire: ['iscc_acquire'],
  credit: ['iscc_credit'],
  rights: ['iscc_rights'],
  keywords: ['Keywords'],
};

/** Viewers prefer XMP, where there is any. PDF/A allows only well-known properties in it. */
const IN_XMP: Places = {
  name: ['dc:title'],
  description: ['dc:description'],
  creator: ['dc:creator'],
  license: ['xmpRights:WebStatement'],
  rights: ['dc:rights'],
  keywords: ['pdf:Keywords'],
};

function checkUnsealed(document: PDF): void {
  const resolve = (ref: PdfRef) => document.getObject(ref);
  const dictsIn = (parent: PdfDict | undefined, key: string) =>
    [...(parent?.getArray(key, resolve) ?? [])]
      .map((item) => (item instanceof PdfRef ? resolve(item) : item))
      .filter((item) => item instanceof PdfDict);
  const catalog = document.getCatalog();
  if (
    dictsIn(catalog, 'AF').some(
      (one) => one.getName('AFRelationship', resolve)?.value === 'C2PA_Manifest',
    )
  )
    throw sealed('C2PA manifest');
  // A set grows while it is walked, and takes no field twice.
  const formFields = new Set(dictsIn(catalog.getDict('AcroForm', resolve), 'Fields'));
  for (const field of formFields) {
    if (field.getDict('V', resolve)?.has('ByteRange')) throw sealed('signature');
    for (const kid of dictsIn(field, 'Kids')) formFields.add(kid);
  }
  if (catalog.getDict('Perms', resolve)?.size) throw sealed('signature');
}

const inUtf16 = (text: string) =>
  new PdfString(joined('\xfe\xff', Buffer.from(text, 'utf16le').swap16()), 'hex');

export const pdf: Writer = {
  places: IN_INFO,
  async write(file, fields) {
    const document = await PDF.load(await bytesAt(file, 0, file.size));
    if (document.isEncrypted) throw encrypted();
    checkUnsealed(document);
    // An update ends a linearized file's quick first page, as it does in any editor. The library would write it all anew.
    Object.defineProperty(document, 'isLinearized', { value: false });
    if (document.canSaveIncrementally()) throw damaged('the index of its objects is broken');

    const resolve = (ref: PdfRef) => document.getObject(ref);
    const { trailer } = document.context.info;
    const stored = trailer.getRef('Info') && trailer.getDict('Info', resolve);
    const info = stored ?? new PdfDict(trailer.getDict('Info'));
    for (const [key, text] of textsFor(IN_INFO, fields)) info.set(key, inUtf16(text));
    if (!stored) trailer.set('Info', document.register(info));
    const metadata = document.getCatalog().get('Metadata', resolve);
    if (metadata instanceof PdfStream)
      metadata.setData(withFields(metadata.getDecodedData(), IN_XMP, fields));
    return [await document.save({ incremental: true, compressStreams: false })];
  },
};
