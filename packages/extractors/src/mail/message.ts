/** One message or web archive. */
import { IsccError } from '@iscc-kit/codec';
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { EmbeddedMetadata, ExtractOptions, Warning } from '@iscc-kit/registry';
import { readBody, type Passage } from './body.ts';
import { decodeSubject } from './decode.ts';
import { bytesOf, parameterOf, parseMessage, type Part } from './parts.ts';

export interface Message {
  readonly text: string;
  readonly metadata: EmbeddedMetadata;
  readonly warnings: readonly Warning[];
}

/** Each level keeps a copy of the message that is within it. */
const MAX_FORWARDS = 10;

export function checkForwards(forwards: number): void {
  if (forwards <= MAX_FORWARDS) return;
  const message = `The mail is forwarded within itself over ${MAX_FORWARDS} times, which is more than can be read.`;
  throw new IsccError('UNSUPPORTED', message);
}

function lastPartOf(part: Part): Part {
  const last = part.childNodes.at(-1);
  return last ? lastPartOf(last) : part;
}

/** Searches from the end, where a closing boundary is. */
function includes(bytes: Uint8Array, ascii: string): boolean {
  const wanted = new TextEncoder().encode(ascii);
  return (
    bytes.findLastIndex((_, at) => wanted.every((byte, next) => bytes[at + next] === byte)) >= 0
  );
}

const boundariesOf = (part: Part | undefined): string[] =>
  part?.contentType.multipart
    ? [parameterOf(part, 'boundary')?.trimEnd() ?? '', ...boundariesOf(part.childNodes.at(-1))]
    : [];

/** Some programs leave out the closing boundary, and a cut within an attachment costs no text. */
function checkEnd(bytes: Uint8Array, root: Part, passages: readonly Passage[]): Warning[] {
  const boundaries = boundariesOf(root);
  if (boundaries.length === 0 || boundaries.some((one) => includes(bytes, `--${one}--`))) return [];
  if (root.childNodes.length === 0) {
    throw new IsccError(
      'FILE_DAMAGED',
      'The mail has none of the parts that its header announces.',
    );
  }
  const last = lastPartOf(root);
  const source = passages.find(({ part }) => part === last)?.source;
  const isTextWhole = source === undefined ? passages.length > 0 : /<\/html>/i.test(source);
  if (isTextWhole) return [];
  if (source === undefined || /<html\b/i.test(source) || bytes.at(-1) !== 0x0a) {
    throw new IsccError('FILE_DAMAGED', 'The mail is cut off before the end of its text.');
  }
  const message = 'The mail lacks its closing boundary, so the end of its text may be missing.';
  return [{ code: 'CONTENT_UNCERTAIN', message }];
}

export async function readMessage(
  bytes: Uint8Array,
  options: ExtractOptions,
  forwards = 0,
): Promise<Message> {
  checkForwards(forwards);
  const { root, email } = await parseMessage(bytes, options.limits);
  const passages = await readBody(root, {
    options,
    async readForwarded(part) {
      const { text, warnings } = await readMessage(bytesOf(part), options, forwards + 1);
      return { part, text, source: text, warnings };
    },
  });
  const warnings = [
    ...passages.flatMap((passage) => passage.warnings),
    ...checkEnd(bytes, root, passages),
  ];

  const [{ encoding, metadata: page = {} } = {}] = passages;
  const subject = await decodeSubject(bytes, email.subject ?? '', encoding);
  // A saved page has the page's own metadata, and its sender is the browser.
  const metadata =
    options.mediaType === 'multipart/related'
      ? { ...firstFields({ name: [subject] }), ...page }
      : { ...page, ...firstFields({ name: [subject], creator: [email.from?.name] }) };
  return { text: passages.map(({ text }) => text).join('\n'), metadata, warnings };
}
