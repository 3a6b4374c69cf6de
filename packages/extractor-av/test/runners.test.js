import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import extractor, { createAvExtractor } from '@iscc-kit/extractor-av';
import wasm from '@iscc-kit/ffmpeg-wasm';
import { describeWith, isccError, repositoryRoot, temporaryFolder } from '@iscc-kit/testing';
import { AV1_VIDEO, noiseWave } from '@iscc-kit/testing/recordings';
import { extract, joined, make, PICTURE, PROGRAMS, save } from './media.js';

const PACKAGE = '@iscc-kit/ffmpeg-wasm';
const using = createAvExtractor({ wasm });
const sound = save('a.wav', noiseWave());
const inUse = async (one) =>
  (await one.requirements())
    .filter(({ provides }) => /in use/.test(provides))
    .map(({ name }) => name);

describe('with no program on PATH', () => {
  const { PATH } = process.env;
  beforeEach(() => void (process.env.PATH = ''));
  afterEach(() => void (process.env.PATH = PATH));

  test('the package is found, and named', async () => {
    const expected = { content: { mode: 'audio' }, warnings: [], decoder: PACKAGE };
    expect(await extract(sound)).toMatchObject(expected);
    expect(await inUse(extractor)).toEqual([PACKAGE]);
  });

  test('a codec that it lacks is named, with the remedy', async () => {
    expect(await extract(save('a.ivf', AV1_VIDEO))).toMatchObject({
      decoder: PACKAGE,
      metadata: { width: 32 },
      warnings: [{ code: 'TOOL_MISSING', message: expect.stringMatching(/"AV1".*install ffmpeg/) }],
    });
  });

  test('without the package too, the warning gives both remedies', async () => {
    const alone = temporaryFolder();
    for (const part of ['dist', 'package.json']) {
      cpSync(join(repositoryRoot, 'packages/extractor-av', part), join(alone, part), {
        recursive: true,
      });
    }
    mkdirSync(join(alone, 'node_modules/@iscc-kit'), { recursive: true });
    for (const name of ['codec', 'extractor-common', 'kernels', 'registry']) {
      symlinkSync(
        join(repositoryRoot, 'packages', name),
        join(alone, 'node_modules/@iscc-kit', name),
      );
    }
    const { default: bare } = await import(pathToFileURL(join(alone, 'dist/index.js')).href);
    const message = expect.stringMatching(
      / install ffmpeg".*npm install @iscc-kit\/ffmpeg-wasm.*GPL/,
    );
    expect(await extract(sound, { using: bare })).toEqual({
      mode: 'audio',
      warnings: [expect.objectContaining({ code: 'TOOL_MISSING', message })],
    });
    expect((await bare.requirements()).map(({ found }) => found)).toEqual([false, false, false]);
  });
});

test('a process that has used the package ends by itself', () => {
  const source = `import { extract } from ${JSON.stringify(new URL('media.js', import.meta.url))};
    console.log((await extract(${JSON.stringify(sound)})).decoder, process.getActiveResourcesInfo().filter((one) => /Timeout|Message/.test(one)));`;
  const env = { ...process.env, ISCC_FFMPEG: PACKAGE };
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', source], { env });
  expect(String(stdout)).toBe(`${PACKAGE} []\n`);
});

describeWith(PROGRAMS, 'beside the programs', () => {
  test('they come first, unless a setting asks for the package', async () => {
    expect([(await extract(sound)).decoder, await inUse(extractor)]).toEqual(['ffmpeg', PROGRAMS]);
    const asking = createAvExtractor({ ffmpeg: PACKAGE });
    expect((await extract(sound, { using: asking })).decoder).toBe(PACKAGE);
    expect(await inUse(asking)).toEqual([PACKAGE]);
  });

  test('it keeps the limit of pixels, also for a frame that comes later', async () => {
    const encode = (source) => make('a.h264', `${source} -pix_fmt yuv420p -preset ultrafast`);
    const growing = joined(encode(PICTURE), encode('-f lavfi -i testsrc=d=1:s=80x60'));
    const within = (pixels) => extract(growing, { using, limits: { pixels } });
    expect((await within(80 * 60)).content).toEqual((await extract(growing)).content);
    await expect(within(80 * 60 - 1)).rejects.toEqual(isccError('LIMIT_EXCEEDED', /"pixels"/));
  });

  test('a video of one frame has no content there either', async () => {
    const { warnings } = await extract(make('a.mp4', `${PICTURE} -frames 1`), { using });
    expect(warnings).toMatchObject([{ code: 'NO_CONTENT' }]);
  });

  test("sound whose channels can't be mixed is unsupported, and not damaged", async () => {
    const wide = noiseWave(30);
    wide.writeUInt16LE(15, 22);
    wide.writeUInt16LE(30, 32);
    for (const one of [extractor, using]) {
      await expect(extract(save('a.wav', wide), { using: one })).rejects.toEqual(
        isccError('UNSUPPORTED'),
      );
    }
  });
});
