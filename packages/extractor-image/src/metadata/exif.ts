/** The text tags in the first directory of an EXIF block, a TIFF or a BigTIFF. */
import { Directory } from '../containers/directory.ts';

export const ARTIST = 0x013b;
export const XP_TITLE = 0x9c9b;
export const XP_AUTHOR = 0x9c9d;
export const IMAGE_ID = 0x800d;

const EXIF_DIRECTORY = 0x8769;
const IMAGE_UNIQUE_ID = 0xa420;

/** Returns a function that gives a tag's bytes. Either throws where an offset leads outside. */
export function readExif(block: Uint8Array): (tag: number) => Uint8Array | undefined {
  const directory = new Directory(block);
  return (tag) => directory.bytes(tag);
}

/** It belongs in the Exif directory, but some writers put it in the first. */
export function findUniqueId(block: Uint8Array): Uint8Array | undefined {
  const first = new Directory(block);
  const [offset] = first.numbers(EXIF_DIRECTORY);
  const inner = offset ? new Directory(block, offset) : undefined;
  return inner?.bytes(IMAGE_UNIQUE_ID) ?? first.bytes(IMAGE_UNIQUE_ID);
}
