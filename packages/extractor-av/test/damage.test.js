import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import extractor from '@iscc-kit/extractor-av';
import { describeWith, isccError, useQuickFfmpeg } from '@iscc-kit/testing';
import { extract, joined, make, PICTURE, prepare, PROGRAMS, save, SOUND } from './media.js';

useQuickFfmpeg();

const UNCERTAIN = { content: expect.anything(), warnings: [{ code: 'CONTENT_UNCERTAIN' }] };
const WHOLE = { content: expect.anything(), warnings: [] };
const read = (bytes) => extract(save('file', bytes));

/** Has ffmpeg write a file, checks that it is read whole, and returns its bytes. */
async function wholeFile(extension, mediaType, command) {
  const path = make(`a.${extension}`, command);
  const bytes = readFileSync(path);
  expect(extractor.mediaTypes).toContain(extractor.sniff({ head: bytes }));
  expect(await extract(path)).toMatchObject({
    mediaType,
    content: { mode: command.startsWith(SOUND) ? 'audio' : 'video' },
    metadata: { duration: 6 },
    warnings: [],
  });
  return bytes;
}

const WITH_LENGTH = [
  ['mp3', 'audio/mpeg', `${SOUND} -id3v2_version 0`],
  ['m4a', 'audio/mp4', `${SOUND} -movflags faststart`],
  ['mp4', 'audio/mp4', SOUND],
  ['wma', 'audio/x-ms-wma', SOUND],
  ['flv', 'video/x-flv', PICTURE],
  ['flac', 'audio/flac', SOUND],
  ['wav', 'audio/wav', SOUND],
  ['webm', 'audio/webm', SOUND],
  ['mov', 'video/quicktime', `${PICTURE} -movflags faststart`],
  ['mkv', 'video/matroska', PICTURE],
  ['avi', 'video/x-msvideo', PICTURE],
  ['rm', 'application/vnd.rn-realmedia', PICTURE],
];
const WITHOUT_LENGTH = [
  ['mp3', 'audio/mpeg', `${SOUND} -write_xing 0`],
  ['aac', 'audio/aac', SOUND],
  ['ogg', 'audio/ogg', SOUND],
  ['ogv', 'video/ogg', PICTURE],
  ['ts', 'video/mp2t', PICTURE],
];
const WITH_LAST_FRAME = [
  ['a.flac', SOUND],
  ['a.tta', SOUND],
  ['a.wav', SOUND],
  ['a.wma', SOUND],
  ['a.mp4', `${PICTURE} -movflags faststart`],
  ['a.mkv', PICTURE],
];

describeWith(PROGRAMS, 'files that are cut off', () => {
  beforeAll(() => {
    const kinds = [...WITH_LENGTH, ...WITHOUT_LENGTH];
    prepare([...kinds.map(([type, , command]) => [`a.${type}`, command]), ...WITH_LAST_FRAME]);
  });

  test.each(WITH_LENGTH)('a .%s of type %s that lacks a fifth is refused', async (...kind) => {
    const bytes = await wholeFile(...kind);
    await expect(read(bytes.subarray(0, bytes.length * 0.8))).rejects.toEqual(
      isccError('FILE_DAMAGED'),
    );
  });

  test.each(WITHOUT_LENGTH)(
    'a .%s of type %s states no length, so it gets a warning',
    async (...kind) => {
      const bytes = await wholeFile(...kind);
      expect(await read(bytes.subarray(0, bytes.length * 0.8))).toMatchObject(UNCERTAIN);
    },
  );

  test.each(WITH_LAST_FRAME)('%s with a cut last frame gets a warning', async (name, command) => {
    expect(await read(readFileSync(make(name, command)).subarray(0, -150))).toMatchObject(
      UNCERTAIN,
    );
  });

  test('an Opus stream that was joined late and left within a page gets a warning', async () => {
    const pages = readFileSync(make('a.opus', SOUND), 'latin1').split(/(?=OggS)/);
    const rip = pages.toSpliced(2, 2).join('').slice(0, -150);
    expect(await read(Buffer.from(rip, 'latin1'))).toMatchObject(UNCERTAIN);
  });

  test('an AVI that lacks only a part of its index is whole', async () => {
    expect(await read(readFileSync(make('a.avi', PICTURE)).subarray(0, -150))).toMatchObject(WHOLE);
  });
});

