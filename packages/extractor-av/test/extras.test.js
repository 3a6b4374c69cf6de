import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describeWith, useQuickFfmpeg } from '@iscc-kit/testing';
import { hasCaptions } from '../dist/containers/captions.js';
import { extract, fileOf, make, PICTURE, PROGRAMS, save, SOUND } from './media.js';

useQuickFfmpeg();

async function extrasOf(path) {
  const all = [];
  for await (const extra of (await extract(path)).extras()) all.push(extra);
  return all;
}

/** The letters "HI", as ATSC A/53 packs them. */
const ATSC = 'GA94\x03\x41\xff\xfcHI\xff';

test.each([
  ['DVD', '\0\0\x01\xb2CC\x01\xf8', true],
  ['SCTE 20', '\0\0\x01\xb2\x03\x81', true],
  ['ATSC', '\xb5\0\x31GA94\x03', true],
  ["ATSC's bar data", '\xb5\0\x31GA94\x06', false],
])('the mark of %s counts as captions or not, wherever it lies', async (_, mark, expected) => {
  for (const at of [0, 2 ** 20 - 4, 2 ** 20 - 1, 2 ** 20 + 8]) {
    const bytes = Buffer.alloc(at + mark.length, 0xb2);
    bytes.write(mark, at, 'latin1');
    expect(await hasCaptions(fileOf(bytes), new AbortController().signal)).toBe(expected);
  }
});

describeWith(PROGRAMS, 'extras', () => {
  test('a film lists its subtitles, further video and attachments', async () => {
    const cues = save('a.srt', '1\n00:00:01,000 --> 00:00:02,000\n<i>Hello</i>\n');
    const inputs = `${PICTURE} ${SOUND} -f lavfi -i anullsrc=d=6:r=8000 -f lavfi -i sine=d=1`;
    const tracks = '-map 0 -map 1 -map 2 -map 3 -map 4 -map 0 -c:v mpeg4 -c:a flac';
    const attach = ['-attach', save('a.txt', 'AB'), '-metadata:s:t', 'mimetype=text/plain'];
    const film = make('a.mkv', inputs, '-i', cues, ...tracks.split(' '), ...attach);
    expect(await extrasOf(film)).toMatchObject([
      { kind: 'text', what: 'subtitles', text: expect.stringMatching(/^\s*Hello\s*$/) },
      { kind: 'markup', what: 'video tracks' },
      { kind: 'data', what: 'attachments', bytes: Buffer.from('AB') },
    ]);
  });

  test.each([
    ['a.h264', '\0\0\x01\x65', `\0\0\x01\x06\x04\x0e\xb5\0\x31${ATSC}\x80`],
    ['a.m2v', '\0\0\x01\x01', `\0\0\x01\xb2${ATSC}`],
  ])('%s differs by its captions, even if they start late', async (name, slice, caption) => {
    const plain = make(name, `${PICTURE} -g 25`);
    const [early, late] = [0, 5].map((skipped) => {
      let count = 0;
      const insert = () => (count++ < skipped ? slice : caption + slice);
      const text = readFileSync(plain, 'latin1').replaceAll(slice, insert);
      return save(name, Buffer.from(text, 'latin1'));
    });
    expect(String(spawnSync('ffprobe', ['-show_frames', late]).stdout)).toMatch(/Closed Captions/);
    const [none, one, other] = await Promise.all([plain, early, late].map(extrasOf));
    const captions = [{ kind: 'markup', what: 'captions' }];
    expect([none, one, other]).toMatchObject([[], captions, captions]);
    expect(one).not.toEqual(other);
  });

  test('a cover is none', async () => {
    const cover = '-f lavfi -i color=s=32x32:d=1:r=1 -c:v png -disposition:v attached_pic';
    expect(await extrasOf(make('a.flac', `${SOUND} ${cover} -map 0 -map 1`))).toEqual([]);
  });
});
