/** The files that are attached to a PDF, or pinned to one of its pages. */
import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Part } from '@iscc-kit/registry';
import type { Reader } from './extras/reader.ts';
import type { Steps } from './turn.ts';

function read(reader: Reader, attachment: number) {
  const { api } = reader;
  const wide = reader.bytes((...to) => api.FPDFAttachment_GetName(attachment, ...to));
  const name = new TextDecoder('utf-16le').decode(wide).replace(/\0$/, '');
  let isThere = false;
  const bytes = reader.bytes((...to) => {
    const get = (size: number) => (isThere = api.FPDFAttachment_GetFile(attachment, ...to, size));
    return reader.integers(1, get)[0]!;
  });
  const missing = new IsccError('FILE_DAMAGED', "The attachment isn't stored in the PDF.");
  const part: Part = { name, bytes: async () => (isThere ? bytes : Promise.reject(missing)) };
  return { part, size: bytes.length };
}

export function* attachmentsOf(reader: Reader): Steps<Part[]> {
  const { api, document, limits } = reader;
  const parts = [];
  let total = 0;
  for (let at = 0; at < api.FPDFDoc_GetAttachmentCount(document); at++) {
    const { part, size } = read(reader, api.FPDFDoc_GetAttachment(document, at));
    if ((total += size) > limits.expandedBytes)
      throw limitExceeded(`Its attachments have at least ${total} bytes`, 'expandedBytes', limits);
    parts.push(part);
    yield;
  }
  return parts;
}

export function* attachmentsOn(reader: Reader, page: number): Generator<Part> {
  const { api } = reader;
  for (let at = 0; at < api.FPDFPage_GetAnnotCount(page); at++) {
    const annotation = api.FPDFPage_GetAnnot(page, at);
    const attachment = api.FPDFAnnot_GetFileAttachment(annotation);
    if (attachment !== 0) yield read(reader, attachment).part;
    api.FPDFPage_CloseAnnot(annotation);
  }
}
