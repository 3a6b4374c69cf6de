/** The parts of mail: a message's attachments and pictures, or a mailbox's messages. */
import { isUtf8 } from '#is-utf8';
import { picturesIn } from '@iscc-kit/extractor-common/internal/markup/pictures';
import { pictureAsPart } from '@iscc-kit/extractor-common/internal/picture-parts';
import type { ExtractOptions, InputFile, Part } from '@iscc-kit/registry';
import { decodeWords } from 'postal-mime';
import { isAttachment, isPage } from './body.ts';
import { decodePart } from './decode.ts';
import { bytesOf, parameterOf, parseMessage, typeOf, type Part as MimePart } from './parts.ts';
import { messagesIn } from './split.ts';
import { EXTENSIONS } from '../detect.ts';

/** It is detected as the saved file would be. But for a text that isn't UTF-8, the mail's charset beats a guess. */
function attachment(name: string, part: MimePart): Part {
  const [type, charset, bytes] = [typeOf(part), parameterOf(part, 'charset'), bytesOf(part)];
  const file = { name, bytes: async () => bytes };
  const isTelling = charset && !/^(?:utf-?8|us-ascii)$/i.test(charset) && type.startsWith('text/');
  if (!isTelling || isUtf8(bytes)) return file;
  const named = EXTENSIONS[name.slice(name.lastIndexOf('.') + 1).toLowerCase()];
  return { ...file, mediaType: `${named ?? type}; charset=${charset}` };
}

async function* attachmentsOf(message: Uint8Array, options: ExtractOptions) {
  let pictures = 0;
  const asPicture = (bytes: Uint8Array) => pictureAsPart(`picture-${++pictures}`, bytes);

  async function* within(part: MimePart, position: number): AsyncGenerator<Part> {
    const type = typeOf(part);
    const stated = part.contentDisposition.parsed.params.filename ?? parameterOf(part, 'name');
    const isBody = (isPage(part) || type === 'text/plain') && !isAttachment(part, position);
    if (part.contentType.multipart)
      for (const [at, child] of part.childNodes.entries()) yield* within(child, at);
    else if (isBody && isPage(part)) {
      const { source } = await decodePart(part, options);
      for await (const picture of picturesIn([source], 'html')) yield asPicture(picture);
    } else if (isBody) return;
    else if (stated) yield attachment(decodeWords(stated), part);
    else if (type.startsWith('image/')) yield asPicture(bytesOf(part));
    else yield attachment(type === 'message/rfc822' ? 'message.eml' : 'attachment', part);
  }
  yield* within((await parseMessage(message, options.limits)).root, 0);
}

export async function* partsOfMail(file: InputFile, options: ExtractOptions, count: number) {
  let number = 0;
  for await (const message of messagesIn(file, options)) {
    if (count === 1) yield* attachmentsOf(message, options);
    else yield { name: `${++number}.eml`, mediaType: 'message/rfc822', bytes: async () => message };
  }
}
