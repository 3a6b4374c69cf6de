/** Clips that ffmpeg cuts from longer recordings, and re-encodes. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ORIGINAL, sampleOf, times } from '../samples.js';
import { CACHE, filesOf } from '../sources.js';

const ffmpeg = (input, options, output) =>
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...input, '-threads', '1', ...options, output]);

/** A change is ffmpeg's options, and last the extension. */
async function* clips(cuts, master, changes) {
  const folder = mkdtempSync(join(CACHE, 'clips-'));
  const make = (input, name, recipe) => {
    const options = recipe.split(' ');
    const path = join(folder, `${name}.${options.pop()}`);
    ffmpeg(input, options, path);
    return path;
  };
  try {
    for (const { input, alone, ...work } of cuts) {
      const original = make(input, 'original', master);
      yield sampleOf(work, ORIGINAL, original, { v1: false });
      for (const [change, recipe] of alone ? [] : Object.entries(changes)) {
        yield sampleOf(work, change, make(['-i', original], 'changed', recipe), { v1: false });
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function audio() {
  const cuts = filesOf('singularity-music', /music\/[^/]*\.ogg$/).flatMap((path) =>
    times(3, (at) => ({
      work: `${basename(path)} ${at}`,
      family: basename(path),
      input: ['-ss', `${20 + 30 * at}`, '-t', '20', '-i', path],
      alone: at > 0,
    })),
  );
  return clips(cuts, '-ac 1 -ar 22050 wav', {
    'MP3, 64 kbit/s': '-b:a 64k mp3',
    'Vorbis, quality 0': '-q:a 0 ogg',
    'Half the volume': '-af volume=0.5 flac',
    'First second cut': '-ss 1 wav',
  });
}

export function video() {
  const films = filesOf('opencv-doc', /data\/(Megamind|tree|vtest)\.avi$/).map((path) => ({
    work: basename(path),
    input: ['-t', '6', '-i', path, '-vf', 'scale=320:240'],
  }));
  const pans = filesOf('mate-backgrounds', /nature\/.*\.jpg$/).map((path) => ({
    work: basename(path),
    input: [
      '-i',
      path,
      '-vf',
      'scale=640:400,loop=59:1,setpts=N/10/TB,crop=320:240:5*n:2*n',
      '-r',
      '10',
    ],
  }));
  return clips([...films, ...pans], '-an -pix_fmt yuv420p -preset ultrafast -crf 18 mp4', {
    'H.264, CRF 32': '-preset ultrafast -crf 32 mp4',
    'MPEG-4 in AVI': '-q:v 6 avi',
    'Resized to 50%': '-vf scale=160:120 -preset ultrafast mp4',
    'First second cut': '-ss 1 -preset ultrafast mp4',
  });
}
