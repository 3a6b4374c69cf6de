import { IsccError } from '@iscc-kit/codec';
import {
  limitExceeded,
  type ExtractOptions,
  type Extraction,
  type InputFile,
} from '@iscc-kit/registry';
import { createWarning, noContentCode } from '@iscc-kit/registry';
import { onlyLooksLike } from './detect.ts';
import { chooseEncoding } from './encoding/choose.ts';
import { decodePieces } from '@iscc-kit/extractor-common/internal/encoding/decoder';
import {
  asciiView,
  declaredLabel,
  type Syntax,
} from '@iscc-kit/extractor-common/internal/encoding/signs';
import { keepOrRepeat } from './keep-or-repeat.ts';
import { MAIL_TYPES } from './mail/types.ts';
import { rulesOf, RUNNING_TEXT } from '@iscc-kit/extractor-common/internal/markup/profile';
import { FICTION_BOOK, isFictionBook } from './text-types.ts';
import { isBinary, unicodeEncodingOf } from './encoding/binary.ts';

const SYNTAXES: Readonly<Record<string, Syntax>> = {
  'text/html': 'html',
  'application/xhtml+xml': 'html',
  'application/xml': 'xml',
  'text/xml': 'xml',
  [FICTION_BOOK]: 'xml',
};

const PARSERS = {
  html: async () => (await import('@iscc-kit/extractor-common/internal/markup/html')).parseHtml,
  xml: async () => (await import('./markup/xml-text.ts')).xmlText,
  fictionBook: async () => (await import('./markup/fiction-book.ts')).fictionBookText,
};

const NOT_TEXT: Extraction = {
  warnings: [
    noContentCode('The file holds binary data, not text.', {
      remedy: 'If it is text, name its encoding',
      option: 'encoding',
    }),
  ],
};

async function readMarkup(
  file: InputFile,
  encoding: string,
  syntax: Syntax,
  options: ExtractOptions,
): Promise<Extraction> {
  const { createPage } = await import('@iscc-kit/extractor-common/internal/markup/page');
  const isBook = syntax === 'xml' && isFictionBook(asciiView(file.head, encoding));
  const parse = await (isBook ? PARSERS.fictionBook() : PARSERS[syntax]());
  const rules = rulesOf(options);
  const newPage = () => createPage(syntax === 'html' ? rules.page : RUNNING_TEXT);
  const page = newPage();
  const source = () => decodePieces(file.stream(), encoding);
  const text = await keepOrRepeat(parse(source(), page, options), () =>
    parse(source(), newPage(), options),
  );
  async function* extras() {
    yield* (await import('./markup/extras.ts')).markupExtras(source(), syntax, source());
  }
  const extraction = {
    content: { mode: 'text', text },
    metadata: page.metadata(),
    extras,
    ...(syntax === 'html' && rules.followsSdk && { followsSdk: true }),
  } as const;
  return isBook ? { ...extraction, mediaType: FICTION_BOOK } : extraction;
}

const isRendered = (options: ExtractOptions) =>
  options.mediaType === 'text/markdown' && rulesOf(options).markdown === 'rendered';

async function read(
  file: InputFile,
  encoding: string,
  options: ExtractOptions,
): Promise<Extraction> {
  const syntax = SYNTAXES[options.mediaType];
  if (syntax) return readMarkup(file, encoding, syntax, options);
  if (isRendered(options)) {
    const { readMarkdown } = await import('./markup/markdown.ts');
    return readMarkdown(decodePieces(file.stream(), encoding), options);
  }
  const text = encoding === 'utf-8' ? file.stream() : decodePieces(file.stream(), encoding);
  // Decoding replaces and drops nothing, so the content is all that the file holds.
  return { content: { mode: 'text', text }, extras: () => [], followsSdk: true };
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
    if (!isMalformed || !onlyLooksLike(file, encoding, options.mediaType)) throw error;
    const mediaType = 'text/plain';
    const reason = `The file only looks like ${options.mediaType}, so it was read as plain text, tags included. ${error.reason}`;
    const plain = await read(file, encoding, { ...options, mediaType });
    return {
      ...plain,
      mediaType,
      followsSdk: false,
      warnings: [
        createWarning('CONTENT_UNCERTAIN', reason, {
          remedy: 'Name its type',
          option: 'mediaType',
        }),
      ],
    };
  }
}

/** Markdown is parsed whole, and its tokens take about this many times the file's size. */
const MARKDOWN_GROWTH = 32;

export async function extract(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  if (MAIL_TYPES.includes(options.mediaType)) {
    return (await import('./mail/extract.ts')).extractMail(file, options);
  }
  const memory = isRendered(options) ? MARKDOWN_GROWTH * file.size : 0;
  if (memory > options.limits.loadedBytes) {
    throw limitExceeded(
      `Parsing the Markdown takes some ${memory} bytes`,
      'loadedBytes',
      options.limits,
    );
  }
  const unicode = await unicodeEncodingOf(file.head);
  if (options.encoding === undefined && isBinary(file.head, unicode)) return NOT_TEXT;
  const syntax = SYNTAXES[options.mediaType];
  const label = syntax && declaredLabel(asciiView(file.head, unicode), syntax);
  const chosen = await chooseEncoding(file, options, label);
  if (!chosen) return NOT_TEXT;
  const { encoding, warnings } = chosen;
  const extraction = await readOrTakeAsText(file, encoding, options);
  return {
    ...extraction,
    encoding,
    warnings: [...warnings, ...(extraction.warnings ?? [])],
    // Where the encoding is in doubt, Tika may settle on another.
    ...(warnings.length > 0 && { followsSdk: false }),
  };
}
