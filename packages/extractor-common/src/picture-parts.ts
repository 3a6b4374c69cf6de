/** Embedded pictures as parts. */
import type { Part } from '@iscc-kit/registry';
import { latin1 } from './bytes.ts';

/* oxlint-disable no-control-regex -- these are signatures */
const EXTENSIONS: readonly (readonly [RegExp, string])[] = [
  [/^\xff\xd8\xff/, '.jpg'],
  [/^\x89PNG/, '.png'],
  [/^GIF8/, '.gif'],
  [/^RIFF.{4}WEBP/s, '.webp'],
  [/^(?:II\*\0|MM\0\*)/, '.tif'],
  [/^(?:\0\0\0\x0cjP |\xff\x4f\xff\x51)/, '.jp2'],
  [/<svg\b/, '.svg'],
];

/** A picture that has no name gets `stem` and the extension of its format. */
export function pictureAsPart(stem: string, bytes: Uint8Array): Part {
  const start = latin1(bytes, 0, 512);
  const [, extension = ''] = EXTENSIONS.find(([signature]) => signature.test(start)) ?? [];
  return { name: stem + extension, bytes: async () => bytes };
}

export async function* picturesAsParts(
  pictures: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Part, void, void> {
  let count = 0;
  for await (const bytes of pictures) yield pictureAsPart(`picture-${++count}`, bytes);
}
