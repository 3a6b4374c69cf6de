import { describeWith } from '@iscc-kit/testing';
import { extract, make, PICTURE, PROGRAMS, save, SOUND } from './media.js';

async function extrasOf(path) {
  const all = [];
  for await (const extra of (await extract(path)).extras()) all.push(extra);
  return all;
}

describeWith(PROGRAMS, 'extras', () => {
  test('a film lists every further track but silence', async () => {
    const cues = save('a.srt', '1\n00:00:01,000 --> 00:00:02,000\n<i>Hello</i>\n');
    const inputs = `${PICTURE} ${SOUND} -f lavfi -i anullsrc=d=6:r=8000 -f lavfi -i sine=d=1`;
    const tracks = '-map 0 -map 1 -map 2 -map 3 -map 4 -map 0 -c:v mpeg4 -c:a flac';
    const attach = ['-attach', save('a.txt', 'AB'), '-metadata:s:t', 'mimetype=text/plain'];
    const film = make('a.mkv', inputs, '-i', cues, ...tracks.split(' '), ...attach);
    const alone = await extract(make('a.flac', SOUND));
    expect(await extrasOf(film)).toMatchObject([
      { kind: 'sound', fingerprint: alone.content.fingerprint },
      { kind: 'data', what: 'sound' },
      { kind: 'text', what: 'subtitles', text: expect.stringMatching(/^\s*Hello\s*$/) },
      { kind: 'data', what: 'video tracks' },
      { kind: 'data', what: 'attachments', bytes: Buffer.from('AB') },
    ]);
  });

  test('a cover is none', async () => {
    const cover = '-f lavfi -i color=s=32x32:d=1:r=1 -c:v png -disposition:v attached_pic';
    expect(await extrasOf(make('a.flac', `${SOUND} ${cover} -map 0 -map 1`))).toEqual([]);
  });
});
