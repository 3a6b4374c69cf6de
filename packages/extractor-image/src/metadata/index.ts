import { messageOf } from '@iscc-kit/codec/check';
import { firstFields } from '@iscc-kit/normalize/field';
import { XmpPacket } from '@iscc-kit/normalize/xmp';
import type { EmbeddedMetadata, Warning } from '@iscc-kit/registry';
import type { Header } from '../header.ts';
import { findExif, findIptc, findXmp } from './blocks.ts';
import { decodeText, decodeUtf16 } from './charsets.ts';
import { ARTIST, readExif, XP_AUTHOR, XP_TITLE } from './exif.ts';
import { BY_LINE, BY_LINE_TITLE, HEADLINE, OBJECT_NAME, readIptc } from './iptc.ts';

const XMP_NAMES = [
  'iscc:name',
  'dc:title',
  'xmp:Nickname',
  'xmpDM:shotName',
  'photoshop:Headline',
  'Iptc4xmpExt:AOTitle',
];

/** Never throws: a part that can't be read is skipped, and the others still count. */
export function readMetadata(
  bytes: Uint8Array,
  header: Header,
): { fields: EmbeddedMetadata; skipped: Warning[] } {
  const skipped: Warning[] = [];
  function attempt<T>(
    part: string,
    find: () => Uint8Array | undefined,
    read: (data: Uint8Array) => T,
  ) {
    try {
      const data = find();
      return data && read(data);
    } catch (error) {
      const message = `The image's ${part} was skipped: ${messageOf(error).replace(/\.$/, '')}.`;
      skipped.push({ code: 'METADATA_SKIPPED', message });
      return undefined;
    }
  }

  const readXmp = (data: Uint8Array) => new XmpPacket(decodeText(data));
  const xmp = attempt('XMP', () => findXmp(bytes, header), readXmp);
  const iptc = attempt('IPTC', () => findIptc(header), readIptc);
  const exif = attempt('EXIF', () => findExif(bytes, header), readExif);
  const fields = firstFields({
    name: [
      ...XMP_NAMES.map((name) => xmp?.text(name)),
      ...[HEADLINE, BY_LINE_TITLE, OBJECT_NAME].map((dataset) => iptc?.get(dataset)?.[0]),
      attempt('XPTitle', () => exif?.(XP_TITLE), decodeUtf16),
    ],
    description: [xmp?.text('iscc:description'), xmp?.text('dc:description')],
    meta: [xmp?.text('iscc:meta')],
    creator: [
      xmp?.list('dc:creator'),
      iptc?.get(BY_LINE)?.join(', '),
      attempt('Artist', () => exif?.(ARTIST), decodeText),
      attempt('XPAuthor', () => exif?.(XP_AUTHOR), decodeUtf16),
    ],
  });
  return { fields, skipped };
}
