/** What the bytes outside ASCII look like, wherever in a file they are. */
import { isBinaryControl } from './signs.ts';
import { isContinuation, sequenceLength } from './validate.ts';

export interface Survey {
  /** Bytes outside ASCII that form UTF-8 characters, and those that don't. */
  utf8Bytes: number;
  strayBytes: number;
  /** UTF-8 for Latin-1's letters and for general punctuation, between ASCII characters. */
  westernUtf8: number;
  controls: number;
  /** The bytes outside ASCII with the text around them, as far as they fit. */
  sample: Uint8Array;
}

const SAMPLE_BYTES = 32_768;
const CONTEXT = 48;

function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  const length = lead > 0xf4 ? 1 : sequenceLength(lead);
  for (let next = 1; next < length; next++) if (!isContinuation(bytes[at + next])) return 1;
  return length;
}

function count(piece: Uint8Array, counts: Omit<Survey, 'sample'>): void {
  for (let at = 0; at < piece.length; at++) {
    const byte = piece[at] ?? 0;
    if (byte < 0x80) {
      if (byte < 0x20 && isBinaryControl(byte)) counts.controls++;
      continue;
    }
    const length = characterLength(piece, at);
    if (length === 1) {
      counts.strayBytes++;
      continue;
    }
    counts.utf8Bytes += length;
    const alone = (piece[at - 1] ?? 0) < 0x80 && (piece[at + length] ?? 0) < 0x80;
    if (alone && (byte === 0xc3 || (byte === 0xe2 && piece[at + 1] === 0x80))) counts.westernUtf8++;
    at += length - 1;
  }
}

export async function survey(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<Survey> {
  const counts = { utf8Bytes: 0, strayBytes: 0, westernUtf8: 0, controls: 0 };
  const sample: number[] = [];
  // The ASCII since the last other byte: its first CONTEXT bytes are kept, and its last.
  let run = CONTEXT;
  const recent = new Uint8Array(CONTEXT);
  for await (const piece of pieces) {
    count(piece, counts);
    for (let at = 0; at < piece.length && sample.length < SAMPLE_BYTES; at++) {
      const byte = piece[at] ?? 0;
      if (byte < 0x80) {
        if (run < CONTEXT) sample.push(byte);
        else recent[run % CONTEXT] = byte;
        run++;
        continue;
      }
      for (let back = Math.max(CONTEXT, run - CONTEXT); back < run; back++) {
        sample.push(recent[back % CONTEXT] ?? 0);
      }
      sample.push(byte);
      run = 0;
    }
  }
  return { ...counts, sample: Uint8Array.from(sample) };
}
