import { messageOf } from '@iscc-kit/codec/check';
import { firstFields } from '../field.ts';
import { XmpPacket } from '../xmp.ts';
import type { Warning } from '@iscc-kit/registry';
import type { PdfReading } from './reading.ts';

const skipped = (part: string, reason: string): Warning => ({
  code: 'METADATA_SKIPPED',
  message: `The PDF's ${part} was skipped: ${reason.replace(/\.$/, '')}.`,
});

export function metadataOf({ info = {}, xmp: xml, metadataError }: PdfReading) {
  const warnings = metadataError === undefined ? [] : [skipped('metadata', metadataError)];
  let xmp: XmpPacket | undefined;
  try {
    if (xml) xmp = new XmpPacket(xml);
  } catch (error) {
    warnings.push(skipped('XMP metadata', messageOf(error)));
  }
  const metadata = firstFields({
    name: [info.iscc_name, info.Title, xmp?.text('dc:title')],
    description: [info.iscc_description, info.Subject, xmp?.text('dc:description')],
    meta: [info.iscc_meta],
    creator: [info.Author, xmp?.list('dc:creator')],
  });
  const descriptive = firstFields({
    license: [info.iscc_license],
    acquire: [info.iscc_acquire],
    credit: [info.iscc_credit],
    rights: [info.iscc_rights, xmp?.values('dc:rights')[0]],
    keywords: [info.Keywords, xmp?.text('pdf:Keywords')],
  });
  return { metadata: { ...metadata, ...descriptive }, warnings };
}
