import { bytesAt, bytesIn, damaged, joined, number, type Piece, type Writer } from '../format.ts';
import { id3At } from './id3.ts';
import { commentsWith, VORBIS_PLACES } from './vorbis.ts';

const [COMMENTS, IS_LAST] = [4, 0x80];

export const flac: Writer = {
  places: VORBIS_PLACES,
  async write(file, fields, shown) {
    const first = (await id3At(file, 0)).length + 4;
    if ((await bytesAt(file, first - 4, 4)).toString() !== 'fLaC')
      throw damaged('it has no FLAC header');
    const blocks: { type: number; body: Buffer }[] = [];
    let start = first;
    for (let isLast = false; !isLast;) {
      const head = await bytesIn(file, { start, end: start + 4 });
      const body = await bytesIn(file, {
        start: start + 4,
        end: start + 4 + head.readUIntBE(1, 3),
      });
      blocks.push({ type: head[0]! & ~IS_LAST, body });
      isLast = head[0]! >= IS_LAST;
      start += 4 + body.length;
    }
    if (!blocks.some(({ type }) => type === COMMENTS))
      blocks.splice(1, 0, { type: COMMENTS, body: Buffer.alloc(8) });
    const comments = blocks.find(({ type }) => type === COMMENTS)!;
    comments.body = commentsWith(comments.body, fields, shown);
    const pieces = blocks.map(({ type, body }, at): Piece =>
      joined(
        Buffer.of(type | (at === blocks.length - 1 ? IS_LAST : 0)),
        number(body.length, 3),
        body,
      ),
    );
    return [{ start: 0, end: first }, ...pieces, { start, end: file.size }];
  },
};
