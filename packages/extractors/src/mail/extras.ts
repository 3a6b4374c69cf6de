/** What a mail or a web archive holds beside its text. */
import type { ExtractOptions, Extra, InputFile } from '@iscc-kit/registry';
import type { Address, Email } from 'postal-mime';
import { pageExtras } from '../markup/extras.ts';
import { ENCODED_BLOCKS, isPage, readBody, readText, type Passage } from './body.ts';
import { decodeSubject } from './decode.ts';
import { checkForwards } from './message.ts';
import { bytesOf, parameterOf, parseMessage, typeOf, type Part } from './parts.ts';
import { messagesIn } from './split.ts';

const attachment = (bytes: Uint8Array): Extra => ({ kind: 'data', what: 'attachments', bytes });

const named = ({ name, address = '', group = [] }: Address): string =>
  [name, address.toLowerCase(), ...group.map(named)].join(' ');

function* headersOf({ from, to = [], cc = [], bcc = [], date }: Email, subject: string) {
  const headers = {
    sender: from && named(from),
    recipients: [...to, ...cc, ...bcc].map(named).join('\n'),
    date,
    subject,
  };
  for (const [what, text] of Object.entries(headers))
    if (text) yield { kind: 'text', what, text } as const;
}

async function* passageExtras({ part, source }: Passage, options: ExtractOptions) {
  const mediaType = typeOf(part);
  if (isPage(part)) yield* pageExtras(source, { ...options, mediaType });
  else {
    for (const [block] of source.matchAll(ENCODED_BLOCKS))
      yield attachment(new TextEncoder().encode(block.replaceAll('\r', '')));
  }
}

async function* messageExtras(
  bytes: Uint8Array,
  options: ExtractOptions,
  forwards = 0,
): AsyncGenerator<Extra> {
  checkForwards(forwards);
  const { root, email } = await parseMessage(bytes, options.limits);
  const passages = await readBody(root, {
    options,
    readForwarded: async (part) => ({ part, text: '', source: '', warnings: [] }),
  });
  // A saved page's sender is the browser, and its date that of the saving.
  if (options.mediaType !== 'multipart/related')
    yield* headersOf(email, await decodeSubject(bytes, email.subject ?? '', passages[0]?.encoding));
  const read = new Map(passages.map((passage) => [passage.part, passage]));

  /** `within` is the kind of the nearest multipart. */
  async function* partExtras(part: Part, within: string): AsyncGenerator<Extra> {
    options.signal.throwIfAborted();
    const type = typeOf(part);
    const passage = read.get(part);
    const { value: disposition, params } = part.contentDisposition.parsed;
    const hasName = Boolean(params.filename ?? parameterOf(part, 'name'));
    if (passage && type === 'message/rfc822')
      yield* messageExtras(bytesOf(part), options, forwards + 1);
    else if (passage) yield* passageExtras(passage, options);
    else if (part.contentType.multipart) {
      for (const child of part.childNodes) yield* partExtras(child, part.contentType.multipart);
    } else if (disposition === 'attachment') yield attachment(bytesOf(part));
    else if (type.startsWith('image/')) yield { kind: 'picture', bytes: bytesOf(part) };
    else if (within === 'related' && isPage(part)) {
      const frame = await readText(part, options);
      yield { kind: 'text', what: 'frames', text: frame.text };
      yield* passageExtras(frame, options);
    } else {
      const isLayout = within === 'related' && /^text\/css$|font/.test(type);
      const isOtherForm = within === 'alternative' && type === 'text/plain' && !hasName;
      if (!isLayout && !isOtherForm) yield attachment(bytesOf(part));
    }
  }
  yield* partExtras(root, '');
}

export async function* mailExtras(file: InputFile, options: ExtractOptions): AsyncGenerator<Extra> {
  for await (const bytes of messagesIn(file, options)) yield* messageExtras(bytes, options);
}
