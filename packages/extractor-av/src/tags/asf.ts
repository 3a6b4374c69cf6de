/** The descriptions in the header of a WMA file. */
import { littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import { asfObjects } from '../containers/asf.ts';
import { decodeText, endOfText, readTagBytes, Tag, type TagReader } from './tag.ts';

const DESCRIPTION = '3326b275';
const EXTENDED_DESCRIPTION = '40a4d0d2';
const HEADER_EXTENSION = 'b503bf5f';
const METADATA_LIBRARY = 0x44_23_1c_94;

/** The description has five lengths, and then the texts in this order. */
const DESCRIPTION_FIELDS = ['TITLE', 'ARTIST', 'COPYRIGHT', 'COMMENT', 'RATING'];
const EXTENDED_FIELDS = new Map([
  ['WM/AlbumArtist', 'ALBUMARTIST'],
  ['WM/Composer', 'COMPOSER'],
  ['WM/AuthorURL', 'ARTISTWEBPAGE'],
  ['WM/Language', 'LANGUAGE'],
]);

const textAt = (bytes: Uint8Array, at: number, size: number) =>
  decodeText(bytes.subarray(at, at + size), 'utf-16le');

function addDescription(tag: Tag, bytes: Uint8Array): void {
  let at = 2 * DESCRIPTION_FIELDS.length;
  for (const [index, field] of DESCRIPTION_FIELDS.entries()) {
    const size = littleEndian(bytes, 2 * index, 2);
    tag.add(field, textAt(bytes, at, size));
    at += size;
  }
}

/** After a count, each entry is a name, a type and a value. Name and value lead with their size. */
function addExtended(tag: Tag, bytes: Uint8Array): void {
  for (let at = 2; at < bytes.length;) {
    const nameSize = littleEndian(bytes, at, 2);
    const field = EXTENDED_FIELDS.get(textAt(bytes, at + 2, nameSize) ?? '');
    const valueAt = at + 2 + nameSize + 4;
    const valueSize = littleEndian(bytes, valueAt - 2, 2);
    if (field) tag.add(field, textAt(bytes, valueAt, valueSize));
    at = valueAt + valueSize;
  }
}

/** After its role and size, a picture has a media type and a description. */
function pictureIn(value: Uint8Array): Uint8Array {
  const afterText = (bytes: Uint8Array) => bytes.subarray(endOfText(bytes, 2) + 2);
  return afterText(afterText(value.subarray(5)));
}

/** A picture of over 64 KiB is in the library, where ffmpeg skips it. Each entry has a header of 12 bytes. */
function findPicture(library: Uint8Array): Uint8Array | undefined {
  for (let at = 2; at < library.length;) {
    const nameSize = littleEndian(library, at + 4, 2);
    const name = textAt(library, at + 12, nameSize);
    const valueAt = at + 12 + nameSize;
    at = valueAt + littleEndian(library, at + 8, 4);
    if (name === 'WM/Picture') return pictureIn(library.subarray(valueAt, at));
  }
  return undefined;
}

/** The extension's objects start at byte 22, each with an identifier of 16 bytes and a size of 8. */
function findLibrary(extension: Uint8Array): Uint8Array | undefined {
  for (let at = 22; at < extension.length;) {
    const end = at + Math.max(24, littleEndian(extension, at + 16, 8));
    if (littleEndian(extension, at, 4) === METADATA_LIBRARY)
      return extension.subarray(at + 24, end);
    at = end;
  }
  return undefined;
}

export const readAsfDescriptions: TagReader = async (file) => {
  const tag = new Tag();
  for await (const object of asfObjects(file)) {
    if (object.id === DESCRIPTION) addDescription(tag, await readTagBytes(file, object));
    if (object.id === EXTENDED_DESCRIPTION) addExtended(tag, await readTagBytes(file, object));
    if (object.id === HEADER_EXTENSION) {
      const library = findLibrary(await readTagBytes(file, object));
      const picture = library && findPicture(library);
      if (picture) tag.cover = async () => picture;
    }
  }
  return tag;
};
