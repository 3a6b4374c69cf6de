import { IsccError } from '@iscc-kit/codec';
import { gunzip, isGzip } from '@iscc-kit/extractor-common/internal/inflate/gunzip';
import { peek } from '@iscc-kit/extractor-common/internal/peek';
import type { Limits, Part } from '@iscc-kit/registry';
import { AsyncIterReader, WARCParser, type LimitReader, type WARCRecord } from 'warcio';
import { cutOff, damaged } from './damaged.ts';

/** For these the stated type and charset count. A binary format is surer known by its signature. */
const TEXTUAL = /^\s*(?:text\/|application\/(?:xhtml\+xml|xml|json)\b)/i;

/** The library keeps the pieces, which are only lent to us. */
async function* copied(pieces: AsyncIterable<Uint8Array>) {
  for await (const piece of pieces) if (piece.length > 0) yield new Uint8Array(piece);
}

/** The library doesn't miss the end of a record. */
async function* whole(record: WARCRecord): AsyncGenerator<Uint8Array> {
  const reader = record.reader as LimitReader;
  yield* reader;
  if (reader.limit > 0) throw cutOff();
}

/** What a browser would have saved. */
async function* contentOf(record: WARCRecord, limits: Limits): AsyncGenerator<Uint8Array> {
  if (record.warcHeader('WARC-Truncated'))
    throw new IsccError('FILE_DAMAGED', 'The crawler stored only its start.');
  const header = (name: string) => record.httpHeaders?.headers.get(name)?.toLowerCase() ?? '';
  const isChunked = header('Transfer-Encoding').includes('chunked');
  const reader = new AsyncIterReader(whole(record), null, isChunked);
  const { head, pieces } = await peek(reader, 3);
  const encoding = header('Content-Encoding');
  if (/^(?:br|zstd)$/.test(encoding))
    throw new IsccError('UNSUPPORTED', `It was sent packed with ${encoding}, which isn't read.`);
  // Some crawlers store the content unpacked, and leave the header as it was.
  const isPacked = /gzip/.test(encoding)
    ? isGzip(head)
    : encoding === 'deflate' && head[0] === 0x78;
  yield* isPacked ? gunzip(pieces, limits) : pieces;
  if (reader.errored) throw new IsccError('FILE_DAMAGED', 'It was sent in chunks that are broken.');
}

/** `resource` is a file that was stored without HTTP, and `conversion` the text in Common Crawl's WET files. */
function partOf(record: WARCRecord, limits: Limits): Part | undefined {
  const { warcType, httpHeaders } = record;
  const name = record.warcTargetURI ?? '';
  const isResponse = warcType === 'response' && /^https?:/i.test(name);
  if (!isResponse && warcType !== 'resource' && warcType !== 'conversion') return undefined;
  const type =
    (isResponse ? httpHeaders?.headers.get('Content-Type') : record.warcContentType) ?? '';
  const mediaType = TEXTUAL.test(type) ? type : undefined;
  return { name, mediaType, stream: () => contentOf(record, limits) };
}

export async function* warcParts(pieces: AsyncIterable<Uint8Array>, limits: Limits) {
  try {
    for await (const record of new WARCParser(new AsyncIterReader(copied(pieces), null))) {
      if (!record.warcHeaders.statusline.startsWith('WARC/'))
        throw damaged('a record is misplaced');
      if (record.warcHeader('Content-Length') === null) throw cutOff();
      const part = partOf(record, limits);
      if (part) yield part;
      for await (const _ of whole(record));
    }
  } catch (error) {
    throw damaged(error);
  }
}
