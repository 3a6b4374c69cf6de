/** Our Chromaprint of a file against that of fpcalc, value for value. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describeWith, sharedPath } from '@iscc-kit/testing';
import { extract, joined, make, PROGRAMS, save, SOUND } from './media.js';

/** From Debian's package asc-music. */
const MUSIC = '/usr/share/games/asc/music/machine_wars.mp3';

function fpcalc(path) {
  const { stdout } = spawnSync('fpcalc', ['-raw', '-signed', '-plain', '-length', '0', path]);
  return Int32Array.from(String(stdout).split(','), Number);
}

const ours = async (path) => (await extract(path)).content.fingerprint;

describeWith([...PROGRAMS, 'fpcalc'], 'the fingerprint is what fpcalc reads', () => {
  test.each(['-ac 6 -ar 48000 -c:a pcm_s24le', '-ac 2 -ar 44100', '-c:a pcm_u8'])(
    'from noise (%s)',
    async (format) => {
      const path = make('a.wav', `${SOUND} ${format}`);
      expect(await ours(path)).toEqual(fpcalc(path));
    },
  );

  test.each(['a.wav', 'a.mp2'])('from a quiet %s, where rounding shows', async (name) => {
    const path = make(name, '-f lavfi -i anoisesrc=d=30:r=48000:seed=1:a=0.0003');
    expect(await ours(path)).toEqual(fpcalc(path));
  });

  test('from AC-3 that states how to mix it down', async () => {
    const noises = Array.from({ length: 6 }, (_, at) => `random(${at})*sin(t*t*${50 + 90 * at})`);
    const source = `-f lavfi -i aevalsrc=${noises.join('|')}:d=6`;
    const path = make('a.ac3', `${source} -center_mixlev 0.5 -surround_mixlev 0`);
    expect(await ours(path)).toEqual(fpcalc(path));
  });

  test('from two FLACs that were joined', async () => {
    const [flac, wave] = ['a.flac', 'a.wav'].map((name) => make(name, `${SOUND} -ac 2`));
    const twice = make('b.wav', `-stream_loop 1 -i ${wave}`);
    expect(await ours(joined(flac, flac))).toEqual(fpcalc(twice));
  });

  test('from a FLAC with tags at its end, which are no flaw', async () => {
    const flac = make('a.flac', `${SOUND} -ac 2`);
    // WavPack has APE tags, with a header and a footer.
    const tagged = readFileSync(make('a.wv', `${SOUND} -t 0.1 -metadata title=T`));
    const ape = save('ape', tagged.subarray(tagged.indexOf('APETAGEX')));
    const id3 = save('id3', 'TAG'.padEnd(128, '\0'));
    for (const tags of [[id3], [ape], [ape, id3]]) {
      const { content, warnings } = await extract(joined(flac, ...tags));
      expect([content.fingerprint, warnings]).toEqual([fpcalc(flac), []]);
    }
  });

  describeWith('shared', 'from the samples', () => {
    test.each(['mp3', 'ogg', 'opus'])('demo.%s', async (extension) => {
      const path = sharedPath(`samples/audio/demo.${extension}`);
      expect(await ours(path)).toEqual(fpcalc(path));
    });
  });

  describeWith(MUSIC, 'from music', () => {
    test('of five minutes', async () => expect(await ours(MUSIC)).toEqual(fpcalc(MUSIC)));
  });
});
