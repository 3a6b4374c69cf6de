import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLooker } from '@iscc-kit/look';
import { describeWith, temporaryFolder, useQuickFfmpeg } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';

useQuickFfmpeg();

const look = createLooker(createIscc({ plugins: await findPlugins() }));
let folder;

/** One run of ffmpeg writes all `outputs`, which are options by file name. */
function write(inputs, outputs) {
  const args = Object.entries(outputs).flatMap(([name, options]) => [...options.split(' '), name]);
  const all = ['-v', 'error', ...inputs.split(' '), ...args.filter(Boolean)];
  execFileSync('ffmpeg', all, { cwd: folder });
}

/** The traits that each has over the other, or else how they differ. */
async function outcomeOf(...names) {
  const files = names.map((name) => ({ source: join(folder, name) }));
  const { isSame, advantages, differences } = await look(...files);
  if (!isSame) return differences.map(({ summary }) => summary).join();
  return [advantages.a, advantages.b].map((all) => all.map(({ trait }) => trait));
}

const BOTH_STAY = [
  expect.arrayContaining(['compression']),
  expect.arrayContaining(['compression']),
];

describeWith('ffmpeg', 'copies of a sound', () => {
  beforeAll(() => {
    folder = temporaryFolder();
    const tune = (pitch) => `0.2*sin(2*PI*${pitch}*(2+floor(mod(t*3\\,7)))*t)+0.02*random(0)`;
    write(`-f lavfi -i aevalsrc=${tune(110)}|${tune(165)}:d=5:s=22050`, {
      'a.flac': '-sample_fmt s16',
    });
    write('-i a.flac', {
      'a.mp3': '-b:a 64k',
      'a.wav': '',
      'coarse.mp3': '-b:a 24k',
      'mono.wav': '-ac 1',
      'start.flac': "-af volume=0:enable='lt(t,0.5)'",
      'end.flac': "-af volume=0:enable='gt(t,4.5)'",
      'swapped.flac': '-af pan=stereo|c0=c1|c1=c0',
    });
    write('-i a.mp3', {
      'decoded.wav': '',
      'finer.mp3': '-b:a 160k',
      'tagged.mp3': '-c copy -metadata title=Song',
      'telephone.wav': '-ac 1 -ar 8000',
    });
    write('-i coarse.mp3', { 'coarse.flac': '-sample_fmt s16' });
  });

  test.each([
    ['a.flac', 'a.wav', [[], []]],
    ['a.flac', 'a.mp3', [['compression'], []]],
    ['a.mp3', 'decoded.wav', [['compression'], []]],
    ['tagged.mp3', 'a.mp3', [['title'], []]],
    ['a.mp3', 'finer.mp3', BOTH_STAY],
    ['a.mp3', 'coarse.flac', BOTH_STAY],
    ['a.mp3', 'telephone.wav', [['compression', 'channels', 'samples a second'], ['compression']]],
    ['a.mp3', 'mono.wav', [['channels'], ['compression']]],
    ['a.mp3', 'start.flac', expect.stringMatching(/^differs from 0:00 /)],
    ['a.mp3', 'end.flac', expect.stringMatching(/^differs from 0:0[34] /)],
    ['a.flac', 'swapped.flac', expect.stringMatching(/^differs from 0:00 /)],
  ])('%s and %s', async (a, b, expected) => expect(await outcomeOf(a, b)).toEqual(expected));
});

describeWith('ffmpeg', 'copies of a video', () => {
  beforeAll(() => {
    folder = temporaryFolder();
    for (const second of [1, 2])
      writeFileSync(
        join(folder, `${second}.srt`),
        `1\n00:00:0${second},000 --> 00:00:03,000\nHello\n`,
      );
    const h264 = (crf, filter = 'null') => `-vf ${filter} -pix_fmt yuv420p -crf ${crf}`;
    const mark = "drawbox=80:100:2:6:white:fill:enable='between(t,1,2)'";
    write('-f lavfi -i mandelbrot=s=160x120:r=12,trim=end=3,noise=c0s=8:c0f=t', {
      'a.mp4': h264(18),
    });
    write('-i a.mp4', {
      'a.mkv': '-c copy',
      'coarse.mp4': h264(24),
      'grey.mp4': h264(10, 'hue=s=0'),
      'marked.mp4': h264(10, mark),
      'enlarged.mp4': h264(10, 'scale=320:240'),
      'lossless.mkv': '-c:v ffv1',
    });
    write('-i coarse.mp4', { 'finer.mp4': h264(8) });
    write('-i a.mp4 -i 1.srt -i 2.srt -f lavfi -i anoisesrc=d=3:r=8000:seed=1', {
      'early.mkv': '-map 0 -map 1 -c copy',
      'late.mkv': '-map 0 -map 2 -c copy',
      'sound.mkv': '-map 0 -map 3 -c:v copy -c:a flac',
      'dubbed.mkv': '-map 0 -map 3 -c:v copy -af areverse -c:a flac',
    });
  });

  test.each([
    ['a.mp4', 'a.mkv', [[], []]],
    ['a.mp4', 'coarse.mp4', [['compression'], []]],
    ['a.mp4', 'lossless.mkv', [['compression'], []]],
    ['coarse.mp4', 'finer.mp4', BOTH_STAY],
    ['a.mp4', 'enlarged.mp4', BOTH_STAY],
    ['a.mp4', 'grey.mp4', expect.stringMatching(/colour|^differs/)],
    ['a.mp4', 'marked.mp4', expect.stringMatching(/^differs from 0:01 /)],
    ['early.mkv', 'late.mkv', 'other subtitle times'],
    ['a.mkv', 'sound.mkv', 'other sound'],
    ['sound.mkv', 'dubbed.mkv', 'other sound'],
  ])('%s and %s', async (a, b, expected) => expect(await outcomeOf(a, b)).toEqual(expected));
});
