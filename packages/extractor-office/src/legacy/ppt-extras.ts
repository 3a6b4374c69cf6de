/** What a PowerPoint 97 file holds beside its text. */
import { MARGINS, type Unread } from '../unread.ts';
import type { CompoundFile } from './compound.ts';
import { addPictures, addShapes } from './drawings.ts';
import { readLiveRecords } from './ppt-persist.ts';
import {
  CLIENT_DATA,
  DRAWING,
  LIST,
  MARGINALS,
  pagesOf,
  PLACEHOLDER,
  shapesOf,
  SLIDE,
  TEXT_BOX,
  TEXT_HEADER,
  textOf,
} from './ppt.ts';
import { childOf, childrenOf, type TreeRecord } from './records.ts';

const MASTER = 0x3f8;
const DRAWING_STORE = 0x40b;
const SOUND_DATA = 0x7e7;
const STRING = 0xfba;
const OBJECT = 0xfc3;
const LINK = 0xfd7;
const HEADERS = 0xfd9;
const MACROS = 0x400;
const VIDEO = 0x1003;
const STORAGE = 0x1011;
const TAG_DATA = 0x138b;
const COMMENT = 0x2ee0;
/** The lists of objects and sounds, the tags, and what lies between them and the records above. */
const CONTAINERS = new Set([
  0x3ff,
  0x409,
  0x7d0,
  0x7e4,
  0x7e6,
  0xfcc,
  0xfce,
  0xfee,
  0x1005,
  0x1006,
  0x1007,
  0x1388,
  0x138a,
  TAG_DATA,
]);
/** The kind of text that is in no placeholder. */
const FREE_TEXT = 4;

const stringsOf = (parent: TreeRecord, instance?: number) =>
  childrenOf(parent)
    .filter((child) => child.type === STRING && child.instance === (instance ?? child.instance))
    .map(({ body }) => body.text(true))
    .join('\n');

/** A field stands in the text as a star. A master's placeholders hold prompts, which no slide shows. */
function addMargins(page: TreeRecord, isMaster: boolean, unread: Unread): void {
  for (const shape of shapesOf(page)) {
    const box = childOf(shape, TEXT_BOX);
    const placeholder = childOf(childOf(shape, CLIENT_DATA), PLACEHOLDER);
    const isMargin = placeholder
      ? MARGINALS.has(placeholder.body.u8(4))
      : isMaster && childOf(box, TEXT_HEADER)?.body.u32(0) === FREE_TEXT;
    if (!isMargin) continue;
    for (const record of childrenOf(box))
      unread.words(MARGINS, `${textOf(record)?.replaceAll('*', '') ?? ''}\n`);
  }
}

export async function gather(compound: CompoundFile, unread: Unread): Promise<void> {
  const live = await readLiveRecords(compound);
  const addStorage = (what: 'macros' | 'embedded objects', id: number) =>
    id > 0 && unread.data(what, live.get(id, STORAGE).body.data);

  function addRecords(root: TreeRecord): void {
    const pending = childrenOf(root).reverse();
    for (let record = pending.pop(); record; record = pending.pop()) {
      const { type, body } = record;
      if (CONTAINERS.has(type))
        for (const child of childrenOf(record).reverse()) pending.push(child);
      else if (type === HEADERS) unread.words(MARGINS, `${stringsOf(record)}\n`);
      else if (type === COMMENT) unread.words('comments', `${stringsOf(record, 1)}\n`);
      else if (type === LINK || type === VIDEO) unread.markup('links', stringsOf(record));
      else if (type === SOUND_DATA) unread.data('recordings', body.data);
      else if (type === OBJECT) addStorage('embedded objects', body.u32(16));
      else if (type === MACROS && body.u32(4) === 1) addStorage('macros', body.u32(0));
      else if (type === DRAWING_STORE) addPictures(body, unread);
      else if (type === DRAWING) addShapes(body, unread);
    }
  }

  if (compound.has('pictures')) addPictures(await compound.read('pictures'), unread);
  addRecords(live.document);
  for (const list of [LIST.slides, LIST.masters]) {
    for (const { persistId } of pagesOf(live.document, list)) {
      const page = live.get(persistId, SLIDE, MASTER);
      addRecords(page);
      addMargins(page, list === LIST.masters, unread);
    }
  }
}
