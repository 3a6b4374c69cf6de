import { firstFields } from '@iscc-kit/extractor-common/field';
import { XmpPacket } from '@iscc-kit/extractor-common/xmp';
import type { EmbeddedMetadata, Warning } from '@iscc-kit/registry';
import type { Blocks } from '../containers/blocks.ts';
import { skipped } from '../errors.ts';
import type { Header } from '../header.ts';
import { decodeText, decodeUtf16 } from './charsets.ts';
import { ARTIST, findUniqueId, IMAGE_ID, readExif, XP_AUTHOR, XP_TITLE } from './exif.ts';
import { BY_LINE, BY_LINE_TITLE, HEADLINE, LANGUAGE, OBJECT_NAME, readIptc } from './iptc.ts';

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
  blocks: Blocks,
  header: Header,
): { fields: EmbeddedMetadata; skipped: Warning[] } {
  const warnings = [...(blocks.warnings ?? [])];
  function attempt<T>(
    part: string,
    find: () => Uint8Array | undefined,
    read: (data: Uint8Array) => T,
  ) {
    try {
      const data = find();
      return data && read(data);
    } catch (error) {
      warnings.push(skipped(part, error));
      return undefined;
    }
  }

  const readXmp = (data: Uint8Array) => new XmpPacket(decodeText(data));
  const packets = [header.xmp, ...(blocks.xmp ?? [])]
    .filter((packet) => packet?.some(Boolean))
    .flatMap((packet) => attempt('XMP', () => packet, readXmp) ?? []);
  const inXmp = (name: string) => packets.map((packet) => packet.text(name));
  const iptc = attempt('IPTC', () => header.iptc ?? header.resources ?? blocks.iptc, readIptc);
  const exifBlock = header.exif ?? blocks.exif;
  const exif = attempt('EXIF', () => exifBlock, readExif);
  const fields = firstFields({
    name: [
      ...XMP_NAMES.flatMap(inXmp),
      ...[HEADLINE, BY_LINE_TITLE, OBJECT_NAME].map((dataset) => iptc?.get(dataset)?.[0]),
      attempt('XPTitle', () => exif?.(XP_TITLE), decodeUtf16),
    ],
    description: ['iscc:description', 'dc:description'].flatMap(inXmp),
    meta: inXmp('iscc:meta'),
    creator: [
      ...packets.map((packet) => packet.list('dc:creator')),
      iptc?.get(BY_LINE)?.join(', '),
      attempt('Artist', () => exif?.(ARTIST), decodeText),
      attempt('XPAuthor', () => exif?.(XP_AUTHOR), decodeUtf16),
    ],
  });
  const firstInXmp = (name: string, field?: string) =>
    packets.map((packet) => packet.values(name, field)[0]);
  const allInXmp = (name: string) => packets.map((packet) => packet.values(name).join(', '));
  const descriptive = firstFields({
    license: [...firstInXmp('xmpRights:WebStatement'), ...firstInXmp('cc:license')],
    acquire: firstInXmp('plus:Licensor', 'plus:LicensorURL'),
    credit: firstInXmp('photoshop:Credit'),
    rights: firstInXmp('dc:rights'),
    keywords: allInXmp('dc:subject'),
    identifier: [
      ...['dc:identifier', 'xmp:Identifier'].flatMap(allInXmp),
      attempt('ImageID', () => exif?.(IMAGE_ID), decodeText),
      attempt('ImageUniqueID', () => exif && findUniqueId(exifBlock!), decodeText),
    ],
    language: [...allInXmp('dc:language'), iptc?.get(LANGUAGE)?.[0]],
  });
  return { fields: { ...fields, ...descriptive }, skipped: warnings };
}
