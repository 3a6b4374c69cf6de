import { readFileSync } from 'node:fs';
import { describeWith, useQuickFfmpeg } from '@iscc-kit/testing';
import { extract, make, PICTURE, prepare, PROGRAMS, save, SOUND } from './media.js';

useQuickFfmpeg();

const traitsOf = async (path) => (await extract(path, { skipContent: true })).traits();
const TAGS = `${SOUND} -metadata title=Song -metadata artist=Band`;
const TAGGED = ['a.mp3', 'a.flac', 'a.m4a', 'a.ogg', 'a.wav'];

describeWith(PROGRAMS, 'traits', () => {
  beforeAll(() => prepare(TAGGED.map((name) => [name, TAGS])));

  test.each(TAGGED)('the tags of %s are its only fields', async (name) => {
    const { fields } = await traitsOf(make(name, TAGS));
    expect(fields).toEqual({ title: 'Song\0', artist: 'Band\0' });
  });

  test('a chunk that ffprobe passes over counts', async () => {
    const wave = Buffer.concat([
      readFileSync(make('a.wav', TAGS)),
      Buffer.from('smpl\x04\0\0\0loop'),
    ]);
    wave.writeUInt32LE(wave.length - 8, 4);
    expect((await traitsOf(save('a.wav', wave))).fields).toHaveProperty(['embedded data (smpl)']);
  });

  test('a cover and chapters are fields', async () => {
    const chapters = save(
      'a.txt',
      ';FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=3\ntitle=One\n',
    );
    const inputs = `${SOUND} -f lavfi -i color=s=32x32:d=1:r=1 -f ffmetadata -i ${chapters}`;
    const song = make('a.mp3', `${inputs} -map 0 -map 1 -c:v png -disposition:v attached_pic`);
    expect(Object.keys((await traitsOf(song)).fields)).toEqual(['cover', 'chapters']);
  });

  test("a film's amounts are those of its frames and of each soundtrack", async () => {
    const film = make('a.mkv', `${PICTURE} ${SOUND} -c:v ffv1 -pix_fmt yuv422p10le -c:a pcm_s24le`);
    expect(await traitsOf(film)).toMatchObject({
      coding: { codec: 'ffv1', lossless: true },
      amounts: {
        'frames a second': 25,
        'bits a sample': 10,
        'colour resolution': 50,
        'channels of soundtrack 1': 1,
        'samples a second of soundtrack 1': 22_050,
        'bits a sample of soundtrack 1': 24,
      },
    });
  });
});
