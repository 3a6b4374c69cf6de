/** Compressed blocks of metadata. */

/** The most that a block may unpack to. */
const LONGEST = 2 ** 26;

export async function inflate(packed: Uint8Array): Promise<Uint8Array> {
  let length = 0;
  const cap = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      length += piece.length;
      if (length > LONGEST) throw new Error(`it unpacks to more than ${LONGEST} bytes`);
      output.enqueue(piece);
    },
  });
  const pieces = new Blob([new Uint8Array(packed)])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(pieces.pipeThrough(cap)).arrayBuffer());
}

/** The streams of Node 20 and of Chromium lack Brotli, so this takes Node's zlib where there is one. */
export function unpackBrotli(packed: Uint8Array): Uint8Array {
  const zlib = (globalThis as Partial<typeof globalThis>).process?.getBuiltinModule?.('node:zlib');
  if (!zlib) throw new Error("a browser can't unpack Brotli");
  return zlib.brotliDecompressSync(packed, { maxOutputLength: LONGEST });
}
