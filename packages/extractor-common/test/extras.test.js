import { IsccError } from '@iscc-kit/codec';
import { bytesAsExtras, readablePictures } from '@iscc-kit/extractor-common/extras';

async function bytesIn(extras) {
  const all = [];
  for await (const { bytes } of extras) all.push(Buffer.from(bytes));
  return all;
}

test.each([0, 65_536, 150_000])(
  '%d bytes give the same blocks however they are cut',
  async (length) => {
    const bytes = Buffer.alloc(length, 'abcdefg');
    const cut = [0, 1, 1, 70_000].map((at, index, all) => bytes.subarray(at, all[index + 1]));
    const blocks = await bytesIn(bytesAsExtras('bytes', [bytes]));
    expect(Buffer.concat(blocks).equals(bytes)).toBe(true);
    expect((await bytesIn(bytesAsExtras('bytes', cut))).map(String)).toEqual(blocks.map(String));
  },
);

test("only a file's fault ends the list of pictures quietly", async () => {
  function* failing(error) {
    yield Buffer.of(1);
    throw error;
  }
  const listed = (error) => bytesIn(readablePictures(failing(error)));
  expect(await listed(new IsccError('FILE_DAMAGED', 'Cut off.'))).toEqual([Buffer.of(1)]);
  await expect(listed(new IsccError('ABORTED', 'Given up.'))).rejects.toThrow('Given up.');
  await expect(listed(new TypeError('A bug.'))).rejects.toThrow('A bug.');
});
