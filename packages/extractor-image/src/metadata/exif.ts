/** The text tags in the first directory of an EXIF block, a TIFF or a BigTIFF. */
import { Directory } from '../containers/directory.ts';

export const ARTIST = 0x013b;
export const XP_TITLE = 0x9c9b;
export const XP_AUTHOR = 0x9c9d;

/** Returns a function that gives a tag's bytes. Either throws where an offset leads outside. */
export function readExif(block: Uint8Array): (tag: number) => Uint8Array | undefined {
  const directory = new Directory(block);
  return (tag) => directory.bytes(tag);
}
