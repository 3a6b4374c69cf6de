import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createAvExtractor } from '@iscc-kit/extractor-av';
import { describeWith, findProgram, isccError, temporaryFolder, testWith } from '@iscc-kit/testing';
import { extract, make, PICTURE, PROGRAMS, save, script, SOUND } from './media.js';

/** Runs `body` in a process of its own, where `read()` extracts the file at `path`. */
function inProcess(path, body, env) {
  const source = `import { readdirSync } from 'node:fs';
    import extractor from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    import { extract } from ${JSON.stringify(new URL('media.js', import.meta.url))};
    const read = (options) => extract(${JSON.stringify(path)}, options);
    const print = (value) => console.log(JSON.stringify(value));
    const onceBusy = (act) => setInterval(() => readdirSync(process.env.TMPDIR).length && act(), 1).unref();
    ${body}`;
  const options = { env: { ...process.env, ...env }, encoding: 'utf8', timeout: 60_000 };
  return JSON.parse(
    spawnSync(process.execPath, ['--input-type=module', '-e', source], options).stdout,
  );
}

test('a setting that points nowhere is an error', async () => {
  const using = createAvExtractor({ ffprobe: join(temporaryFolder(), 'none') });
  await expect(extract(save('a.mp3', 'x'), { using })).rejects.toEqual(
    isccError('INVALID_ARGUMENT', /"ffprobe"/),
  );
  expect(() => createAvExtractor({ ffmpeg: 1 })).toThrow(isccError('INVALID_ARGUMENT'));
});

testWith('linux')("a program that can't start is blamed, and the file isn't", async () => {
  const ffprobe = script('echo "no libavcodec" >&2; exit 127');
  await expect(
    extract(save('a.mp3', 'x'), { using: createAvExtractor({ ffmpeg: ffprobe, ffprobe }) }),
  ).rejects.toEqual(isccError('PLUGIN_FAILED', /ffprobe .* doesn't work \(no libavcodec\)/));
});

describeWith([...PROGRAMS, 'linux'], 'running the programs', () => {
  const sound = make('a.wav', SOUND);
  const video = make('a.avi', PICTURE);

  test('variables stand in for PATH', () => {
    const env = {
      PATH: '',
      ISCC_FFMPEG: findProgram('ffmpeg'),
      ISCC_FPCALC: '/none',
    };
    expect(inProcess(sound, 'print((await read()).decoder)', env)).toBe('ffmpeg');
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

  test.each([
    ['the filter "no_signature"', video, 's/signature=/no_signature=/'],
    ['the encoder "no_pcm"', sound, 's/^pcm_s16le$/no_pcm/'],
  ])('an ffmpeg that lacks %s gives a warning', async (what, path, edit) => {
    const ffmpeg = script(
      `for word; do shift; set -- "$@" "$(printf %s "$word" | sed '${edit}')"; done; exec ffmpeg "$@"`,
    );
    const result = await extract(path, { using: createAvExtractor({ ffmpeg }) });
    expect(result).not.toHaveProperty('content');
    expect(result).toMatchObject({
      metadata: { duration: 6 },
      warnings: [{ code: 'TOOL_MISSING', message: expect.stringContaining(what) }],
    });
  });

  test('an ffmpeg that lacks a decoder or a demuxer gives a warning', async () => {
    const ffmpeg = script(
      `[ "$1" = -version ] || ! echo '[fatal] Decoder (codec mpeg4) not found for input stream' >&2`,
    );
    const ffprobe = script(
      `[ "$1" = -version ] || [ "$2" = -demuxers ] || ! echo '[error] Invalid data found' >&2`,
    );
    for (const [settings, what] of [
      [{ ffmpeg }, 'a decoder for "mpeg4"'],
      [{ ffprobe }, 'the demuxer "avi"'],
    ]) {
      const options = { using: createAvExtractor(settings), mediaType: 'video/x-msvideo' };
      expect((await extract(video, options)).warnings).toMatchObject([
        {
          code: 'TOOL_MISSING',
          reason: expect.stringContaining(what),
          remedy: 'Install a full build of ffmpeg',
        },
      ]);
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