/** Gives a page of Ogg the checksum of its bytes. */
function sealed(page) {
  let sum = 0;
  for (const byte of page.fill(0, 22, 26)) {
    sum ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? 0x04c1_1db7 : 0);
  }
  page.writeInt32LE(sum, 22);
  return page;
}

function oggWithSkeleton() {
  const sound = readFileSync(make('a.ogg', SOUND));
  const page = Buffer.alloc(28 + 80);
  page.write('OggS\0\x02');
  page.set([1, 80], 26);
  page.write('fishead\0\x04', 28);
  page.writeUInt32LE(page.length + sound.length, 28 + 64);
  return Buffer.concat([sealed(page), sound]);
}

function oggFlacWithCount() {
  const bytes = readFileSync(make('a.oga', `${SOUND} -c:a flac -frame_size 2304`));
  bytes.writeUInt32BE(6 * 22_050, bytes.indexOf('fLaC') + 22);
  sealed(bytes.subarray(0, bytes.indexOf('OggS', 4)));
  return bytes;
}

const tagged = (name, options, milliseconds = 6000) =>
  readFileSync(make(name, `${SOUND} ${options} -metadata TLEN=${milliseconds}`));

describeWith(PROGRAMS, 'lengths that ffmpeg does not go by', () => {
  test.each([
    ['an Ogg Skeleton', oggWithSkeleton],
    ['the header of FLAC in Ogg', oggFlacWithCount],
    ['the tag of an MP3', () => tagged('a.mp3', '-write_xing 0')],
    ['the tag of an AAC', () => tagged('a.aac', '-write_id3v2 1')],
  ])('%s tells a large loss from a small one', async (_, build) => {
    const bytes = build();
    expect(await read(bytes)).toMatchObject(WHOLE);
    expect(await read(bytes.subarray(0, -30))).toMatchObject(UNCERTAIN);
    await expect(read(bytes.subarray(0, bytes.length * 0.7))).rejects.toEqual(
      isccError('FILE_DAMAGED'),
    );
  });

  test.each([oggWithSkeleton, oggFlacWithCount])('%p shows a cut between pages', async (build) => {
    const bytes = build();
    const cut = bytes.subarray(0, bytes.lastIndexOf('OggS', bytes.length * 0.7));
    await expect(read(cut)).rejects.toEqual(isccError('FILE_DAMAGED'));
  });

  test('an Ogg Skeleton shows a cut that is filled up with zeros', async () => {
    const bytes = oggWithSkeleton();
    const filled = bytes.fill(0, bytes.lastIndexOf('OggS', bytes.length * 0.7));
    await expect(read(filled)).rejects.toEqual(isccError('FILE_DAMAGED'));
  });

  test('a tag that an editor left too long is no damage', async () => {
    expect(await read(tagged('a.mp3', '-write_xing 0', 60_000))).toMatchObject(WHOLE);
  });
});

