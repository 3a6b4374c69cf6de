import { createAvExtractor } from '@iscc-kit/extractor-av';
import { describeWith, isccError, testWith } from '@iscc-kit/testing';
import { extract, joined, make, PICTURE, PROGRAMS, script } from './media.js';

describeWith(PROGRAMS, 'the limit of pixels', () => {
  const encode = (source) => make('a.h264', `${source} -pix_fmt yuv420p -preset ultrafast`);
  const small = encode(PICTURE);

  test('holds to the pixel, also for a frame that comes later', async () => {
    const growing = joined(small, encode('-f lavfi -i testsrc=d=1:s=80x60'));
    for (const [path, pixels] of [
      [small, 64 * 48],
      [growing, 80 * 60],
    ]) {
      expect((await extract(path, { limits: { pixels } })).content.mode).toBe('video');
      await expect(extract(path, { limits: { pixels: pixels - 1 } })).rejects.toEqual(
        isccError('LIMIT_EXCEEDED', /"pixels"/),
      );
    }
  });

  testWith('linux')(
    'refuses a huge frame before it takes memory, and without a limit no code is made up',
    async () => {
      const huge = encode('-f lavfi -i color=s=8000x8000 -frames 1');
      const growing = joined(small, huge, huge, huge, small);
      const cases = [
        [small, 1e6],
        [huge, 1e6],
        [growing, 1e6],
        [growing, 1e9],
      ];
      const [ffmpeg, ffprobe] = PROGRAMS.map((name) =>
        script(`ulimit -d 256000; exec ${name} "$@"`),
      );
      const using = createAvExtractor({ ffmpeg, ffprobe });
      const outcomes = cases.map(([path, pixels]) =>
        extract(path, { using, limits: { pixels } }).then(({ mode }) => mode, String),
      );
      expect(await Promise.all(outcomes)).toEqual([
        'video',
        expect.stringMatching(/8000×8000 .* "pixels"/),
        expect.stringMatching(/8000×8000 .* "pixels"/),
        expect.stringMatching(/ran out of memory/),
      ]);
    },
  );
});
