/** The comments of FLAC, Vorbis and Opus. */
import { textsFor, type Fields, type Places } from '../fields.ts';
import { joined, number, utf8 } from '../format.ts';

export const VORBIS_PLACES: Places = {
  name: ['ISCC:NAME', 'TITLE'],
  description: ['ISCC:DESCRIPTION', 'DESCRIPTION'],
  meta: ['ISCC:META'],
  creator: ['ARTIST'],
  license: ['ISCC:LICENSE', 'LICENSE'],
  acquire: ['ISCC:ACQUIRE'],
  rights: ['COPYRIGHT'],
  language: ['LANGUAGE'],
};

const counted = (bytes: Buffer) => joined(number(bytes.length, 4, 'LE'), bytes);

/** What follows the comments stays. Where there were none, they repeat what another tag has `shown`. */
export function commentsWith(block: Buffer, fields: Fields, shown: Fields): Buffer {
  let at = 0;
  const next = () => block.subarray(at + 4, (at += 4 + block.readUInt32LE(at)));
  const vendor = next();
  const count = block.readUInt32LE(at);
  at += 4;
  const old = [];
  while (old.length < count) old.push(next());
  const texts = textsFor(VORBIS_PLACES, count > 0 ? fields : { ...shown, ...fields });
  const comments = [
    ...old.filter((one) => !texts.has(one.toString('latin1', 0, one.indexOf('=')).toUpperCase())),
    ...[...texts].map(([name, text]) => utf8(`${name}=${text}`)),
  ];
  return joined(
    counted(vendor),
    number(comments.length, 4, 'LE'),
    ...comments.map(counted),
    block.subarray(at),
  );
}
