/** A PNG's chunks, and the metadata in them. */
import type { Warning } from '@iscc-kit/registry';
import { latin1, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { skipped } from '../errors.ts';
import type { Blocks } from './blocks.ts';
import { orientationOf } from './orientation.ts';
import { inflate } from './unpack.ts';

const XMP = 'XML:com.adobe.xmp';
const RAW_PROFILE = 'Raw profile type ';
const KEYWORD = /^[^\0]+(?=\0)/;

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  readonly whole: Uint8Array;
}

/** The whole chunks, up to and with the end chunk. */
export function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  const view = viewOf(bytes);
  for (let at = 8, type = ''; type !== 'IEND' && at + 12 <= bytes.length;) {
    const end = at + 12 + view.getUint32(at);
    if (end > bytes.length) return;
    type = latin1(bytes, at + 4, at + 8);
    yield { type, data: bytes.subarray(at + 8, end - 4), whole: bytes.subarray(at, end) };
    at = end;
  }
}

/** The keyword of a text or of EXIF, and a way to unpack it. Other chunks have none. */
export function blockIn({ type, data }: Chunk) {
  if (type === 'eXIf') return { keyword: 'exif', unpack: async () => data };
  const keyword = /^(?:tE|zT|iT)Xt$/.test(type) && KEYWORD.exec(latin1(data, 0, 80))?.[0];
  if (!keyword) return undefined;
  const rest = data.subarray(keyword.length + 1);
  async function textOf(): Promise<Uint8Array> {
    if (type === 'tEXt') return rest;
    if (type === 'zTXt') return inflate(rest.subarray(1));
    // Two flags come first, then a language and a translated keyword.
    const text = rest.subarray(rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1);
    return rest[0] ? inflate(text) : text;
  }
  const unpack = async () =>
    keyword.startsWith(RAW_PROFILE) ? fromRawProfile(await textOf()) : textOf();
  return { keyword, unpack };
}

/** ImageMagick's way to put a block into a text: lines with a name and a length, then hex. */
function fromRawProfile(text: Uint8Array): Uint8Array {
  // The name may be empty or several words, as ExifTool's "IPTC profile" is.
  const digits = latin1(text)
    .replace(/^\n?.*\n\s*\d+\s/, '')
    .replace(/\s/g, '');
  return new Uint8Array(digits.length >> 1).map((_, at) =>
    Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16),
  );
}

/** A block may stand after the pixels too. Of two with one name, Pillow keeps the last. */
export async function pngBlocks(bytes: Uint8Array): Promise<Blocks> {
  const found = [...chunksOf(bytes)].flatMap((chunk) => blockIn(chunk) ?? []);
  const warnings: Warning[] = [];
  async function unpack(block: (typeof found)[number] | undefined) {
    if (!block) return undefined;
    try {
      return await block.unpack();
    } catch (cause) {
      warnings.push(skipped(`text "${block.keyword}"`, cause));
      return undefined;
    }
  }
  const last = (name: string) => unpack(found.findLast(({ keyword }) => keyword === name));

  const exif = (await last('exif')) ?? (await last(`${RAW_PROFILE}exif`));
  const packets = found.filter(({ keyword }) => keyword === XMP);
  const firstXmp = packets.length > 1 ? await unpack(packets[0]) : undefined;
  const lastXmp = await last(XMP);
  return {
    exif,
    iptc: await last(`${RAW_PROFILE}iptc`),
    xmp: [firstXmp, lastXmp, await last(`${RAW_PROFILE}xmp`)],
    orientation: orientationOf(exif, lastXmp),
    warnings,
  };
}
