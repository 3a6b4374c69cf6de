/** Which parts of a message are its text. */
import { IsccError } from '@iscc-kit/codec';
import type { EmbeddedMetadata, ExtractOptions, Warning } from '@iscc-kit/registry';
import { readPage } from '@iscc-kit/extractor-common/internal/markup/html';
import { decodePart } from './decode.ts';
import { parameterOf, typeOf, type Part } from './parts.ts';

/** One part that counts as text. */
export interface Passage {
  readonly part: Part;
  readonly text: string;
  /** Before its markup was taken out. */
  readonly source: string;
  readonly encoding?: string;
  readonly metadata?: EmbeddedMetadata;
  readonly warnings: readonly Warning[];
}

export interface BodyState {
  readonly options: ExtractOptions;
  /** Reads a message that is forwarded within this one. */
  readForwarded(part: Part): Promise<Passage>;
}

export const isPage = (part: Part) => ['text/html', 'application/xhtml+xml'].includes(typeOf(part));

const encrypted = () =>
  new IsccError('FILE_ENCRYPTED', 'The mail is encrypted. Save it decrypted from a mail program.');

/** What plain mail has in place of parts: uuencoded files, and PGP's keys and signatures. */
const ENCODED_BLOCKS = new RegExp(
  [
    String.raw`^begin [0-7]{3,4} .*\r?\n(?:[ -\x60]*\r?\n)*?end\r?$`,
    String.raw`^-----BEGIN PGP SIGNED MESSAGE-----\r?\n(?:Hash:.*\r?\n)*`,
    String.raw`^-----BEGIN PGP (SIGNATURE|PUBLIC KEY BLOCK)-----\r?\n(?:(?!-----).*\r?\n)*-----END PGP \1-----`,
  ].join('|'),
  'gm',
);

async function readText(part: Part, options: ExtractOptions): Promise<Passage> {
  const decoded = { part, ...(await decodePart(part, options)) };
  const { source } = decoded;
  if (isPage(part))
    return { ...decoded, ...(await readPage(source, { ...options, mediaType: typeOf(part) })) };
  if (/^\s*-----BEGIN PGP MESSAGE-----/.test(source)) throw encrypted();
  return { ...decoded, text: source.replace(ENCODED_BLOCKS, '') };
}

/** A part with a file name is an attachment too, unless the message starts with it. */
export function isAttachment(part: Part, position: number): boolean {
  const { value, params } = part.contentDisposition.parsed;
  return (
    value === 'attachment' ||
    (position > 0 && Boolean(params.filename ?? parameterOf(part, 'name')))
  );
}

/** Such a page has only a stock notice. Excel and PowerPoint put each sheet or slide in a frame. */
const ONLY_FRAMES =
  /<frameset\b|<x:WorksheetSource\b|<meta name="?ProgId"? content="?PowerPoint\./i;

/** The page, without the resources that it refers to. */
async function readRelated(whole: Part, reading: BodyState): Promise<Passage[]> {
  const parts = whole.childNodes;
  const start = parameterOf(whole, 'start')?.replace(/[<>]/g, '');
  const root =
    parts.find(({ contentId }) => start && contentId?.replace(/[<>]/g, '') === start) ??
    parts.find((part) => isPage(part) || /^(?:multipart\/|text\/plain)/.test(typeOf(part)));
  const passages = root ? await readBody(root, reading) : [];
  const [page] = passages;
  const frames = parts.filter((part) => part !== root && isPage(part));
  if (!page || frames.length === 0 || !ONLY_FRAMES.test(page.source)) return passages;
  const framed = [{ ...page, text: '' }];
  for (const frame of frames) framed.push(await readText(frame, reading.options));
  return framed;
}

/** The richest form that has any text: HTML, as a mail program shows it, before plain text. */
async function readAlternative(whole: Part, reading: BodyState): Promise<Passage[]> {
  const isPlain = (part: Part) => Number(typeOf(part) === 'text/plain');
  for (const part of whole.childNodes.toReversed().sort((a, b) => isPlain(a) - isPlain(b))) {
    const passages = await readBody(part, reading);
    if (passages.some(({ text }) => text.trim())) return passages;
  }
  return [];
}

export async function readBody(part: Part, reading: BodyState): Promise<Passage[]> {
  reading.options.signal.throwIfAborted();
  const type = typeOf(part);
  if (type === 'multipart/encrypted') throw encrypted();
  if (type.endsWith('pkcs7-mime')) {
    if (parameterOf(part, 'smime-type')?.toLowerCase() !== 'signed-data') throw encrypted();
    throw new IsccError(
      'UNSUPPORTED',
      "The mail's text is wrapped in an S/MIME signature, which can't be read.",
    );
  }
  if (type === 'multipart/related') return readRelated(part, reading);
  if (type === 'multipart/alternative') return readAlternative(part, reading);
  if (type === 'message/rfc822') return [await reading.readForwarded(part)];
  // A type that can't be parsed means plain text.
  if (isPage(part) || type === 'text/plain' || !type.includes('/'))
    return [await readText(part, reading.options)];

  // A report of a failed delivery encloses the message as evidence, and often only its start.
  const children = type === 'multipart/report' ? part.childNodes.slice(0, 1) : part.childNodes;
  const passages: Passage[] = [];
  for (const [position, child] of children.entries()) {
    if (!isAttachment(child, position)) passages.push(...(await readBody(child, reading)));
  }
  return passages;
}
