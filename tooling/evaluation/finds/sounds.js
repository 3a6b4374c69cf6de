/** Writes one half of the pieces of music as works, with excerpts of them. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { seeded, times } from '../samples.js';
import { isHeldOut } from '../score.js';
import { CACHE, filesOf } from '../sources.js';

const EXCERPTS = 20;

/** The seconds of an excerpt, and ffmpeg's options with the extension. */
const USES = {
  'Ten seconds, MP3 at 64 kbit/s': [10, '-b:a 64k mp3'],
  'Ten seconds, AAC at 64 kbit/s': [10, '-b:a 64k -aac_coder fast m4a'],
  'Ten seconds, Opus at 64 kbit/s': [10, '-b:a 64k -compression_level 2 opus'],
  'Six seconds, MP3 at 64 kbit/s': [6, '-b:a 64k mp3'],
};

const run = (program, options) => execFileSync(program, ['-v', 'error', ...options]).toString();
const secondsOf = (path) =>
  Number(run('ffprobe', [...'-show_entries format=duration -of csv=p=0'.split(' '), path]));

/** As `writePictures`. A query has its `start` in the work too. */
export function writeSounds({ tune, cached }) {
  const root = join(CACHE, `sounds-${tune ? 'tuning' : 'held-out'}`);
  const index = join(root, 'index.json');
  if (cached && existsSync(index)) return JSON.parse(readFileSync(index, 'utf8'));
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root);
  const pieces = [...filesOf('singularity-music', /\.ogg$/), ...filesOf('asc-music', /\.mp3$/)];
  const works = pieces
    .filter((path) => isHeldOut({ work: basename(path) }) !== tune)
    .map((path) => ({ path, title: 'Music' }));
  const queries = works.flatMap(({ path: piece }) => {
    const length = secondsOf(piece);
    return Object.entries(USES).flatMap(([title, [seconds, recipe]]) =>
      times(EXCERPTS, (at) => {
        const name = `${basename(piece)} ${title} ${at}`.replaceAll(/\W+/g, '-');
        const start = Number(((length - seconds) * seeded(name).random()).toFixed(3));
        const options = recipe.split(' ');
        const path = join(root, `${name}.${options.pop()}`);
        run('ffmpeg', [
          '-ss',
          `${start}`,
          '-t',
          `${seconds}`,
          '-i',
          piece,
          '-vn',
          ...options,
          path,
        ]);
        return { path, title, shows: [piece], start };
      }),
    );
  });
  writeFileSync(index, JSON.stringify({ works, queries }));
  return { works, queries };
}
