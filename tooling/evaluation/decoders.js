/** Our Chromaprint against fpcalc, and ffmpeg as WebAssembly against the program. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare } from '@iscc-kit/codec';
import { createAvExtractor } from '@iscc-kit/extractor-av';
import wasm from '@iscc-kit/ffmpeg-wasm';
import { createIscc, findPlugins, withExtraction } from 'iscc-kit';
import { withCleanAperture } from '@iscc-kit/testing/recordings';
import { table } from './report.js';
import { CACHE, filesOf } from './sources.js';

const plugins = await findPlugins();
const KITS = {
  program: createIscc({ plugins }),
  WebAssembly: createIscc({ plugins: [...plugins, createAvExtractor({ wasm })] }),
};

function fpcalc(path) {
  const args = ['-raw', '-signed', '-plain', '-length', '0', path];
  return String(spawnSync('fpcalc', args).stdout).split(',').map(Number);
}

async function fingerprints() {
  const music = {
    'Ogg Vorbis': filesOf('singularity-music', /\.ogg$/),
    MP3: filesOf('asc-music', /\.mp3$/),
  };
  const rows = [];
  for (const [format, paths] of Object.entries(music)) {
    const expected = paths.map(fpcalc);
    for (const [runner, kit] of Object.entries(KITS)) {
      let differing = 0;
      for (const [at, path] of paths.entries()) {
        const ours = await withExtraction(kit, path, {}, ({ content }) => content.fingerprint);
        differing += Math.abs(ours.length - expected[at].length);
        differing += expected[at].filter((value, index) => value !== (ours[index] ?? value)).length;
      }
      rows.push([`${paths.length} in ${format}`, runner, expected.flat().length, differing]);
    }
  }
  return table(['Tracks', 'ffmpeg as', "fpcalc's values", 'Ours that differ'], rows);
}

/** ffmpeg's options, and last the extension. The ffmpeg on PATH writes them, so put the newest there. */
const ENCODINGS = {
  audio:
    'mp3;mp2;m4a;opus;ogg;flac;wav;wma;ac3;eac3;wv;aiff;-c:a alac m4a;-ac 6 m4a;-ar 8000 wav;' +
    '-c:a aac mka;-c:a libmp3lame mka;-c:a ac3 mka;-c:a libvorbis mka;-c:a libopus webm',
  video: [
    'mp4;-c:v libx265 -x265-params log-level=0 mp4;-c:v libvpx webm;-deadline realtime webm;avi;mpg;ts',
    'wmv;flv;ogv;-c:v mjpeg avi;-c:v ffv1 mkv;-c:v prores mov;-pix_fmt yuv420p10le mp4;-c:v png mov',
    '-c:v libsvtav1 mkv;-x264-params crop-rect=16,8,16,8 mp4;-pix_fmt yuv420p cropped.mov',
  ].join(';'),
};

async function codes(folder) {
  const sources = {
    audio: filesOf('singularity-music', /\.ogg$/).slice(0, 3),
    video: filesOf('opencv-doc', /data\/(Megamind|tree|vtest)\.avi$/),
  };
  const rows = [];
  for (const [mode, recipes] of Object.entries(ENCODINGS)) {
    const outcomes = [];
    for (const recipe of recipes.split(';')) {
      const options = recipe.split(' ');
      const path = join(folder, `clip.${options.pop()}`);
      const cut = mode === 'audio' ? '-t 30' : '-t 5 -an -s 320x240 -r 25';
      for (const source of sources[mode]) {
        const args = ['-y', '-i', source, ...cut.split(' '), ...options, path];
        execFileSync('ffmpeg', args, { stdio: 'ignore' });
        if (path.endsWith('cropped.mov'))
          writeFileSync(path, withCleanAperture(readFileSync(path), 280, 200));
        const [ours, theirs] = await Promise.all(
          Object.values(KITS).map((kit) => kit.identify(path, { bits: 256 })),
        );
        const unit = compare(ours, theirs).units.find(({ mainType }) => mainType === 'CONTENT');
        if (unit?.distance !== 0) outcomes.push(`${recipe}: ${unit?.distance ?? 'no code'}`);
      }
    }
    const count = recipes.split(';').length * sources[mode].length;
    rows.push([mode, count, count - outcomes.length, outcomes.join('; ')]);
  }
  return table(['Kind', 'Clips', 'Equal at 256 bits', 'The bits that differ in the rest'], rows);
}

export async function reportOnDecoders() {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'clips-'));
  try {
    return `${await fingerprints()}\n\n${await codes(folder)}`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
