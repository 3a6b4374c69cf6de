/**
 * Readers for the parts of a container, such as DOCX or EPUB. A part states its own encoding or is
 * UTF-8, so `options.encoding` doesn't apply.
 */
import { IsccError } from '@iscc-kit/codec';
import type { EmbeddedMetadata, ExtractOptions } from '@iscc-kit/registry';
import { concat, latin1 } from '../bytes.ts';
import { decodePieces, inSteps } from '../encoding/decoder.ts';
import { findEncoding, isWide } from '../encoding/names.ts';
import { asciiView, declaredLabel, markedEncoding, type Syntax } from '../encoding/signs.ts';
import { rulesOf } from './profile.ts';
import { parseXml, type XmlHandlers } from './xml.ts';

export type { XmlElement } from './namespaces.ts';
export type { XmlHandlers } from './xml.ts';

const HEAD_BYTES = 4096;

/** Markup starts with `<`, which shows UTF-16 also without its byte order mark. */
const WITHOUT_MARK: Partial<Record<string, string>> = { '<\0': 'utf-16le', '\0<': 'utf-16be' };

async function encodingOfPart(head: Uint8Array, syntax: Syntax): Promise<string> {
  const shown = markedEncoding(head) ?? WITHOUT_MARK[latin1(head, 0, 2)];
  if (shown) return shown;
  const label = declaredLabel(asciiView(head.subarray(0, HEAD_BYTES)), syntax) ?? 'utf-8';
  const declared = await findEncoding(label);
  if (declared) return isWide(declared) ? 'utf-8' : declared;
  throw new IsccError('UNSUPPORTED', `The declared encoding ${JSON.stringify(label)} is unknown.`);
}

async function* decodePart(pieces: AsyncIterable<Uint8Array>, syntax: Syntax) {
  const steps = inSteps(pieces);
  let head: Uint8Array = new Uint8Array();
  async function* all() {
    yield head;
    yield* steps;
  }
  try {
    while (head.length < HEAD_BYTES) {
      const { value } = await steps.next();
      if (!value) break;
      head = concat([head, value]);
    }
    yield* decodePieces(all(), await encodingOfPart(head, syntax));
  } finally {
    await steps.return();
  }
}

/**
 * Reads strict XML and calls the handlers. It only runs while it is iterated, and yields after each
 * 64 KiB at most, so that the caller can pass on what it has collected:
 * `for await (const _ of readXml(pieces, handlers, options)) yield collected.splice(0).join('')`.
 */
export function readXml(
  pieces: AsyncIterable<Uint8Array>,
  handlers: XmlHandlers,
  options: ExtractOptions,
): AsyncGenerator<void, void> {
  return parseXml(decodePart(pieces, 'xml'), handlers, options);
}

/** The pictures that HTML or XML embeds as data URLs or base64, each as an image file. */
export async function* readPictures(
  pieces: AsyncIterable<Uint8Array>,
  syntax: 'html' | 'xml',
): AsyncGenerator<Uint8Array> {
  yield* (await import('./pictures.ts')).picturesIn(decodePart(pieces, syntax), syntax);
}

/** The text and metadata of HTML or XHTML, which need not be well-formed. */
export async function readHtml(
  pieces: AsyncIterable<Uint8Array>,
  options: ExtractOptions,
): Promise<{ text: string; metadata: EmbeddedMetadata }> {
  const [{ parseHtml }, { createPage }] = await Promise.all([
    import('./html.ts'),
    import('./page.ts'),
  ]);
  const page = createPage(rulesOf(options).bookPage);
  let text = '';
  for await (const piece of parseHtml(decodePart(pieces, 'html'), page, options)) text += piece;
  return { text, metadata: page.metadata() };
}
