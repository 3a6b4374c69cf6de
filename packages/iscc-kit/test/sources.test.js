import { appendFileSync, createReadStream, existsSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { dataCode } from '@iscc-kit/data';
import { instanceCode } from '@iscc-kit/instance';
import { describeWith, isccError, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { textCode } from '@iscc-kit/text';
import { createIscc, findPlugins, identify } from 'iscc-kit';

/** The long one is past what is kept in memory. */
const SHORT = 'Ünïcödé, and more. '.repeat(50);
const LONG = seededBytes('long', 7_000_000).toString('base64');
const folder = temporaryFolder({ 'short.txt': SHORT, 'long.txt': LONG });

describe.each([
  ['short.txt', SHORT],
  ['long.txt', LONG],
])('%s', (filename, content) => {
  const path = join(folder, filename);
  const bytes = Buffer.from(content);
  const expected = [textCode(content), dataCode(bytes), instanceCode(bytes)].map(
    ({ iscc }) => iscc,
  );

  test.each([
    ['a path', () => path],
    ['a file URL', () => pathToFileURL(path)],
    ['bytes', () => bytes],
    ['a Blob', () => new Blob([bytes])],
    ['a Node stream', () => createReadStream(path, { highWaterMark: 100_001 })],
    ['a web stream', () => new Blob([bytes]).stream()],
  ])('as %s', async (_, source) => {
    const progress = [];
    const record = await identify(source(), { filename, onProgress: (one) => progress.push(one) });
    expect(record.units.slice(1)).toEqual(expected);
    expect(progress).toContainEqual({ phase: 'bytes', done: bytes.length, total: bytes.length });
  });
});

test('a File brings its name', async () => {
  expect(await identify(new File(['a'], 'Some_name.txt'))).toMatchObject({ name: 'Some name' });
});

test('a stream that breaks gives an error, not the code of its front', async () => {
  async function* breaking() {
    yield Buffer.from('front');
    throw new Error('connection lost');
  }
  await expect(identify(breaking())).rejects.toEqual(
    isccError('FILE_UNREADABLE', /connection lost/),
  );
});

test('a signal stops the work, also on a stream that has stalled', async () => {
  const stalled = new Readable({ read() {} });
  const stopping = identify(stalled, { signal: AbortSignal.timeout(20) });
  await expect(stopping).rejects.toEqual(isccError('ABORTED'));

  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(identify(join(folder, 'long.txt'), options)).rejects.toEqual(isccError('ABORTED'));
});

test.each([
  ['grows', (path) => appendFileSync(path, 'more')],
  ['shrinks', (path) => truncateSync(path, 10)],
])('a file that %s while it is read is an error', async (_, change) => {
  const path = join(temporaryFolder({ 'a.txt': LONG }), 'a.txt');
  await expect(identify(path, { onProgress: () => change(path) })).rejects.toEqual(
    isccError('FILE_CHANGED'),
  );
});

test('a plugin can have a path to bytes, which is gone afterwards', async () => {
  let path;
  const needsPath = {
    kind: 'extractor',
    name: 'needs-path',
    contract: 1,
    mediaTypes: ['text/plain'],
    async extract(file) {
      path = await file.localPath();
      return { content: { mode: 'text', text: readFileSync(path, 'utf8') } };
    },
  };
  const kit = createIscc({ plugins: await findPlugins([needsPath]) });
  expect(await kit.extractText(Buffer.from(SHORT))).toEqual({
    text: SHORT,
    mediatype: 'text/plain',
  });
  expect(existsSync(path)).toBe(false);
});

test('a stream that is used up is an error, not an empty file', async () => {
  const stream = createReadStream(join(folder, 'short.txt'));
  await identify(stream);
  await expect(identify(stream)).rejects.toEqual(isccError('FILE_UNREADABLE', /already/));
});

// Those of /proc say that they are empty, and those of /sys that they have a page of bytes.
for (const path of [
  '/proc/version',
  '/proc/sys/kernel/pid_max',
  '/sys/devices/system/cpu/online',
]) {
  describeWith(path, 'a file that misstates its size', () => {
    test(`${path} is read to its end`, async () => {
      const bytes = readFileSync(path);
      expect(await identify(path)).toMatchObject({
        filesize: bytes.length,
        datahash: instanceCode(bytes).datahash,
      });
    });
  });
}
