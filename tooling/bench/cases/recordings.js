import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, inSeconds, race, theTime } from '../measure.js';
import { watchMemory } from '../memory.js';

const WITH_WASM = { ...process.env, ISCC_FFMPEG: '@iscc-kit/ffmpeg-wasm' };

const ffmpeg = (cwd, command) =>
  execFileSync('ffmpeg', `-v error -y ${command}`.split(' '), { cwd });

async function* beside(work, path, name, baseline) {
  const iscc = (env) => () => execFileSync(process.execPath, [BIN, '--bits', '256', path], { env });
  const { program, wasm, alone } = await race(
    { program: iscc(process.env), wasm: iscc(WITH_WASM), alone: baseline },
    3,
  );
  for (const [runner, ours] of Object.entries({ 'the program': program, WebAssembly: wasm })) {
    yield [
      `${work}, by ${runner}`,
      inSeconds(ours),
      `${name}: ${inSeconds(alone)}`,
      theTime(ours, alone),
    ];
  }
}

async function peakOf(path) {
  const child = spawn(process.execPath, [BIN, path], { env: WITH_WASM, stdio: 'ignore' });
  const [stop, [status]] = await Promise.all([watchMemory(child.pid), once(child, 'exit')]);
  if (status !== 0) throw new Error(`${path} can't be read.`);
  return { megabytes: Math.round(await stop()), size: Math.round(statSync(path).size / 1e6) };
}

export default async function* (folder) {
  const [song, film] = ['a.mp3', 'a.mp4'].map((name) => join(folder, name));
  ffmpeg(folder, '-f lavfi -i anoisesrc=d=60:c=pink:r=44100:seed=1 -ac 2 minute.mp3');
  ffmpeg(folder, '-stream_loop 29 -i minute.mp3 -c copy a.mp3');
  const fpcalc = () => spawnSync('fpcalc', ['-raw', '-signed', '-length', '0', song]).stdout;
  yield* beside('30 minutes of MP3', song, 'fpcalc', fpcalc);

  const pictures = 'testsrc2=d=20:s=1920x1080:r=25,noise=alls=8:allf=t:all_seed=1';
  ffmpeg(folder, `-f lavfi -i ${pictures} -preset veryfast -b:v 6M a.mp4`);
  const sign = () => ffmpeg(folder, '-i a.mp4 -vf fps=5,signature=filename=signed -f null -');
  yield* beside('20 seconds of 1080p', film, "ffmpeg's signature", sign);

  const peaks = [];
  for (const length of [2, 18, 175]) {
    ffmpeg(folder, `-f lavfi -i testsrc2=d=${length}:s=640x480:r=25 -c:v rawvideo raw.avi`);
    peaks.push(await peakOf(join(folder, 'raw.avi')));
  }
  const large = peaks.pop();
  for (const small of peaks) {
    yield [
      `Peak memory for a video of ${large.size} MB, by WebAssembly`,
      `${large.megabytes} MB`,
      `for ${small.size} MB: ${small.megabytes} MB`,
      `${(large.megabytes / small.megabytes).toFixed(2)}× the memory`,
    ];
  }
}
