/** Cuts a file into its messages: one, unless it is a mailbox (mbox). */
import { limitExceeded, type ExtractOptions, type InputFile } from '@iscc-kit/registry';
import { latin1, concat } from '@iscc-kit/extractor-common/internal/bytes';
import { decodePieces, inSteps } from '@iscc-kit/extractor-common/internal/encoding/decoder';
import { asciiView, markedEncoding } from '@iscc-kit/extractor-common/internal/encoding/signs';
import { mailType, LENGTH_LINE } from './types.ts';
import { unicodeEncodingOf } from '../encoding/binary.ts';

const [LF, CR, QUOTE, F] = [0x0a, 0x0d, 0x3e, 0x46];
/** A message is parsed whole, and takes about this many times its size. */
const GROWTH = 10;

/** A binary part can make a mail look like UTF-16, so headers that read as ASCII settle it. */
const encodingOf = async ({ head }: InputFile) =>
  mailType(asciiView(head)) ? markedEncoding(head) : unicodeEncodingOf(head);

/** Undoes what an editor may have done: a byte order mark, UTF-16, or CR alone as the line end. */
async function* asWritten(file: InputFile): AsyncGenerator<Uint8Array> {
  const encoding = await encodingOf(file);
  if (encoding && encoding !== 'utf-8') {
    for await (const text of decodePieces(file.stream(), encoding))
      yield new TextEncoder().encode(text);
    return;
  }
  const hasLineFeeds = file.head.includes(LF);
  let mark = encoding ? 3 : 0;
  for await (const step of inSteps(file.stream())) {
    const piece = step.subarray(mark);
    mark -= step.length - piece.length;
    yield hasLineFeeds ? piece : piece.map((byte) => (byte === CR ? LF : byte));
  }
}

/** The lines with their ends, some at a time. They stay good when the file's next piece is read. */
async function* linesOf(
  file: InputFile,
  check: (size: number) => void,
): AsyncGenerator<Uint8Array[]> {
  let open: Uint8Array[] = [];
  let openSize = 0;
  for await (const borrowed of asWritten(file)) {
    const piece = new Uint8Array(borrowed);
    const lines = [];
    let start = 0;
    for (let end; (end = piece.indexOf(LF, start) + 1) > 0; start = end) {
      const line = piece.subarray(start, end);
      lines.push(open.length > 0 ? concat([...open, line]) : line);
      [open, openSize] = [[], 0];
    }
    open.push(piece.subarray(start));
    check((openSize += piece.length - start));
    yield lines;
  }
  yield [concat(open)];
}

const startOf = (line: Uint8Array) => latin1(line.subarray(0, 200));
/** A body's line may start with "From " too, but has no time and year, or no header after it. */
const isEnvelope = (line: Uint8Array) =>
  line[0] === F && /^From (?:(?=.*\d:\d\d).*\d{4}|\s*$)/.test(startOf(line));
const isHeader = (line: Uint8Array) => /^[!-9;-~]+:/.test(startOf(line));
const unescaped = (line: Uint8Array) =>
  line[0] === QUOTE && /^>+From /.test(startOf(line)) ? line.subarray(1) : line;

export async function* messagesIn(
  file: InputFile,
  { limits, signal }: ExtractOptions,
): AsyncGenerator<Uint8Array> {
  function check(size: number): void {
    if (GROWTH * size <= limits.loadedBytes) return;
    throw limitExceeded(
      `Parsing the mail takes at least ${GROWTH * size} bytes`,
      'loadedBytes',
      limits,
    );
  }
  const start = asciiView(file.head, await encodingOf(file));
  const isMailbox = /^\s*From (?!\s*:)/.test(start);
  let lines: Uint8Array[] = [];
  let size = 0;
  for await (const some of linesOf(file, check)) {
    signal.throwIfAborted();
    for (const line of some) {
      if (lines.length === 0 && !startOf(line).trim()) continue;
      if (isMailbox && lines.length > 1 && isEnvelope(lines.at(-1)!) && isHeader(line)) {
        const envelope = lines.pop()!;
        yield joined(lines);
        [lines, size] = [[envelope], 0];
      }
      lines.push(line);
      check((size += line.length));
    }
  }
  const last = joined(lines);
  const [lengthLine = '', length = last.length] = LENGTH_LINE.exec(startOf(last)) ?? [];
  yield last.subarray(lengthLine.length, lengthLine.length + Number(length));

  function joined(all: readonly Uint8Array[]): Uint8Array {
    return concat(isMailbox ? all.slice(1).map(unescaped) : all);
  }
}
