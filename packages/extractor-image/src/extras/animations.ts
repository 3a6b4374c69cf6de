/** The coded frames of a file that has more than one. */
import { concat } from '@iscc-kit/extractor-common/internal/bytes';
import { boxesOf, findBox } from '@iscc-kit/extractor-common/internal/boxes';
import { readerOf } from '../containers/boxes.ts';
import { chunksOf } from '../containers/png.ts';
import { webpChunksOf } from '../containers/webp.ts';

const dataOf = (parts: readonly { type: string; data: Uint8Array }[], types: RegExp) =>
  parts.filter(({ type }) => types.test(type)).map(({ data }) => data);

export function pngAnimation(bytes: Uint8Array): Uint8Array[] {
  const chunks = [...chunksOf(bytes)];
  return dataOf(chunks, /fdAT/).length > 0 ? dataOf(chunks, /PLTE|tRNS|fcTL|fdAT/) : [];
}

export function webpAnimation(bytes: Uint8Array): Uint8Array[] {
  const frames = dataOf([...webpChunksOf(bytes)], /ANMF/);
  return frames.length > 1 ? frames : [];
}

function countSamples(track: Uint8Array): number {
  const sizes = ['mdia', 'minf', 'stbl', 'stsz'].reduce<Uint8Array | undefined>(
    (box, type) => findBox(boxesOf(box), type),
    track,
  );
  return sizes ? readerOf(sizes, 8)(4) : 0;
}

export function heifSequence(bytes: Uint8Array): Uint8Array[] {
  const boxes = boxesOf(bytes);
  const tracks = dataOf(boxesOf(findBox(boxes, 'moov')), /trak/);
  return tracks.some((track) => countSamples(track) !== 1) ? dataOf(boxes, /mdat/) : [];
}

/** Reads the start of a codestream (ISO 18181-1): its size, and its metadata up to `have_animation`. */
function mayBeAnimated(codestream: Uint8Array): boolean {
  let at = 16;
  function bits(count: number): number {
    let value = 0;
    for (let place = 0; place < count; place++, at++) {
      value |= (((codestream[at >> 3] ?? 0) >> (at & 7)) & 1) << place;
    }
    return value;
  }
  function skipSize(): void {
    const isSmall = bits(1);
    const skipSide = () => bits(isSmall ? 5 : [9, 13, 18, 30][bits(2)]!);
    skipSide();
    const ratio = bits(3);
    if (ratio === 0) skipSide();
  }
  skipSize();
  const [isAllDefault, hasExtraFields] = [bits(1), bits(1)];
  if (isAllDefault || !hasExtraFields) return false;
  const [, hasIntrinsicSize] = [bits(3), bits(1)];
  if (hasIntrinsicSize) skipSize();
  // A preview's header would stand between these two. It is rare, and counts as an animation.
  const [hasPreview, hasAnimation] = [bits(1), bits(1)];
  return Boolean(hasPreview || hasAnimation);
}

export function jxlAnimation(bytes: Uint8Array): Uint8Array[] {
  const boxes = bytes[0] === 0xff ? [{ type: 'jxlc', data: bytes }] : boxesOf(bytes);
  // Each part of a divided codestream starts with its number.
  const parts = [
    ...dataOf(boxes, /jxlc/),
    ...dataOf(boxes, /jxlp/).map((part) => part.subarray(4)),
  ];
  return mayBeAnimated(concat(parts)) ? parts : [];
}
