import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { audioCode } from '@iscc-kit/audio';
import extractor from '@iscc-kit/extractor-av';
import {
  describeWith,
  isccError,
  readSharedJson,
  seededBytes,
  sharedPath,
} from '@iscc-kit/testing';
import { videoCode } from '@iscc-kit/video';
import { extract, make, PICTURE, save, SOUND } from './media.js';

const PROGRAMS = ['ffmpeg', 'ffprobe', 'fpcalc'];

describeWith(['shared', ...PROGRAMS], 'real audio and video', () => {
  const samples = Object.entries(readSharedJson('samples/expected.json')).filter(
    ([path, { content }]) => /^(?:audio|video)/.test(path) && content,
  );
  test.each(samples)('%s', async (path, expected) => {
    const { content, metadata, ...rest } = await extract(sharedPath('samples', path));
    const { iscc } = content.frames
      ? videoCode(content.frames, { bits: 256 })
      : audioCode(content.fingerprint, { bits: 256 });
    const found = { ...metadata, content: iscc, mode: content.mode, mediatype: rest.mediaType };
    const keys = [
      'content',
      'name',
      'creator',
      'duration',
      'width',
      'height',
      'fps',
      'mode',
      'mediatype',
    ];
    for (const key of keys.filter((one) => one in expected)) expect(found[key]).toBe(expected[key]);
    expect(rest).toMatchObject({ mode: path.split('/')[0], warnings: [] });
  });

  test('audio/short.wav has no content', async () => {
    const { content, warnings } = await extract(sharedPath('samples/audio/short.wav'));
    expect([content, warnings]).toMatchObject([undefined, [{ code: 'NO_CONTENT' }]]);
  });
});

test.each([
  ['nothing', Buffer.alloc(0)],
  ['noise', seededBytes('noise', 65_536)],
  ['UTF-16 with a BOM', Buffer.from(`\ufeff${'Hello '.repeat(999)}`, 'utf16le')],
  ['a run of G', Buffer.from('G'.repeat(9999))],
  ['a run of G in UTF-16', Buffer.from('G'.repeat(9999), 'utf16le')],
  ...['ID3 tags', 'OggS is', 'RIFF or WAVE', 'The ftypisom', 'The wide sea', '#!AMR\nx'].map(
    (text) => [JSON.stringify(text), Buffer.from(text)],
  ),
  ['HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic')],
  ['AVIF', Buffer.from('\0\0\0\x18ftypiso8\0\0\0\0avisavif')],
])('%s is not sniffed as media', (_, head) => {
  expect(extractor.sniff({ head })).toBeUndefined();
});

describeWith(PROGRAMS, 'files made by ffmpeg', () => {
  test.each([
    ['mp3', 'audio/mpeg', `${SOUND} -id3v2_version 0`],
    ['m4a', 'audio/mp4', `${SOUND} -movflags faststart`],
    ['mp4', 'audio/mp4', SOUND],
    ['mp3', 'audio/mpeg', `${SOUND} -write_xing 0`],
    ['aac', 'audio/aac', SOUND],
    ['wma', 'audio/x-ms-wma', SOUND],
    ['flv', 'video/x-flv', PICTURE],
    ['flac', 'audio/flac', SOUND],
    ['wav', 'audio/wav', SOUND],
    ['ogg', 'audio/ogg', SOUND],
    ['webm', 'audio/webm', SOUND],
    ['ogg', 'video/ogg', `${PICTURE} -c:v libtheora`],
    ['mov', 'video/quicktime', `${PICTURE} -movflags faststart`],
    ['mkv', 'video/matroska', PICTURE],
    ['avi', 'video/x-msvideo', PICTURE],
    ['ts', 'video/mp2t', PICTURE],
  ])(
    'a .%s of type %s is read whole, and refused when cut off',
    async (name, mediaType, command) => {
      const path = make(`a.${name}`, command);
      const bytes = readFileSync(path);
      expect(extractor.mediaTypes).toContain(extractor.sniff({ head: bytes }));
      expect(await extract(path)).toMatchObject({
        mediaType,
        content: { mode: mediaType.split('/')[0] },
        metadata: { duration: 6 },
        warnings: [],
      });
      const cut = save('cut', bytes.subarray(0, bytes.length * 0.8));
      await expect(extract(cut)).rejects.toEqual(isccError('FILE_DAMAGED'));
    },
  );

  test.each(['-ac 6 -ar 48000 -c:a pcm_s24le', '-ac 2 -ar 44100', '-c:a pcm_u8'])(
    'the fingerprint is what fpcalc reads from the file (%s)',
    async (format) => {
      const path = make('a.wav', `${SOUND} ${format}`);
      const { stdout } = spawnSync('fpcalc', ['-raw', '-signed', '-plain', '-length', '0', path]);
      expect((await extract(path)).content.fingerprint.join(',')).toBe(String(stdout).trim());
    },
  );

  test('a WAV of unknown length is whole', async () => {
    const bytes = readFileSync(make('a.wav', SOUND)).fill(0xff, 4, 8);
    const at = bytes.indexOf('data') + 4;
    expect((await extract(save('a.wav', bytes.fill(0xff, at, at + 4)))).warnings).toEqual([]);
  });

  test('a flaw that the decoder gets past gives a warning', async () => {
    const bytes = readFileSync(make('a.avi', PICTURE));
    const at = bytes.indexOf('00dc', bytes.indexOf('movi')) + 300;
    const { warnings } = await extract(save('a.avi', bytes.fill(0, at, at + 300)));
    expect(warnings).toMatchObject([{ code: 'CONTENT_UNCERTAIN' }]);
  });

  test.each([
    ['one frame', `${PICTURE} -frames 1`],
    ['tiny frames', `${PICTURE} -s 16x16`],
  ])('a video of %s has no content', async (_, command) => {
    const { content, warnings } = await extract(make('a.mp4', command));
    expect([content, warnings]).toMatchObject([undefined, [{ code: 'NO_CONTENT' }]]);
  });

  test.each([
    ['a.mp3', SOUND, 'title=T ISCC:NAME=N ISCC:META=data:,x', { name: 'N', meta: 'data:,x' }],
    [
      'a.opus',
      SOUND,
      'title=<猫> artist=A ISCC:DESCRIPTION=D',
      { name: '<猫>', creator: 'A', description: 'D' },
    ],
    ['a.mkv', PICTURE, 'title=T iscc_name=N comment=C synopsis=S', { name: 'N', description: 'S' }],
    ['a.mp4', PICTURE, 'album=A show=S', { name: 'S', width: 64, height: 48, fps: 25 }],
  ])('the tags of %s', async (name, source, tags, expected) => {
    const path = make(name, source, ...tags.split(' ').flatMap((tag) => ['-metadata', tag]));
    expect((await extract(path)).metadata).toMatchObject(expected);
  });
});
