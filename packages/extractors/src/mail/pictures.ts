/** The pictures of a mail or a web archive. */
import type { ExtractOptions, InputFile } from '@iscc-kit/registry';
import { picturesIn } from '@iscc-kit/extractor-common/internal/markup/pictures';
import { isPage } from './body.ts';
import { decodePart } from './decode.ts';
import { checkForwards } from './message.ts';
import { bytesOf, parseMessage, typeOf, type Part } from './parts.ts';
import { messagesIn } from './split.ts';

async function* picturesOfMessage(
  bytes: Uint8Array,
  options: ExtractOptions,
  forwards = 0,
): AsyncGenerator<Uint8Array> {
  async function* picturesOfPart(part: Part): AsyncGenerator<Uint8Array> {
    const type = typeOf(part);
    if (type.startsWith('image/')) yield bytesOf(part);
    else if (type === 'message/rfc822')
      yield* picturesOfMessage(bytesOf(part), options, forwards + 1);
    else if (isPage(part)) yield* picturesIn([(await decodePart(part, options)).source], 'html');
    else for (const child of part.childNodes) yield* picturesOfPart(child);
  }
  checkForwards(forwards);
  yield* picturesOfPart((await parseMessage(bytes, options.limits)).root);
}

export async function* picturesOfMail(file: InputFile, options: ExtractOptions) {
  for await (const bytes of messagesIn(file, options)) yield* picturesOfMessage(bytes, options);
}
