/** The list of items that iTunes brought to MP4. */
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { boxes } from '@iscc-kit/extractor-common/internal/boxes';
import { findPart, type Part, type Seekable } from '../binary.ts';
import { decodeText, readTagBytes, Tag, type TagReader } from './tag.ts';

const FIELDS: Readonly<Record<string, string>> = {
  '©nam': 'TITLE',
  '©ART': 'ARTIST',
  aART: 'ALBUMARTIST',
  '©wrt': 'COMPOSER',
  cprt: 'COPYRIGHT',
};
/** This item names its field itself. */
const CUSTOM = '----';
const CUSTOM_OWNER = 'com.apple.iTunes';

/** Many boxes start with a version and flags, and `data` has a locale after them. */
const VERSION = 4;
const VERSION_AND_LOCALE = 8;

/** QuickTime's `meta` has no version. */
export async function insideOfMeta(file: Seekable, meta: Part): Promise<Part> {
  const isBare = latin1(await file.read(meta.start + 4, 4)) === 'hdlr';
  return { ...meta, start: meta.start + (isBare ? 0 : VERSION) };
}

async function findItems(file: Seekable): Promise<Part | undefined> {
  const movie = await findPart(boxes(file), 'moov');
  const userData = movie && (await findPart(boxes(file, movie), 'udta'));
  const meta = userData && (await findPart(boxes(file, userData), 'meta'));
  return meta && findPart(boxes(file, await insideOfMeta(file, meta)), 'ilst');
}

async function textIn(file: Seekable, item: Part, id: string, skip: number) {
  const box = await findPart(boxes(file, item), id);
  if (!box || box.end > item.end) return null;
  return decodeText(await readTagBytes(file, { ...box, start: box.start + skip }));
}

async function fieldOf(file: Seekable, item: Part): Promise<string | undefined> {
  if (item.id !== CUSTOM) return FIELDS[item.id];
  if ((await textIn(file, item, 'mean', VERSION)) !== CUSTOM_OWNER) return undefined;
  // A colon parts the owner from the name here, so ISCC:NAME is written ISCC_NAME.
  return (await textIn(file, item, 'name', VERSION))?.replace(/^ISCC_/i, 'ISCC:');
}

export const readMp4Items: TagReader = async (file) => {
  const items = await findItems(file);
  if (!items) return undefined;
  const tag = new Tag();
  for await (const item of boxes(file, items)) {
    const field = await fieldOf(file, item);
    if (field) tag.add(field, await textIn(file, item, 'data', VERSION_AND_LOCALE));
  }
  return tag;
};