describeWith(PROGRAMS, 'misstated sizes', () => {
  const wav = readFileSync(make('a.wav', SOUND));
  const dataSizeAt = wav.indexOf('data') + 4;
  const dataSize = wav.readUInt32LE(dataSizeAt);

  test.each([
    ['an unknown length', 0xffff_ffff, 0xffff_ffff, WHOLE],
    ['2 GiB', 0x8000_0024, 0x8000_0000, WHOLE],
    ['too large a file', 2 * wav.length, dataSize, WHOLE],
    ['too many samples for its file', wav.length - 8, 2 * dataSize, WHOLE],
    ['too few samples', 200_036, 200_000, UNCERTAIN],
  ])('a WAV that states %s', async (_, riff, data, expected) => {
    const bytes = Buffer.from(wav);
    bytes.writeUInt32LE(riff, 4);
    bytes.writeUInt32LE(data, dataSizeAt);
    expect(await read(bytes)).toMatchObject(expected);
  });

  test.each(['avi', 'rm'])('%s written to a pipe is whole', async (format) => {
    const bytes = execFileSync('ffmpeg', `-v error ${PICTURE} -f ${format} -`.split(' '));
    expect(await read(bytes)).toMatchObject({ ...WHOLE, metadata: { duration: 6 } });
  });

  test('an AIFF with the placeholders of SoX is whole', async () => {
    const bytes = readFileSync(make('a.aiff', SOUND));
    bytes.writeUInt32BE(0x7f00_0050, 4);
    bytes.writeUInt32BE(0x3f80_0000, bytes.indexOf('COMM') + 10);
    bytes.writeUInt32BE(0x7f00_0008, bytes.indexOf('SSND') + 4);
    expect(await read(bytes)).toMatchObject({ ...WHOLE, metadata: { duration: 6 } });
  });

  test.each(['aiff', 'w64'])('%s written to a pipe is no damage', async (format) => {
    const bytes = execFileSync('ffmpeg', `-v error ${SOUND} -f ${format} -`.split(' '));
    // Whether ffmpeg reads it depends on its version.
    const outcome = await read(bytes).then(
      ({ warnings }) => warnings,
      ({ code }) => code,
    );
    expect([[], 'UNSUPPORTED']).toContainEqual(outcome);
  });

  test('a WAV with another joined to it gets a warning', async () => {
    const path = save('a.wav', wav);
    expect(await extract(joined(path, path))).toMatchObject(UNCERTAIN);
  });
});

describeWith(PROGRAMS, 'flaws within a file', () => {
  test('a flaw that the decoder gets past gives a warning', async () => {
    const bytes = readFileSync(make('a.avi', PICTURE));
    const at = bytes.indexOf('00dc', bytes.indexOf('movi')) + 300;
    expect(await read(bytes.fill(0, at, at + 300))).toMatchObject(UNCERTAIN);
  });

  test('a video with most frames bad, but none missing for long, gets a warning', async () => {
    const bytes = readFileSync(make('a.mov', `${PICTURE} -c:v png`));
    for (let at = 0, frame = 0; (at = bytes.indexOf('\x89PNG', at + 1, 'latin1')) > 0; frame++) {
      if (frame % 5 > 0) bytes[at] = 0;
    }
    expect(await read(bytes)).toMatchObject(UNCERTAIN);
  });

  test.each([
    ['a.mkv', `${PICTURE} -g 10 -cluster_time_limit 400`],
    ['a.ogg', SOUND],
  ])('%s with a hole is refused', async (name, command) => {
    const bytes = readFileSync(make(name, command));
    await expect(read(bytes.fill(0, bytes.length >> 1, (bytes.length * 3) >> 2))).rejects.toEqual(
      isccError('FILE_DAMAGED', /only .* of 6.0 seconds/),
    );
  });

  test('a broken cover takes nothing from the sound', async () => {
    const cover = '-f lavfi -i testsrc=d=1:r=1:s=64x48 -map 0 -map 1 -c:v png';
    const bytes = readFileSync(make('a.mp3', `${SOUND} ${cover}`));
    const at = bytes.indexOf('IDAT') + 4;
    expect(await read(bytes.fill(0xff, at, at + 40))).toMatchObject(WHOLE);
  });

  test('an unknown codec is no damage', async () => {
    const text = readFileSync(make('a.avi', PICTURE), 'latin1').replaceAll('FMP4', 'QQQQ');
    await expect(read(Buffer.from(text, 'latin1'))).rejects.toEqual(
      isccError('UNSUPPORTED', /QQQQ/),
    );
  });
});
