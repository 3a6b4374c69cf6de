import extractor from '@iscc-kit/extractors';
import { DEFAULT_LIMITS, createRegistry } from '@iscc-kit/registry';

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
export const WIDE = {
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': utf32,
  'utf-32be': (text) => utf32(text).swap32(),
};

/** Reuses one buffer, as a file on disk does. */
export async function* streamOf(input, size = 1 << 20) {
  const bytes = Buffer.from(input);
  const buffer = Buffer.alloc(Math.min(size, bytes.length));
  for (let at = 0; at < bytes.length; at += size) {
    yield buffer.subarray(0, bytes.copy(buffer, 0, at, at + size));
  }
}

export function fileOf(input, extension = '', pieceSize = 1 << 20) {
  const bytes = Buffer.from(input);
  const stream = () => streamOf(bytes, pieceSize);
  return {
    extension,
    size: bytes.length,
    head: bytes.subarray(0, 65_536),
    stream,
    read: async (at, length) => bytes.subarray(at, at + length),
  };
}

export const optionsOf = ({ limits, ...rest } = {}) => ({
  edition: 'iso',
  signal: new AbortController().signal,
  limits: { ...DEFAULT_LIMITS, ...limits },
  ...rest,
});

export const detect = (file, ...others) => createRegistry([extractor, ...others]).detect(file);

/** Detects and extracts. `words` is the text with single spaces. */
export async function read(input, extension, { pieceSize, ...options } = {}) {
  const file = fileOf(input, extension, pieceSize);
  const mediaType = await detect(file);
  const { content, ...rest } = await extractor.extract(file, optionsOf({ mediaType, ...options }));
  const pieces = [];
  const source = typeof content?.text === 'string' ? [content.text] : (content?.text ?? []);
  for await (const piece of source) pieces.push(Buffer.from(piece));
  const text = Buffer.concat(pieces).toString();
  return { mediaType, ...rest, text, words: text.replace(/\s+/g, ' ').trim() };
}
