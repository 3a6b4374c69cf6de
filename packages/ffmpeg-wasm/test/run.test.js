import { statSync, truncateSync, appendFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import wasm, { createFfmpegWasm } from '@iscc-kit/ffmpeg-wasm';
import { isccError, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { noiseWave } from '@iscc-kit/testing/recordings';
import { BINARY_BYTES } from '../dist/browser/host.js';

const BYTES = seededBytes('input', 3_000_001);
const fileWith = (bytes) => join(temporaryFolder({ input: bytes }), 'input');
const copying = (from, to = 'pipe:1') => `-f u8 -i ${from} -c copy -f u8 ${to}`;
const ENDLESS = '-f lavfi -i anullsrc -f s16le pipe:1';

async function run(args, { using = wasm, ...command } = {}) {
  const [output, log] = [[], []];
  const outcome = await using.run({
    program: 'ffmpeg',
    args: `-v error ${args}`.split(' '),
    input: command.input ?? fileWith(BYTES),
    signal: new AbortController().signal,
    onLine: (line) => log.push(line),
    onOutput: (bytes) => output.push(bytes),
    ...command,
  });
  return { ...outcome, output: Buffer.concat(output), log };
}

test('the input comes through whole, to the output or a file, in runs side by side', async () => {
  const [piped, filed] = await Promise.all([
    run(copying(wasm.inputPath)),
    run(copying(wasm.inputPath, 'copy'), { writes: 'copy' }),
  ]);
  expect([piped.status, piped.log, piped.output.equals(BYTES)]).toEqual([0, [], true]);
  expect(BYTES.equals(filed.written)).toBe(true);
});

test('it seeks past 4 GiB, and reads only what it needs', async () => {
  const input = fileWith('');
  truncateSync(input, 5 * 2 ** 30);
  appendFileSync(input, 'the end');
  const reads = [];
  const using = createFfmpegWasm({ onProgress: (progress) => reads.push(progress) });
  const { output } = await run(copying(`subfile,,start,${5 * 2 ** 30},end,0,,:${wasm.inputPath}`), {
    input,
    using,
  });
  expect(String(output)).toBe('the end');
  expect(reads).toEqual([{ phase: 'decode', done: 5 * 2 ** 30, total: 5 * 2 ** 30 + 7 }]);
});

test.each(['ffmpeg', 'ffprobe'])(
  '%s can open no other file, not even one of a former run',
  async (program) => {
    await run(copying(wasm.inputPath, '/left'));
    for (const path of [fileWith('secret'), '/left']) {
      const { status, log } = await run(`-f u8 -i ${path}`, { program });
      expect([status, log]).toEqual([1, [`${path}: No such file or directory`]]);
    }
  },
);

test("ffprobe's exit over a decoder that won't open is a status, and no crash", async () => {
  const wma = noiseWave();
  wma.writeUInt16LE(0x161, 20);
  wma.writeUInt16LE(0, 32);
  const { status, log } = await run(`-v warning ${wasm.inputPath}`, {
    program: 'ffprobe',
    input: fileWith(wma),
  });
  expect([status, log.at(-1)]).toEqual([1, 'Could not open codec for input stream 0']);
});

test("the caller's thread goes on, and can abort", async () => {
  const stop = new AbortController();
  let pieces = 0;
  const running = run(ENDLESS, { signal: stop.signal, onOutput: () => pieces++ });
  while (pieces < 40) await setImmediate();
  stop.abort();
  await expect(running).rejects.toEqual(isccError('ABORTED'));
  await expect(run(ENDLESS, { signal: stop.signal })).rejects.toEqual(isccError('ABORTED'));
  expect((await run('-version')).status).toBe(0);
});

test('an input that is gone or shrinks is unreadable', async () => {
  const gone = run(copying(wasm.inputPath), { input: join(temporaryFolder(), 'none') });
  await expect(gone).rejects.toEqual(isccError('FILE_UNREADABLE', /ENOENT/));
  // The worker waits for its output to be taken, so it can't be at the end by then.
  const input = fileWith(BYTES);
  const shrinking = run(copying(wasm.inputPath), { input, onOutput: () => truncateSync(input) });
  await expect(shrinking).rejects.toEqual(isccError('FILE_UNREADABLE', /shorter/));
});

test("a browser's progress counts towards the size of the pinned file", () => {
  const path = createRequire(import.meta.url).resolve('@ffmpeg/core/wasm');
  expect(BINARY_BYTES).toBe(statSync(path).size);
});
