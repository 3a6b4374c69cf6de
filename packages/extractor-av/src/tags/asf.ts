/** The descriptions in the header of a WMA file. */
import { littleEndian } from '../binary.ts';
import { asfObjects } from '../containers/asf.ts';
import { decodeText, readTagBytes, Tag, type TagReader } from './tag.ts';

const DESCRIPTION = '3326b275';
const EXTENDED_DESCRIPTION = '40a4d0d2';

/** The description has five lengths, and then the texts in this order. */
const DESCRIPTION_FIELDS = ['TITLE', 'ARTIST', 'COPYRIGHT', 'COMMENT', 'RATING'];
const EXTENDED_FIELDS = new Map([
  ['WM/AlbumArtist', 'ALBUMARTIST'],
  ['WM/Composer', 'COMPOSER'],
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

export const readAsfDescriptions: TagReader = async (file) => {
  const tag = new Tag();
  for await (const object of asfObjects(file)) {
    if (object.id === DESCRIPTION) addDescription(tag, await readTagBytes(file, object));
    if (object.id === EXTENDED_DESCRIPTION) addExtended(tag, await readTagBytes(file, object));
  }
  return tag;
};
