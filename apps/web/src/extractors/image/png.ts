import { cutOff, latin1, viewOf } from '@iscc-kit/extractor-image/portable';
import type { Container } from './container.ts';

const PALETTE = 3;
const METADATA_KEYWORD = /^(?:XML:com\.adobe\.xmp|Raw profile type (?:xmp|iptc))$/;
/** The most that a compressed text may unpack to. */
const LONGEST_TEXT = 8_000_000;

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  readonly whole: Uint8Array;
}

function* chunksOf(bytes: Uint8Array): Generator<Chunk> {
  for (let at = 8, type = ''; type !== 'IEND';) {
    if (at + 12 > bytes.length) throw cutOff();
    const end = at + 12 + viewOf(bytes).getUint32(at);
    if (end > bytes.length) throw cutOff();
    type = latin1(bytes, at + 4, at + 8);
    yield { type, data: bytes.subarray(at + 8, end - 4), whole: bytes.subarray(at, end) };
    at = end;
  }
}

async function inflate(packed: Uint8Array): Promise<Uint8Array> {
  let length = 0;
  const cap = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      length += piece.length;
      if (length > LONGEST_TEXT) throw new Error('The text is too long.');
      output.enqueue(piece);
    },
  });
  const pieces = new Blob([packed.slice()])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(pieces.pipeThrough(cap)).arrayBuffer());
}

/** `rest` is what follows a text chunk's keyword. */
async function textOf(type: string, rest: Uint8Array): Promise<Uint8Array> {
  if (type === 'tEXt') return rest;
  if (type === 'zTXt') return inflate(rest.subarray(1));
  // Two flags come first, then a language and a translated keyword.
  const text = rest.subarray(rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1);
  return rest[0] ? inflate(text) : text;
}

export async function readPng(bytes: Uint8Array): Promise<Container> {
  const chunks = [...chunksOf(bytes)];
  const firstData = chunks.findIndex(({ type }) => type === 'IDAT');
  if (firstData < 0 || chunks[0]!.data.length < 13) throw cutOff();
  const beforePixels = chunks.slice(0, firstData);

  const texts = new Map<string, Uint8Array>();
  const skipped = new Set<string>();
  for (const { type, data } of beforePixels.filter((one) => /^(?:tE|zT|iT)Xt$/.test(one.type))) {
    const keyword = latin1(data, 0, data.indexOf(0));
    if (!METADATA_KEYWORD.test(keyword) || texts.has(keyword) || skipped.has(keyword)) continue;
    try {
      texts.set(keyword, await textOf(type, data.subarray(keyword.length + 1)));
    } catch {
      skipped.add(keyword);
    }
  }

  // Outside a palette, tRNS is a colour key, and that doesn't count. Animation goes too.
  const needed = ['IHDR', 'PLTE', 'IDAT', 'IEND', ...(bytes[25] === PALETTE ? ['tRNS'] : [])];
  const kept = chunks.filter(({ type }) => needed.includes(type));
  return {
    header: {
      format: 'png',
      width: viewOf(bytes).getUint32(16),
      height: viewOf(bytes).getUint32(20),
      exif: beforePixels.find(({ type }) => type === 'eXIf')?.data,
      xmp: texts.get('XML:com.adobe.xmp'),
      comments: [...texts].map(([keyword, text]) => ({ keyword, text: latin1(text) })),
    },
    bare: [bytes.subarray(0, 8), ...kept.map(({ whole }) => whole)],
    warnings: [...skipped].map((keyword) => ({
      code: 'METADATA_SKIPPED',
      message: `The image's text "${keyword}" was skipped: it can't be unpacked.`,
    })),
  };
}
