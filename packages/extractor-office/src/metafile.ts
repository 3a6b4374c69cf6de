/** The text that a Windows metafile draws ([MS-EMF], [MS-WMF]). */
import { CHARSET_CODE_PAGES, decodeCodePage, UTF16, WESTERN } from './code-pages.ts';
import { Bytes } from './legacy/bytes.ts';

const EMF = { signature: 0x464d4520, comment: 70, text: 84 };
const WMF = { placeable: 0x9ac6cdd7, font: 0x02fb, text: 0x0521, textInBox: 0x0a32 };

const isEmf = (file: Bytes) =>
  file.data.length >= 88 && file.u32(0) === 1 && file.u32(40) === EMF.signature;
const isWmf = (file: Bytes) =>
  file.data.length >= 24 && (file.u32(0) === WMF.placeable || file.u32(0) === 0x00090001);

function* emfRecords(file: Bytes, type: number): Generator<Bytes> {
  for (let at = 0; at + 8 <= file.data.length; at += Math.max(8, file.u32(at + 4))) {
    if (file.u32(at) === type) yield file.slice(at, file.u32(at + 4));
  }
}

const wide = ({ data }: Bytes) => decodeCodePage(data, UTF16).split('\0', 1)[0] ?? '';

function* emfLines(file: Bytes): Generator<string> {
  for (const record of emfRecords(file, EMF.text)) {
    yield wide(record.slice(record.u32(48), record.u32(44) * 2));
  }
}

function* wmfLines(file: Bytes): Generator<string> {
  let codePage = WESTERN;
  const line = (start: number, length: number) =>
    decodeCodePage(file.slice(start, length).data, codePage);
  let at = file.u32(0) === WMF.placeable ? 40 : 18;
  for (; at + 6 <= file.data.length; at += Math.max(6, file.u32(at) * 2)) {
    const type = file.u16(at + 4);
    if (type === 0) return;
    if (type === WMF.font) codePage = CHARSET_CODE_PAGES[file.u16(at + 18) >> 8] ?? WESTERN;
    if (type === WMF.text) yield line(at + 8, file.u16(at + 6));
    if (type !== WMF.textInBox || file.u16(at + 10) === 0) continue;
    const hasBox = (file.u16(at + 12) & 6) !== 0;
    yield line(at + (hasBox ? 22 : 14), file.u16(at + 10));
  }
}

/** Gives nothing for a file of another format. */
export function metafileText(bytes: Uint8Array): string | undefined {
  const file = new Bytes(bytes);
  if (isEmf(file)) return [...emfLines(file)].join('\n');
  return isWmf(file) ? [...wmfLines(file)].join('\n') : undefined;
}

/** The icon of an embedded file has that file's name in the comment after "IconOnly". */
export function iconLabel(bytes: Uint8Array): string | undefined {
  const file = new Bytes(bytes);
  if (!isEmf(file)) return undefined;
  const comments = [...emfRecords(file, EMF.comment)].map((record) => wide(record.slice(12)));
  const mark = comments.indexOf('IconOnly');
  return (mark >= 0 && comments[mark + 1]) || undefined;
}
