/** The pictures of Office's drawings ([MS-ODRAW]), which DOC, XLS and PPT share. */
import { Bytes } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import { HEADER_SIZE } from './records.ts';
import { substream } from './xls-records.ts';

/** The instances that each type of picture record may have. The next odd one has a second id. */
const INSTANCES: ReadonlyMap<number, readonly number[]> = new Map([
  [0xf01a, [0x3d4]],
  [0xf01b, [0x216]],
  [0xf01c, [0x542]],
  [0xf01d, [0x46a, 0x6e2]],
  [0xf01e, [0x6e0]],
  [0xf01f, [0x7a8]],
  [0xf029, [0x6e4]],
  [0xf02a, [0x46a, 0x6e2]],
]);
const LAST_METAFILE = 0xf01c;
const ID_SIZE = 16;
const METAFILE_HEADER_SIZE = 34;
/** The streams in which Word and PowerPoint store pictures. */
const STREAMS = ['data', 'worddocument', '0table', '1table', 'pictures', 'powerpoint document'];
const DRAWING_STORE = 0xeb;

/** They are found by their headers, as many kinds of record lead to them. */
function* picturesIn(stream: Bytes): Generator<Uint8Array> {
  for (let at = 0; at + HEADER_SIZE < stream.length; at++) {
    if (stream.data[at + 3] !== 0xf0 || (stream.u8(at) & 0xf) !== 0) continue;
    const [type, instance, length] = [stream.u16(at + 2), stream.u16(at) >> 4, stream.u32(at + 4)];
    if (!INSTANCES.get(type)?.includes(instance & ~1)) continue;
    const start =
      ID_SIZE * (1 + (instance & 1)) + (type > LAST_METAFILE ? 1 : METAFILE_HEADER_SIZE);
    yield stream.slice(at + HEADER_SIZE + start, length - start).data;
    at += HEADER_SIZE + length - 1;
  }
}

/** Excel cuts its store of pictures into records. */
function drawingStoreOf(workbook: Bytes): Bytes {
  const pieces = [...substream(workbook, 0)]
    .filter(({ type }) => type === DRAWING_STORE)
    .flatMap(({ body, continued }) => [body, ...continued]);
  const store = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const { data } of pieces) {
    store.set(data, at);
    at += data.length;
  }
  return new Bytes(store);
}

/** In the order in which they are stored. */
export async function* picturesOf(compound: CompoundFile): AsyncGenerator<Uint8Array> {
  for (const name of STREAMS) if (compound.has(name)) yield* picturesIn(await compound.read(name));
  if (compound.has('workbook')) yield* picturesIn(drawingStoreOf(await compound.read('workbook')));
}
