/** What the first directory of a TIFF says. */
import type { Warning } from '@iscc-kit/registry';
import { cutOff, skipped } from '../errors.ts';
import type { Header } from '../header.ts';
import type { Blocks } from './blocks.ts';
import { Directory } from './directory.ts';
import { orientationOf } from './orientation.ts';

export const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  make: 271,
  stripOffsets: 273,
  samplesPerPixel: 277,
  stripByteCounts: 279,
  planarConfiguration: 284,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  subDirectories: 330,
  extraSamples: 338,
  sampleFormat: 339,
  xmp: 700,
  iptc: 33_723,
  photoshop: 34_377,
  dngVersion: 50_706,
};

/** Runs `read` on the first directory. An offset that leads outside the file is damage. */
export function readTiff<T>(bytes: Uint8Array, read: (directory: Directory) => T): T {
  try {
    return read(new Directory(bytes));
  } catch {
    throw cutOff();
  }
}

export const readTiffHeader = (bytes: Uint8Array): Header =>
  readTiff(bytes, (directory) => {
    const [[width], [height]] = [directory.numbers(TAGS.width), directory.numbers(TAGS.height)];
    if (!width || !height) throw cutOff();
    return { format: 'tiff', width, height };
  });

/** Whether the picture is marked as a smaller copy of another. */
export const isPreview = (directory: Directory): boolean =>
  ((directory.numbers(TAGS.subfileType)[0] ?? 0) & 1) === 1;

export function tiffBlocks(bytes: Uint8Array): Blocks {
  const directory = new Directory(bytes);
  const warnings: Warning[] = [];
  function block(part: string, tag: number) {
    try {
      return directory.bytes(tag);
    } catch (cause) {
      warnings.push(skipped(part, cause));
      return undefined;
    }
  }
  const xmp = block('XMP', TAGS.xmp);
  const iptc = block('IPTC', TAGS.iptc) ?? block('Photoshop block', TAGS.photoshop);
  return { exif: bytes, iptc, xmp: [xmp], orientation: orientationOf(bytes, xmp), warnings };
}
