import { IsccError } from '@iscc-kit/codec';
import {
  limitExceeded,
  type ExtractOptions,
  type Extraction,
  type InputFile,
} from '@iscc-kit/registry';
import { createWarning, noContentCode } from '@iscc-kit/registry';
import { type Warning } from '@iscc-kit/registry';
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
import { FICTION_BOOK, isFictionBook, NOTEBOOK, SRT, WEBVTT } from './text-types.ts';
import { isBinary, unicodeEncodingOf } from './encoding/binary.ts';
import { withoutPadding } from './padding.ts';
import { isJsonLines } from './detect.ts';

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
  async function* parts() {
    yield* (await import('./markup/extras.ts')).markupParts(source(), syntax);
  }
  const extraction = {
    content: { mode: 'text', text },
    parts,
    metadata: page.metadata(),
    extras,
    ...(syntax === 'html' && rules.followsSdk && { followsSdk: true }),
  } as const;
  return isBook ? { ...extraction, mediaType: FICTION_BOOK } : extraction;
}

type WholeReader = (source: string, options: ExtractOptions) => Promise<Extraction>;

/** These are parsed whole, which takes about `growth` times the file's size. */
const WHOLE: Readonly<Record<string, { growth: number; load(): Promise<WholeReader> }>> = {
  'text/markdown': {
    growth: 32,
    load: async () => (await import('./markup/markdown.ts')).readMarkdown,
  },
  [NOTEBOOK]: { growth: 8, load: async () => (await import('./markup/notebook.ts')).readNotebook },
  [SRT]: { growth: 8, load: async () => (await import('./markup/subtitles.ts')).readSubtitles },
  [WEBVTT]: { growth: 8, load: async () => (await import('./markup/subtitles.ts')).readSubtitles },
};

const wholeReaderOf = (options: ExtractOptions) =>
  rulesOf(options).text === 'words' ? WHOLE[options.mediaType] : undefined;

async function read(
  file: InputFile,
  encoding: string,
  options: ExtractOptions,
): Promise<Extraction> {
  const syntax = SYNTAXES[options.mediaType];
  if (syntax) return readMarkup(file, encoding, syntax, options);
  const whole = wholeReaderOf(options);
  if (whole) {
    let source = '';
    for await (const piece of decodePieces(file.stream(), encoding)) source += piece;
    return (await whole.load())(source, options);
  }
  const text = encoding === 'utf-8' ? file.stream() : decodePieces(file.stream(), encoding);
  // Decoding replaces and drops nothing, so the content is all that the file holds.
  const plain = { content: { mode: 'text', text }, extras: () => [], followsSdk: true } as const;
  if (!isJsonLines(file, encoding, options.mediaType)) return plain;
  async function* parts() {
    yield* (await import('./rows.ts')).rowsOf(file, encoding, options);
  }
  return { ...plain, parts };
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

/** No block is longer than this. */
const LONGEST_USUAL_PADDING = 2 ** 15;

function paddingWarnings(zeros: number): Warning[] {
  const reason = `The text ends in ${zeros} zero bytes, as an unfinished download does, so its end may be missing.`;
  return zeros > LONGEST_USUAL_PADDING ? [createWarning('CONTENT_UNCERTAIN', reason)] : [];
}

export async function extract(padded: InputFile, options: ExtractOptions): Promise<Extraction> {
  if (MAIL_TYPES.includes(options.mediaType)) {
    return (await import('./mail/extract.ts')).extractMail(padded, options);
  }
  const file = await withoutPadding(padded, options.encoding);
  const memory = (wholeReaderOf(options)?.growth ?? 0) * file.size;
  if (memory > options.limits.loadedBytes) {
    throw limitExceeded(`Parsing it takes some ${memory} bytes`, 'loadedBytes', options.limits);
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
    warnings: [
      ...warnings,
      ...paddingWarnings(padded.size - file.size),
      ...(extraction.warnings ?? []),
    ],
    // Where the encoding is in doubt, Tika may settle on another.
    ...(warnings.length > 0 && { followsSdk: false }),
  };
}
