import { describeWith, sharedPath, useQuickFfmpeg } from '@iscc-kit/testing';
import { extract, make, PICTURE, prepare, PROGRAMS, SOUND } from './media.js';

useQuickFfmpeg();

// tooling/conformance has the samples that get a code.
describeWith(['shared', ...PROGRAMS], 'real audio', () => {
  test('audio/short.wav has no content', async () => {
    const { content, warnings } = await extract(sharedPath('samples/audio/short.wav'));
    expect([content, warnings]).toMatchObject([undefined, [{ code: 'NO_CONTENT' }]]);
  });
});

describeWith(PROGRAMS, 'files made by ffmpeg', () => {
  test.each([
    ['a.mkv', 'd=1:r=1'],
    ['a.mp4', 'd=6:r=1/6'],
  ])('a single frame in %s is the cover of its sound', async (name, timing) => {
    const path = make(name, `${SOUND} -f lavfi -i testsrc=s=64x48:${timing}`);
    expect(await extract(path)).toMatchObject({ content: { mode: 'audio' }, warnings: [] });
  });

  test('two frames are a video, however far apart', async () => {
    const path = make('a.mkv', `${SOUND} -f lavfi -i testsrc=s=64x48:d=6:r=1/5 -ar 96000 -c:a aac`);
    expect((await extract(path)).content.mode).toBe('video');
  });

  test.each([
    ['one frame', `${PICTURE} -frames 1`],
    ['tiny frames', `${PICTURE} -s 16x16`],
  ])('a video of %s has no content', async (_, command) => {
    const { content, warnings } = await extract(make('a.mp4', command));
    expect([content, warnings]).toMatchObject([undefined, [{ code: 'NO_CONTENT' }]]);
  });

  const TAGGED = [
    ['a.mp3', SOUND, 'title=T ISCC:NAME=N ISCC:META=data:,x', { name: 'N', meta: 'data:,x' }],
    [
      'a.opus',
      SOUND,
      'title=<猫> artist=A ISCC:DESCRIPTION=D',
      { name: '<猫>', creator: 'A', description: 'D' },
    ],
    ['a.mkv', PICTURE, 'title=T iscc_name=N comment=C synopsis=S', { name: 'N', description: 'S' }],
    [
      'a.mkv',
      PICTURE,
      'license=L acquire=a?b&copy=1 copyright=C',
      { license: 'L', acquire: 'a?b&copy=1', rights: 'C' },
    ],
    ['a.mp4', PICTURE, 'album=A show=S', { name: 'S', width: 64, height: 48, fps: 25 }],
  ];
  const fileOf = (name, source, tags) => [name, [source, ...tags.split(' ')].join(' -metadata ')];
  beforeAll(() => prepare(TAGGED.map((row) => fileOf(...row))));

  test.each(TAGGED)('the tags of %s', async (name, source, tags, expected) => {
    const path = make(...fileOf(name, source, tags));
    expect((await extract(path)).metadata).toMatchObject(expected);
  });
});
