import type { InputFile } from '@iscc-kit/registry';
import { isUtf8 } from '#is-utf8';
import { concat } from '@iscc-kit/extractor-common/internal/bytes';
import { createDecoder, inSteps } from '@iscc-kit/extractor-common/internal/encoding/decoder';

/** A file, or a part of one. */
export type Bytes = Pick<InputFile, 'head' | 'size' | 'stream'>;

const isContinuation = (byte = 0) => (byte & 0xc0) === 0x80;
const sequenceLength = (lead: number) =>
  lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc2 ? 2 : 1;

/** The length of `bytes` without a UTF-8 character that is cut off at their end. */
export function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (!isContinuation(byte)) return bytes.length - (sequenceLength(byte) > back ? back : 0);
  }
  return bytes.length;
}

/** The file in pieces that cut no UTF-8 character. Only the bytes around a cut are copied. */
async function* utf8Pieces(file: Bytes, signal: AbortSignal) {
  let carry: Uint8Array = new Uint8Array();
  for await (let piece of file.stream()) {
    signal.throwIfAborted();
    if (carry.length > 0) {
      let joining = 0;
      while (joining < 3 && isContinuation(piece[joining])) joining++;
      carry = concat([carry, piece.subarray(0, joining)]);
      piece = piece.subarray(joining);
      if (piece.length === 0 && carry.length < 4) continue;
      yield carry;
    }
    const whole = wholeLength(piece);
    carry = Uint8Array.from(piece.subarray(whole));
    yield piece.subarray(0, whole);
  }
  yield carry;
}

async function isUtf8File(file: Bytes, signal: AbortSignal): Promise<boolean> {
  if (file.size === file.head.length) return isUtf8(file.head);
  for await (const piece of utf8Pieces(file, signal)) if (!isUtf8(piece)) return false;
  return true;
}

/** Where decoding fails. Steps that reach past `slowAt` are fed byte by byte. */
async function failure(file: Bytes, encoding: string, signal: AbortSignal, slowAt = Infinity) {
  const decode = await createDecoder(encoding);
  let offset = 0;
  let characterStart = 0;
  const fails = (piece?: Uint8Array) => {
    try {
      if (decode(piece)) characterStart = offset + (piece?.length ?? 0);
      offset += piece?.length ?? 0;
      return false;
    } catch {
      return true;
    }
  };
  for await (const step of inSteps(file.stream())) {
    signal.throwIfAborted();
    const parts =
      offset + step.length > slowAt ? Array.from(step, (byte) => Uint8Array.of(byte)) : [step];
    if (parts.some((part) => fails(part))) return { offset, characterStart };
  }
  return fails() ? { offset, characterStart } : undefined;
}

export async function isValid(file: Bytes, encoding: string, signal: AbortSignal) {
  return encoding === 'utf-8' ? isUtf8File(file, signal) : !(await failure(file, encoding, signal));
}

/** The offset of the first byte that belongs to no character, in a file that has one. */
export async function invalidOffset(file: Bytes, encoding: string, signal: AbortSignal) {
  const rough = await failure(file, encoding, signal);
  // The broken character may begin a few bytes before the step that fails.
  const exact = await failure(file, encoding, signal, (rough?.offset ?? 0) - 8);
  return exact?.characterStart ?? 0;
}
