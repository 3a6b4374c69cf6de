import { writeFile } from 'node:fs/promises';
import { IsccError } from '@iscc-kit/codec';
import { checkExtractor } from '@iscc-kit/test-kit';

const TYPE = 'text/x-memo';
const memo = (name, text) => ({
  name,
  bytes: Buffer.from(`MEMO${text}`),
  mediaType: TYPE,
  text,
  metadata: { name: 'Memo' },
});
const SAMPLES = [memo('a.memo', 'Grüße aus dem Hafen'), memo('b.memo', 'The tide turns at noon')];

function resultOf(bytes) {
  const text = Buffer.from(bytes).toString();
  if (!text.startsWith('MEMO')) throw new IsccError('FILE_DAMAGED', 'It has no signature.');
  return { content: { mode: 'text', text: text.slice(4) }, metadata: { name: 'Memo' } };
}

const sound = {
  kind: 'extractor',
  name: 'memo',
  contract: 1,
  mediaTypes: [TYPE],
  sniff: ({ head }) => (Buffer.from(head).toString().startsWith('MEMO') ? TYPE : undefined),
  extract: async (file) => resultOf(await file.bytes()),
};

/** Reads `stream()`, keeping what `keep` makes of each piece. */
const streaming = (keep) => ({
  async extract(file) {
    const pieces = [];
    for await (const piece of file.stream()) pieces.push(keep(piece));
    return resultOf(Buffer.concat(pieces));
  },
});
const after = (change) => ({ extract: async (file) => change(await sound.extract(file), file) });
const onError = (handle) => ({ extract: (file) => sound.extract(file).catch(handle) });
const rethrowing = (code, other) =>
  onError((error) => (error.code === code ? other() : Promise.reject(error)));
const failing = () => Promise.reject(new RangeError('oops'));

test.each([
  ['whole', sound],
  ['as a stream', { ...sound, ...streaming((piece) => piece.slice()) }],
])('an extractor that reads the file %s passes', async (_, extractor) => {
  await expect(checkExtractor(extractor, SAMPLES)).resolves.toBeUndefined();
});

let calls = 0;
let current;

test.each([
  ['extras', { extras: () => [{ kind: 'text' }] }],
  ['cover', { cover: failing }],
  ['parts', { parts: () => [{ name: 'a', bytes: failing }] }],
  ['traits', { traits: async () => ({ amounts: { channels: 'two' } }) }],
  ['tracks', { tracks: failing }],
])('a broken %s fails the check', async (name, members) => {
  const extractor = { ...sound, ...after((result) => ({ ...result, ...members })) };
  await expect(checkExtractor(extractor, SAMPLES)).rejects.toThrow(`${name}()`);
});

test('a list and an object are different results', async () => {
  const inTurn = after((result) => ({ ...result, notes: ++calls % 2 ? [] : {} }));
  await expect(checkExtractor({ ...sound, ...inTurn }, SAMPLES)).rejects.toThrow(/repetition of/);
});

test('pixels count by their values, whether they come in a Buffer or a Uint8Array', async () => {
  const check = (pixels) => {
    const extract = async () => ({
      content: { mode: 'image', raster: { width: 2, height: 1, channels: 1, data: pixels() } },
    });
    const [{ name, bytes, mediaType }] = SAMPLES;
    return checkExtractor({ ...sound, ...after(extract) }, [{ name, bytes, mediaType }]);
  };
  const inTurn = () => (++calls % 2 ? Buffer : Uint8Array).from([1, 2]);
  await expect(check(inTurn)).resolves.toBeUndefined();
  await expect(check(() => Buffer.of(1, ++calls))).rejects.toThrow(/repetition of a\.memo/);
});

test.each([
  [/memo wants plugin contract 2/, { contract: 2 }],
  [/memo breaks.*plugin\.extract must be a function/, { extract: undefined }],
  [/- contract: "Memo" is no media type/, { mediaTypes: [TYPE, 'Memo'] }],
  [/- contract: the extension "\.memo"/, { extensions: { '.memo': TYPE } }],
  [/- contract: x\/y is not among/, { extensions: { y: 'x/y' } }],
  [/- contract: .*requirements\(\)\[0\]\.name/, { requirements: async () => [{}] }],
  [/- reading of a\.memo: .*extract\(\) must be an object/, { extract: async () => 'text' }],
  [/- detection of a\.memo: the media type is undefined/, { sniff: undefined }],
  [/- foreign files: it takes plain prose for text\/x-memo/, { sniff: () => TYPE }],
  [/- foreign files: it takes zeros/, { guess: ({ head }) => (head[0] ? undefined : TYPE) }],
  [
    /- result of a\.memo: the text is "x", and should be "Grüße/,
    after((one) => ({ ...one, content: { mode: 'text', text: 'x' } })),
  ],
  [/- result of a\.memo: metadata\.name is undefined/, after(({ content }) => ({ content }))],
  [
    /- repetition of a\.memo/,
    after((one) => ({ ...one, metadata: { name: 'Memo', fps: ++calls } })),
  ],
  [
    /checks:\n- concurrency: a\.memo/,
    {
      async extract(file) {
        current = await file.bytes();
        await new Promise((resolve) => setTimeout(resolve));
        return resultOf(current);
      },
    },
  ],
  [
    /- stream pieces of a\.memo: in pieces of 1/,
    streaming((piece) => Buffer.from(Buffer.from(piece).toString())),
  ],
  [/checks:\n- reused buffers of a\.memo/, streaming((piece) => piece)],
  [/- reading of a\.memo: it wrote to its input/, after((one, file) => file.head.fill(0) && one)],
  [
    /- reading of b\.memo: it wrote to its input/,
    after(async (one, file) => (await writeFile(await file.localPath(), 'x')) ?? one),
  ],
  [/checks:\n- damage of a\.memo: cut to 1 bytes: .*oops/, rethrowing('FILE_DAMAGED', failing)],
  [
    /checks:\n- damage of a\.memo: noise at offset 4/,
    after((one, file) =>
      file.size === SAMPLES[0].bytes.length && one.content.text.includes('\ufffd')
        ? failing()
        : one,
    ),
  ],
  [
    /- damage of a\.memo: cut to 1 bytes: .*memo failed/,
    { sniff: (file) => (file.size < 4 ? failing() : sound.sniff(file)) },
  ],
  [
    /- damage of a\.memo: .*no answer in 1 s/,
    {
      sniff: (file) =>
        file.name === 'a.memo' && file.size === 1 ? new Promise(() => {}) : sound.sniff(file),
    },
  ],
  [/checks:\n- abort of a\.memo: it should pass the abort on/, rethrowing('ABORTED', failing)],
  [/checks:\n- abort of a\.memo: it hid the abort/, rethrowing('ABORTED', () => resultOf('MEMO'))],
])('a faulty extractor fails with %s', async (message, fault) => {
  await expect(
    checkExtractor({ ...sound, ...fault }, SAMPLES, { seconds: 1 }),
  ).rejects.toMatchObject({
    code: 'PLUGIN_FAILED',
    message: expect.stringMatching(message),
  });
});

test.each([
  [[], /samples must be at least one file/],
  [[{ ...SAMPLES[0], bytes: 'text' }], /samples\[0\]\.bytes must be a Uint8Array/],
])('samples that would prove nothing are refused', async (samples, message) => {
  await expect(checkExtractor(sound, samples)).rejects.toThrow(message);
});
