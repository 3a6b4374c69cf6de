import { IsccError } from '@iscc-kit/codec';
import {
  limitExceeded,
  type ExtractOptions,
  type Extraction,
  type InputFile,
} from '@iscc-kit/registry';
import { isBinary, onlyLooksLike } from './detect.ts';
import { decodePieces } from './encoding/decoder.ts';
import { judgeEncoding } from './encoding/judge.ts';
import type { Syntax } from './encoding/signs.ts';

const SYNTAXES: Readonly<Record<string, Syntax>> = {
  'text/html': 'html',
  'application/xhtml+xml': 'html',
  'application/xml': 'xml',
  'text/xml': 'xml',
};

/** Text up to this length is kept from the pass that finds the metadata. More is parsed again. */
const KEPT_CHARACTERS = 4_000_000;

const NOT_TEXT: Extraction = {
  warnings: [
    {
      code: 'NO_CONTENT',
      message:
        'No Content-Code: the file holds binary data, not text. If it is text, name its encoding with --encoding (the option "encoding").',
    },
  ],
};

async function readMarkup(
  file: InputFile,
  encoding: string,
  syntax: Syntax,
  options: ExtractOptions,
): Promise<Extraction> {
  const { createPage } = await import('./markup/page.ts');
  const parse =
    syntax === 'html'
      ? (await import('./markup/html.ts')).parseHtml
      : (await import('./markup/xml-text.ts')).xmlText;
  const page = createPage();
  let kept: string | undefined = '';
  for await (const piece of parse(decodePieces(file.stream(), encoding), page, options)) {
    if (kept !== undefined) kept = kept.length < KEPT_CHARACTERS ? kept + piece : undefined;
  }
  const text = kept ?? parse(decodePieces(file.stream(), encoding), createPage(), options);
  return { content: { mode: 'text', text }, metadata: page.metadata() };
}

async function read(
  file: InputFile,
  encoding: string,
  options: ExtractOptions,
): Promise<Extraction> {
  const syntax = SYNTAXES[options.mediaType];
  if (syntax) return readMarkup(file, encoding, syntax, options);
  if (options.mediaType === 'text/markdown') {
    const { readMarkdown } = await import('./markup/markdown.ts');
    return readMarkdown(decodePieces(file.stream(), encoding), options);
  }
  const text = encoding === 'utf-8' ? file.stream() : decodePieces(file.stream(), encoding);
  return { content: { mode: 'text', text } };
}

/** A file that never claimed to be markup is not damaged for failing to be. */
async function readOrTakeAsText(
  file: InputFile,
  encoding: string,
  options: ExtractOptions,
): Promise<Extraction> {
  try {
    return await read(file, encoding, options);
  } catch (error) {
    const isMalformed = error instanceof IsccError && error.code === 'FILE_DAMAGED';
    if (!isMalformed || !onlyLooksLike(file, options.mediaType)) throw error;
    const mediaType = 'text/plain';
    const message = `The file only looks like ${options.mediaType}, so it was read as plain text, tags included. Name its type with --media-type (the option "mediaType"). ${error.message}`;
    const plain = await read(file, encoding, { ...options, mediaType });
    return { ...plain, mediaType, warnings: [{ code: 'CONTENT_UNCERTAIN', message }] };
  }
}

/** Markdown is parsed whole, and its tokens take about this many times the file's size. */
const MARKDOWN_GROWTH = 32;

export async function extract(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  const memory = options.mediaType === 'text/markdown' ? MARKDOWN_GROWTH * file.size : 0;
  if (memory > options.limits.loadedBytes) {
    throw limitExceeded(
      `Parsing the Markdown takes some ${memory} bytes`,
      'loadedBytes',
      options.limits,
    );
  }
  if (options.encoding === undefined && isBinary(file.head)) return NOT_TEXT;
  const verdict = await judgeEncoding(file, options, SYNTAXES[options.mediaType]);
  if (!verdict) return NOT_TEXT;
  const extraction = await readOrTakeAsText(file, verdict.encoding, options);
  return { ...extraction, warnings: [...verdict.warnings, ...(extraction.warnings ?? [])] };
}
