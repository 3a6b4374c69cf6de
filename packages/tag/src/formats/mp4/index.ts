/** M4A, MP4 and QuickTime. The movie's header keeps its place, so a file that could be streamed still can. */
import { boxes } from '@iscc-kit/extractor-common/internal/boxes';
import { textsFor, type Places } from '../../fields.ts';
import { bytesAt, bytesIn, damaged, replacing, sealed, sizeOf } from '../../format.ts';
import type { Piece, Range, Writer } from '../../format.ts';
import { box, withChild } from './boxes.ts';
import { metaWith } from './items.ts';
import { MOVERS } from './offsets.ts';

const C2PA = 'd8fec3d61b0e483c92975828877ec481';

const writerFor = (places: Places): Writer => ({
  places,
  async write(file, fields) {
    const all = [];
    for await (const one of boxes(file)) {
      if (one.id === 'uuid' && (await bytesAt(file, one.start, 16)).toString('hex') === C2PA)
        throw sealed('C2PA manifest');
      all.push(one);
    }
    const at = all.findIndex(({ id }) => id === 'moov');
    if (at < 0) throw damaged('it has no movie header');
    const old = { start: all[at - 1]?.end ?? 0, end: all[at]!.end };
    const movie = withChild(await bytesIn(file, all[at]!), 'udta', (data = Buffer.alloc(0)) =>
      withChild(data, 'meta', (meta) => metaWith(meta, textsFor(places, fields))),
    );
    const growth = 8 + movie.length - sizeOf(old);
    const move = (offset: number) => (offset >= old.end ? offset + growth : offset);

    const edits: [Range, Piece][] = [];
    for (const one of all.filter(({ id }) => MOVERS.has(id))) {
      const body = one === all[at] ? movie : await bytesIn(file, one);
      MOVERS.get(one.id)!(body, move);
      edits.push(body === movie ? [old, box('moov', movie)] : [one, body]);
    }
    return replacing(file, edits);
  },
});

export const m4a = writerFor({
  name: ['ISCC_NAME', '©nam'],
  description: ['ISCC_DESCRIPTION', 'desc'],
  meta: ['ISCC_META'],
  creator: ['©ART'],
  license: ['ISCC_LICENSE'],
  acquire: ['ISCC_ACQUIRE'],
  rights: ['cprt'],
  language: ['LANGUAGE'],
});

export const mp4 = writerFor({
  name: ['iscc_name', '©nam'],
  description: ['iscc_description', 'desc'],
  meta: ['iscc_meta'],
  creator: ['author', '©ART'],
  license: ['license'],
  acquire: ['acquire'],
  rights: ['cprt'],
});
