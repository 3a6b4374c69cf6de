import { readFileSync } from 'node:fs';
import { createAvExtractor } from '@iscc-kit/extractor-av';
import { describeWith } from '@iscc-kit/testing';
import { extract, make, PROGRAMS, turned } from './media.js';

const SOUND = '-f lavfi -i sine=d=1:r=8000';

describeWith(PROGRAMS, 'the picture for a thumbnail', () => {
  test.each(['ffmpeg', '@iscc-kit/ffmpeg-wasm'])(
    'is a frame after the black start, upright and with square pixels, by %s',
    async (ffmpeg) => {
      const filters = "setsar=2,drawbox=c=black:t=fill:enable='lt(t,1.6)'";
      const flat = make(
        'flat.mp4',
        `-f lavfi -i testsrc=d=4:s=64x64:r=5 -vf ${filters} -c:v mpeg4`,
      );
      const path = turned(flat, 90);
      const using = createAvExtractor(ffmpeg === 'ffmpeg' ? {} : { ffmpeg });
      const { raster } = await (await extract(path, { using })).cover({ side: 32 });
      expect(raster).toMatchObject({ width: 16, height: 32, channels: 3 });
      expect(Math.max(...raster.data)).toBeGreaterThan(200);
    },
    30_000,
  );

  test("is a song's cover as it is stored", async () => {
    const cover = make('cover.png', '-f lavfi -i testsrc=s=40x20 -frames:v 1');
    const path = make('a.flac', `${SOUND} -i ${cover} -c:v copy -disposition:v attached_pic`);
    const { bytes } = await (await extract(path)).cover({ side: 32 });
    expect(Buffer.from(bytes)).toEqual(readFileSync(cover));
  });

  test('is a track of one frame beside sound', async () => {
    const path = make('a.mkv', `${SOUND} -f lavfi -i testsrc=s=40x20:r=1:d=1 -c:v ffv1 -c:a flac`);
    const { mode, cover } = await extract(path);
    expect(mode).toBe('audio');
    expect((await cover({ side: 128 })).raster).toMatchObject({ width: 40, height: 20 });
  });
});
