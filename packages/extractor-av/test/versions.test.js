/** The files are written by the ffmpeg on PATH, and CI runs this with 5.1 and with 9. */
import { readFileSync } from 'node:fs';
import { createAvExtractor } from '@iscc-kit/extractor-av';
import wasm from '@iscc-kit/ffmpeg-wasm';
import { describeWith, findProgram, seededBytes, testWith } from '@iscc-kit/testing';
import { withCleanAperture } from '@iscc-kit/testing/recordings';
import { extract, fileOf, joined, make, PICTURE, PROGRAMS, save, script, SOUND } from './media.js';

const [program, reference] = [createAvExtractor(), createAvExtractor({ wasm })];

async function contentOf(path, using) {
  const { content, warnings } = await extract(path, { using });
  return { values: Array.from(content.fingerprint ?? content.frames, String), warnings };
}

describeWith(PROGRAMS, 'the program', () => {
  const film = `${PICTURE} ${SOUND} -t 3 -pix_fmt yuv420p -c:v libx264 -preset ultrafast`;

  test.each([
    ['a.mka', `${SOUND} -c:a aac`],
    ['a.mka', `${SOUND} -c:a libmp3lame`],
    ['a.mka', `${SOUND} -c:a ac3`],
    ['a.webm', `${SOUND} -c:a libopus`],
    // At this length, the padding of the last frame gives one more value.
    ['a.m4a', `${SOUND} -t 5.81`],
    ['a.mkv', `${film} -c:a aac`],
    ['a.mp4', `${film} -x264-params crop-rect=16,0,0,0`],
  ])("gives the WebAssembly's content for %s by %s", async (name, command) => {
    const path = make(name, command);
    expect(await contentOf(path, program)).toEqual(await contentOf(path, reference));
  });

  test("gives the WebAssembly's content for a MOV with a clean aperture", async () => {
    const path = save(
      'a.mov',
      withCleanAperture(readFileSync(make('a.mov', `${film} -an`)), 48, 40),
    );
    expect(await contentOf(path, program)).toEqual(await contentOf(path, reference));
  });

  test("gives the WebAssembly's content for chained Vorbis", async () => {
    const path = joined(
      ...[3, 4].map((seconds) => make('a.ogg', `${SOUND} -t ${seconds} -c:a libvorbis`)),
    );
    expect(await contentOf(path, program)).toEqual(await contentOf(path, reference));
  });

  testWith('linux').each([58, 64])(
    'with libavformat %i leaves the file to the WebAssembly',
    async (major) => {
      const ffprobe = script(
        `${findProgram('ffprobe')} "$@" | sed 's/"major": [0-9]*/"major": ${major}/'`,
      );
      const { decoder, content } = await extract(make('a.wav', SOUND), {
        using: createAvExtractor({ ffprobe }),
      });
      expect([decoder, content.mode]).toEqual(['@iscc-kit/ffmpeg-wasm', 'audio']);
    },
  );

  testWith('linux')('is started again if a signal has stopped it', async () => {
    const ffmpeg = script(`[ -e "$0.once" ] && exec ffmpeg "$@"; touch "$0.once"; exit 255`);
    const path = make('a.wav', SOUND);
    expect(await contentOf(path, createAvExtractor({ ffmpeg }))).toEqual(
      await contentOf(path, program),
    );
  });

  const lyrics = `LYRICSBEGINLYR00300${'la '.repeat(100)}`;
  const oldTag = `TAG${'\0'.repeat(125)}`;
  test.each([
    ['Lyrics3 2', `${lyrics}${String(lyrics.length).padStart(6, '0')}LYRICS200${oldTag}`],
    ['Lyrics3 1', `${lyrics}LYRICSEND${oldTag}`],
    ['zeros', '\0'.repeat(3000)],
    ['spaces and a tag', ' '.repeat(300) + oldTag],
  ])('reads an MP3 that ends in %s as if it did not', async (_, end) => {
    const plain = make('a.mp3', SOUND);
    const padded = save('a.mp3', Buffer.concat([readFileSync(plain), Buffer.from(end)]));
    expect(await contentOf(padded, program)).toEqual({
      ...(await contentOf(plain, program)),
      warnings: [],
    });
  });

  test.each(['\0\0\x01\xba', 'FLV\x01', 'FWS\x05'])(
    'calls no file damaged for starting with %j',
    async (start) => {
      const bytes = Buffer.concat([Buffer.from(start, 'latin1'), seededBytes('weak', 3000)]);
      const mediaType = await program.sniff(fileOf(bytes));
      const { content, warnings } = await extract(save('a', bytes), { mediaType });
      expect([content, warnings.length]).toEqual([undefined, 1]);
    },
  );
});
