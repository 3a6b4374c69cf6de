/** TGA has no signature, so its header must make sense. */
import { latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import type { InputFile } from '@iscc-kit/registry';

export const TGA = 'image/x-tga';

const HEADER_BYTES = 18;
/** By the kind of image: mapped, in colour, or grey. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  1: [8],
  2: [15, 16, 24, 32],
  3: [8, 16],
};

export function readTgaHeader(head: Uint8Array) {
  const [idLength = 0, hasMap = 0, type = 0] = head;
  const [mapDepth = 0, depth = 0, flags = 0] = [head[7], head[16], head[17]];
  const [mapStart = 0, mapLength = 0, width = 0, height = 0] = [3, 5, 12, 14].map((at) =>
    littleEndian(head, at, 2),
  );
  const kind = type & ~8;
  const isMapSound = hasMap === 1 ? DEPTHS[2]!.includes(mapDepth) : hasMap === 0 && kind !== 1;
  if (!isMapSound || !DEPTHS[kind]?.includes(depth) || flags > 0x3f || width * height === 0)
    return undefined;
  const mapAt = HEADER_BYTES + idLength;
  return {
    width,
    height,
    depth,
    kind: (['mapped', 'colour', 'grey'] as const)[kind - 1]!,
    isPacked: type > 8,
    isFromTop: (flags & 0x20) !== 0,
    isFromRight: (flags & 0x10) !== 0,
    map: { at: mapAt, start: mapStart, length: mapLength, depth: mapDepth },
    pixelsAt: mapAt + hasMap * mapLength * Math.ceil(mapDepth / 8),
  };
}

export type TgaHeader = NonNullable<ReturnType<typeof readTgaHeader>>;

/** From version 2 on, a file ends in this. */
export const TGA_FOOTER = 'TRUEVISION-XFILE.\0';

/** A sound header can be chance, so it takes one more sign: the name, the exact size, or the footer. */
export async function isTga(file: InputFile): Promise<boolean> {
  const { head, size, extension } = file;
  const header = readTgaHeader(head);
  if (!header) return false;
  const plainSize = header.pixelsAt + header.width * header.height * Math.ceil(header.depth / 8);
  if (/^(?:tga|icb|vda|vst)$/.test(extension) || (!header.isPacked && size === plainSize))
    return true;
  const { length } = TGA_FOOTER;
  return size > length && latin1(await file.read(size - length, length)) === TGA_FOOTER;
}
