import office from '@iscc-kit/extractor-office';
import general from '@iscc-kit/extractors';
import { createRegistry, DEFAULT_LIMITS } from '@iscc-kit/registry';
import { TextHasher } from '@iscc-kit/text';

export const inputFile = (bytes, extension = '') => ({
  extension,
  size: bytes.length,
  head: bytes.subarray(0, 65536),
  async *stream() {
    yield bytes;
  },
  read: async (offset, length) => bytes.subarray(offset, offset + length),
});

export async function extract(
  bytes,
  { extension, limits, profile, others = [general], signal = new AbortController().signal } = {},
) {
  const file = inputFile(bytes, extension);
  const mediaType = (await office.sniff(file)) ?? office.extensions[extension];
  const options = {
    mediaType,
    edition: 'iso',
    profile,
    limits: { ...DEFAULT_LIMITS, ...limits },
    signal,
    extractors: createRegistry([office, ...others]),
  };
  return { mediaType, ...(await office.extract(file, options)) };
}

export async function read(bytes, options) {
  const { content, ...rest } = await extract(bytes, options);
  let text = '';
  for await (const piece of content.text) text += piece;
  return { ...rest, text, words: text.trim().split(/\s+/).join(' ') };
}

export const codeOf = (text, bits = 256) =>
  new TextHasher({ clean: true }).update(text).code({ bits });
