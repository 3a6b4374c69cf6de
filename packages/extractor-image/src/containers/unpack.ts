/** Compressed blocks of metadata. */

/** The most that a block may unpack to. */
const LONGEST = 2 ** 26;

export async function inflate(packed: Uint8Array): Promise<Uint8Array> {
  const inflater = await import('@iscc-kit/extractor-common/internal/inflate');
  const inflation = inflater.inflate(packed, 'zlib', LONGEST);
  if (inflation.outcome === 'whole') return inflation.data;
  const isLarge = inflation.outcome === 'too large';
  throw new Error(isLarge ? `it unpacks to more than ${LONGEST} bytes` : "it can't be unpacked");
}

/** The streams of Node 20 and of Chromium lack Brotli, so this takes Node's zlib where there is one. */
export function unpackBrotli(packed: Uint8Array): Uint8Array {
  const zlib = (globalThis as Partial<typeof globalThis>).process?.getBuiltinModule?.('node:zlib');
  if (!zlib) throw new Error("a browser can't unpack Brotli");
  return zlib.brotliDecompressSync(packed, { maxOutputLength: LONGEST });
}
