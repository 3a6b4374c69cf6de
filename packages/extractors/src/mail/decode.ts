/** The characters of a message's parts and of its subject. */
import { IsccError } from '@iscc-kit/codec';
import type { ExtractOptions } from '@iscc-kit/registry';
import { decodeWords } from 'postal-mime';
import { isUtf8 } from '#is-utf8';
import { latin1, fromLatin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { chooseEncoding, type ChosenEncoding } from '../encoding/choose.ts';
import { createDecoder, decodePieces } from '@iscc-kit/extractor-common/internal/encoding/decoder';
import {
  asciiView,
  declaredLabel,
  VIEW_BYTES,
} from '@iscc-kit/extractor-common/internal/encoding/signs';
import { bytesOf, parameterOf, typeOf, type Part } from './parts.ts';

/** Programs write these for bytes whose encoding they don't know. */
const SAYS_NOTHING = /^(?:(?:us-)?ascii|(?:x-)?unknown.*|default.*|)$/i;
/** These are all ASCII bytes, so they would pass for UTF-8. */
const UTF_7 = /utf-?7$/i;
const UNKNOWN_7_BIT = /^(?:iso-2022-(?:kr|cn)|hz-gb)/i;

function fromUtf7(ascii: string): string {
  return ascii.replace(/\+([A-Za-z\d+/]*)-?/g, (_, digits: string) => {
    const bytes = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
    const unitAt = (at: number) => 256 * bytes.charCodeAt(2 * at) + bytes.charCodeAt(2 * at + 1);
    const units = Array.from({ length: bytes.length >> 1 }, (__, at) =>
      String.fromCharCode(unitAt(at)),
    );
    return digits ? units.join('') : '+';
  });
}

async function encodingOfBytes(bytes: Uint8Array, options: ExtractOptions, label?: string) {
  async function* stream() {
    yield bytes;
  }
  const head = bytes.subarray(0, VIEW_BYTES);
  try {
    return await chooseEncoding({ head, size: bytes.length, stream }, options, label);
  } catch (cause) {
    if (!(cause instanceof IsccError && cause.code === 'INVALID_ENCODING')) throw cause;
    // The offset is not one in the file.
    throw new IsccError(cause.code, `In the mail's body: ${cause.message}`, { cause });
  }
}

async function decodeAll(bytes: Uint8Array, encoding: string): Promise<string> {
  let text = '';
  for await (const piece of decodePieces([bytes], encoding)) text += piece;
  return text;
}

/** A part is decoded as a file is. Its header's charset beats the one in its HTML. */
export async function decodePart(
  part: Part,
  options: ExtractOptions,
): Promise<ChosenEncoding & { source: string }> {
  const bytes = bytesOf(part);
  const charset = parameterOf(part, 'charset') ?? '';
  if (options.encoding === undefined && UNKNOWN_7_BIT.test(charset)) {
    throw new IsccError('UNSUPPORTED', `The mail's charset ${charset} can't be read.`);
  }
  const inPage = typeOf(part).includes('html')
    ? declaredLabel(asciiView(bytes), 'html')
    : undefined;
  const label = [charset, inPage].find((one) => !SAYS_NOTHING.test(one ?? ''));
  const chosen = await encodingOfBytes(bytes, options, label);
  if (!chosen) throw new IsccError('FILE_DAMAGED', "The mail's body holds binary data, not text.");
  const source = await decodeAll(bytes, chosen.encoding);
  const isUtf7 = options.encoding === undefined && UTF_7.test(charset);
  return { ...chosen, source: isUtf7 ? fromUtf7(source) : source };
}

/** Older programs write the subject in the bare bytes of the body's encoding. */
export async function decodeSubject(
  message: Uint8Array,
  parsed: string,
  bodyEncoding = 'utf-8',
): Promise<string> {
  if (!/[^\0-\x7f]|\p{Cc}/u.test(parsed)) return parsed;
  const [headers = ''] = latin1(message.subarray(0, VIEW_BYTES)).split(/\n\r?\n/, 1);
  const written = /^Subject:(.*(?:\r?\n[ \t].*)*)/im.exec(headers)?.[1] ?? '';
  const bytes = fromLatin1(written);
  const isBare = bodyEncoding !== 'utf-8' && (!isUtf8(bytes) || bytes.includes(0x1b));
  const subject = isBare
    ? await decodeAll(bytes, bodyEncoding).then(decodeWords, () => parsed)
    : parsed;
  // Node 20 gives the library controls for 0x80–0x9F of windows-1252.
  const western = await createDecoder('windows-1252');
  return subject.replace(/[\x80-\x9f]/g, (control) =>
    western(Uint8Array.of(control.charCodeAt(0))),
  );
}
