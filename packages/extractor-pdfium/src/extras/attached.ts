/** What belongs to the document and to none of its pages. */
import { IsccError } from '@iscc-kit/codec';
import type { Extra } from '@iscc-kit/registry';
import { handles, type Reader } from './reader.ts';

/** For a call that tells its size through a pointer. */
const bytesFrom = (
  reader: Reader,
  get: (pointer: number, size: number, needed: number) => boolean,
) =>
  reader.bytes((pointer, size) => {
    const [length = 0] = reader.integers(1, (needed) => {
      if (get(pointer, size, needed)) return;
      throw new IsccError('UNSUPPORTED', "A file that the PDF refers to can't be read from it.");
    });
    return length;
  });

export const attachmentOf = (reader: Reader, attachment: number): Extra => ({
  kind: 'data',
  what: 'attachments',
  bytes: bytesFrom(reader, (...to) => reader.api.FPDFAttachment_GetFile(attachment, ...to)),
});

export function* attachedTo(reader: Reader): Generator<Extra> {
  const { api, document } = reader;
  for (let at = 0; at < api.FPDFDoc_GetAttachmentCount(document); at++) {
    yield attachmentOf(reader, api.FPDFDoc_GetAttachment(document, at));
  }
  const signatures = api.FPDF_GetSignatureCount(document);
  for (const signature of handles(signatures, (at) => api.FPDF_GetSignatureObject(document, at))) {
    const bytes = reader.bytes((...to) => api.FPDFSignatureObj_GetContents(signature, ...to));
    if (bytes.length > 0) yield { kind: 'data', what: 'signatures', bytes };
  }
  for (let at = 0; at < api.FPDF_GetXFAPacketCount(document); at++) {
    const name = reader.text((...to) => api.FPDF_GetXFAPacketName(document, at, ...to), 'utf-8');
    // A form that isn't split into packets has one without a name.
    if (name !== 'datasets' && name !== '') continue;
    const bytes = bytesFrom(reader, (...to) => api.FPDF_GetXFAPacketContent(document, at, ...to));
    yield { kind: 'data', what: 'form data', bytes };
  }
  for (let at = 0; at < api.FPDFDoc_GetJavaScriptActionCount(document); at++) {
    const script = api.FPDFDoc_GetJavaScriptAction(document, at);
    const text = reader.text((...to) => api.FPDFJavaScriptAction_GetScript(script, ...to));
    api.FPDFDoc_CloseJavaScriptAction(script);
    yield { kind: 'markup', what: 'scripts', text };
  }
}
