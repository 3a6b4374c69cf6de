import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createAvExtractor } from '@iscc-kit/extractor-av';
import { describeWith, findProgram, isccError, temporaryFolder } from '@iscc-kit/testing';
import { extract, make, PICTURE, save, SOUND } from './media.js';

/** Runs `body` in a process of its own, where `read()` extracts the file at `path`. */
function inProcess(path, body, env) {
  const script = `import { readdirSync } from 'node:fs';
    import extractor from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    import { extract } from ${JSON.stringify(new URL('media.js', import.meta.url))};
    const read = (options) => extract(${JSON.stringify(path)}, options);
    const print = (value) => console.log(JSON.stringify(value));
    const onceBusy = (act) => setInterval(() => readdirSync(process.env.TMPDIR).length && act(), 1).unref();
    ${body}`;
  const options = { env: { ...process.env, ...env }, encoding: 'utf8', timeout: 60_000 };
  return JSON.parse(
    spawnSync(process.execPath, ['--input-type=module', '-e', script], options).stdout,
  );
}

test('without the programs, the warnings name the install commands', () => {
  const body = 'print([await read(), await extractor.requirements()])';
  const [result, requirements] = inProcess(save('a.mp3', 'x'), body, { PATH: '' });
  expect(result).toEqual({
    mode: 'audio',
    warnings: [/install ffmpeg/, /install \w*chromaprint/].map((command) => ({
      code: 'TOOL_MISSING',
      message: expect.stringMatching(command),
    })),
  });
  expect(requirements.map(({ found }) => found)).toEqual([false, false, false]);
});

test('a setting that points nowhere is an error', async () => {
  const using = createAvExtractor({ ffprobe: join(temporaryFolder(), 'none') });
  await expect(extract(save('a.mp3', 'x'), { using })).rejects.toEqual(
    isccError('INVALID_ARGUMENT', /"ffprobe"/),
  );
  expect(() => createAvExtractor({ ffmpeg: 1 })).toThrow(isccError('INVALID_ARGUMENT'));
});

test("a program that can't start is blamed, and the file isn't", async () => {
  const ffprobe = join(
    temporaryFolder({ ffprobe: '#!/bin/sh\necho "no libavcodec" >&2; exit 127' }),
    'ffprobe',
  );
  chmodSync(ffprobe, 0o755);
  await expect(
    extract(save('a.mp3', 'x'), { using: createAvExtractor({ ffprobe }) }),
  ).rejects.toEqual(isccError('PLUGIN_FAILED', /ffprobe .* doesn't work \(no libavcodec\)/));
});

describeWith(['ffmpeg', 'ffprobe', 'fpcalc'], 'running the programs', () => {
  const sound = make('a.wav', SOUND);
  const video = make('a.avi', PICTURE);

  test('variables stand in for PATH', () => {
    const env = {
      PATH: '',
      ISCC_FFMPEG: findProgram('ffmpeg'),
      ISCC_FPCALC: findProgram('fpcalc'),
    };
    expect(inProcess(sound, 'print((await read()).content.mode)', env)).toBe('audio');
  });

  test('an fpcalc that quits at once is an error and no hang', async () => {
    const using = createAvExtractor({ fpcalc: findProgram('false') });
    const long = make('long.wav', `${SOUND} -ar 192000`);
    await expect(extract(long, { using })).rejects.toEqual(isccError('PLUGIN_FAILED', /fpcalc/));
  });

  test.each(['-i.wav', 'concat:a|b.wav', "a %d 'b' $(c).wav"])(
    'the name %s is only a name',
    async (name) => {
      expect((await extract(save(name, readFileSync(sound)))).content.mode).toBe('audio');
    },
  );

  test.each([
    ['a concat file', 'ffconcat version 1.0\nfile a.wav\n'],
    ['a playlist', '#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXTINF:6,\na.wav\n#EXT-X-ENDLIST\n'],
  ])("%s can't pull in another file", async (_, list) => {
    const folder = temporaryFolder({ 'list.m3u8': list, 'a.wav': readFileSync(sound) });
    await expect(extract(join(folder, 'list.m3u8'))).rejects.toEqual(isccError('UNSUPPORTED'));
  });

  test('a frame has a limit of pixels', async () => {
    expect((await extract(video, { limits: { pixels: 64 * 48 } })).content.frames).toHaveLength(30);
    const large = make('large.mp4', '-f lavfi -i color=s=2000x2000 -frames 1 -preset ultrafast');
    for (const path of [video, large]) {
      await expect(extract(path, { limits: { pixels: 64 * 48 - 1 } })).rejects.toEqual(
        isccError('LIMIT_EXCEEDED', /"pixels"/),
      );
    }
  });

  test.each([
    ['the end', 'print((await read()).mode)', 'video'],
    ['an exit', "onceBusy(() => process.exit(print('exit'))); await read()", 'exit'],
    [
      'an abort',
      'const stop = new AbortController(); onceBusy(() => stop.abort());' +
        'await read({ signal: stop.signal }).catch(({ code }) => print(code))',
      'ABORTED',
    ],
  ])('no temporary file is left after %s', (_, body, printed) => {
    const TMPDIR = temporaryFolder();
    expect(inProcess(video, body, { TMPDIR })).toBe(printed);
    expect([readdirSync(TMPDIR), readdirSync(dirname(video))]).toEqual([[], ['a.avi']]);
  });
});
