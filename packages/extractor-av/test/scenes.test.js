import { createAvExtractor } from '@iscc-kit/extractor-av';
import wasm from '@iscc-kit/ffmpeg-wasm';
import { describeWith } from '@iscc-kit/testing';
import { extract, joined, make, PROGRAMS } from './media.js';

/** Black and white take turns each second, behind a small pattern. */
const blinking = (size) =>
  `-f lavfi -i testsrc=d=3:s=16x16:r=10,pad=${size.replace('x', ':')},negate=enable=between(t\\,1\\,1.95)`;

describeWith(PROGRAMS, 'the cuts of a video', () => {
  const h264 = (size) => make('a.h264', `${blinking(size)} -pix_fmt yuv420p -preset ultrafast`);
  const theora = (serial) =>
    make('a.ogv', `${blinking('64x48')} -serial_offset ${serial} -fflags +bitexact`);

  test.each([
    ['in RGB', () => make('a.mov', `${blinking('64x48')} -c:v qtrle`), [1, 2], 2.9],
    ['whose size changes', () => joined(h264('64x48'), h264('80x60')), [1, 2, 4, 5], 5.9],
    ['in a chained Ogg', () => joined(theora(1), theora(2)), [1, 2, 4, 5], 5.9],
  ])('%s are found, and change no signature', async (_, pathOf, cuts, lastFrameTime) => {
    const path = pathOf();
    const using = createAvExtractor({ wasm });
    const plain = await extract(path, { using });
    const { content, warnings } = await extract(path, { using, sceneThreshold: 0.4 });
    expect(content).toEqual({ ...plain.content, scenes: { cuts, lastFrameTime } });
    expect(warnings).toEqual(plain.warnings);
  });
});
