/** The orientation as Pillow finds it. */
import { Directory } from './directory.ts';

const ORIENTATION = 0x0112;
/** Pillow searches the packet's text, so one that is bad XML counts too. */
const IN_XMP = /tiff:Orientation(?:="|>)(\d)/;

export function exifOrientation(exif: Uint8Array | undefined): number | undefined {
  try {
    return exif && new Directory(exif).numbers(ORIENTATION)[0];
  } catch {
    // Reading the titles warns of a damaged block.
    return undefined;
  }
}

/** EXIF decides if it has the tag, and else XMP. A value outside 1 to 8 means upright. */
export function orientationOf(exif: Uint8Array | undefined, xmp: Uint8Array | undefined): number {
  const value = exifOrientation(exif) ?? Number(IN_XMP.exec(new TextDecoder().decode(xmp))?.[1]);
  return value >= 1 && value <= 8 ? value : 1;
}
