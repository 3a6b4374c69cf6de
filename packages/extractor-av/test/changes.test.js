import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, temporaryFolder, useQuickFfmpeg } from '@iscc-kit/testing';
import { parseSignatures } from '../dist/signature-file.js';
import { extract, joined, make, PICTURE, prepare, PROGRAMS, SOUND, turned } from './media.js';

useQuickFfmpeg();

/** The signatures that iscc-sdk's command gives. */
function sdkFrames(path) {
  const cwd = temporaryFolder();
  const filters = 'fps=fps=5,signature=format=binary:filename=out';
  execFileSync('ffmpeg', ['-v', 'error', '-i', path, '-vf', filters, '-f', 'null', '-'], { cwd });
  return parseSignatures(readFileSync(join(cwd, 'out'))).frames;
}

const shareOfEqual = (a, b) => a.filter((value, at) => value === b[at]).length / a.length;
const flat = (frames) => frames.flatMap((frame) => [...frame]);

describeWith(PROGRAMS, 'a video that changes on its way', () => {
  const stretch = (source, more) => make('a.h264', `-f lavfi -i ${source} -t 2 -bf 0 ${more}`);
  const PLAIN = '-s 128x96 -pix_fmt yuv420p';
  const opening = stretch('testsrc2', PLAIN);
  const expected = sdkFrames(joined(opening, stretch('testsrc', PLAIN)));

  test.each([
    ['size', '-s 256x192 -pix_fmt yuv420p'],
    ['pixel format', '-s 128x96 -pix_fmt yuv444p10le'],
  ])('all is signed where the %s changes', async (_, format) => {
    const { content, warnings } = await extract(joined(opening, stretch('testsrc', format)));
    expect([content.frames.length, warnings]).toEqual([20, []]);
    expect(content.frames.slice(0, 10)).toEqual(expected.slice(0, 10));
    expect(shareOfEqual(flat(content.frames), flat(expected))).toBeGreaterThan(0.9);
  });

  test('an ending that is too small to sign by itself is enlarged', async () => {
    const path = joined(opening, stretch('testsrc', '-s 16x16 -pix_fmt yuv420p'));
    expect((await extract(path)).content.frames).toHaveLength(20);
  });

  const shrinking = joined(opening, stretch('testsrc', '-s 64x48'));

  test.each([90, 180, 270])('a turn of %i° is kept', async (angle) => {
    const [changing, steady] = [shrinking, opening].map((path) =>
      turned(make('a.mp4', `-i ${path} -c copy`), angle),
    );
    const frames = (await extract(changing)).content.frames.slice(0, 10);
    expect(frames).toEqual(sdkFrames(steady));
    expect(frames).not.toEqual(expected.slice(0, 10));
  });

  test.each(['a.mpg', 'a.ts'])(
    '%s whose sound starts first is sampled as by iscc-sdk',
    async (name) => {
      const path = make(name, `${SOUND} -itsoffset 0.13 -i ${make('a.ts', PICTURE)} -c:v copy`);
      expect((await extract(path)).content.frames).toEqual(sdkFrames(path));
    },
  );

  test.each([
    ['another stream takes over', 'a.ts', '-mpegts_start_pid 0x300 -output_ts_offset 6', /another/],
    ['time starts again', 'a.mkv', '', /runs back/],
  ])('there is a warning where %s', async (_, name, more, reason) => {
    const path = joined(make(name, PICTURE), make(name, `${PICTURE} ${more}`.trim()));
    expect((await extract(path)).warnings).toEqual([
      { code: 'CONTENT_UNCERTAIN', message: expect.stringMatching(reason) },
    ]);
  });

  test('each link of a chained Ogg is signed', async () => {
    const links = [PICTURE, '-f lavfi -i testsrc2=d=2:s=64x48'].map((from) => make('a.ogv', from));
    const { content, warnings } = await extract(joined(...links));
    expect([content.frames, warnings]).toEqual([links.flatMap(sdkFrames), []]);
  });
});

describeWith(PROGRAMS, 'sound that changes on its way', () => {
  const TUNE = '-f lavfi -i aevalsrc=sin(t*t*300)/2:d=6';

  const CHANGES = [
    ['a.ogg', 'a.ogg', '-ar 22050'],
    ['a.ogg', 'a.ogg', '-ar 44100 -ac 2'],
    ['a.ogg', 'a.ogg', '-ar 22050 -q:a 8'],
    ['a.ogg', 'a.ogg', '-ar 48000'],
    ['a.opus', 'a.opus', '-b:a 24k'],
    ['a.ogg', 'a.opus', '-ac 2'],
    ['a.oga', 'a.oga', '-ar 48000'],
    ['a.aac', 'a.aac', '-ar 44100 -ac 2'],
  ];
  const partsOf = (first, second, format) => [
    [first, SOUND],
    [second, `${TUNE} ${format}`],
  ];
  beforeAll(() => prepare(CHANGES.flatMap((change) => partsOf(...change))));

  test.each(CHANGES)('%s and then %s with %s are fingerprinted whole', async (...change) => {
    const path = joined(...partsOf(...change).map((part) => make(...part)));
    const { content, metadata, warnings } = await extract(path);
    expect([metadata.duration, warnings]).toEqual([12, []]);
    // fpcalc gives 75 values for 12 seconds, and an encoder's padding may add one or two.
    expect(content.fingerprint.length).toBeGreaterThanOrEqual(75);
    expect(content.fingerprint.length).toBeLessThanOrEqual(77);
  });
});
