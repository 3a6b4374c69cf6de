import { wideEncodingOf } from '@iscc-kit/batch/internal/paths';

export async function* linesOf(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  for await (const piece of pieces) {
    decoder ??= new TextDecoder(wideEncodingOf(Buffer.from(piece)) ?? 'utf-8', { fatal: true });
    const [first = '', ...others] = decoder.decode(piece, { stream: true }).split(/\r\n?|\n/);
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  yield rest + (decoder?.decode() ?? '');
}
