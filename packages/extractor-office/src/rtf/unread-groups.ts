/** The groups of an RTF that hold something other than its text. */
import { MARGINS, type Unread, type Words } from '../unread.ts';
import { Sink } from './sink.ts';

/** Where a group's characters go, and what becomes of them when it closes. */
export interface Destination {
  readonly sink: Sink;
  readonly end: () => void;
  readonly isMargin?: boolean;
}

const MARGIN = /^(?:header|footer)[lrf]?$/;
/** Groups that only wrap others. */
export const WRAPPERS: ReadonlySet<string> = new Set(['shppict', 'background', 'formfield']);
/** Properties of a shape whose value is a picture. */
export const PICTURE_PROPERTIES: ReadonlySet<string> = new Set(['pib', 'fillBlip']);

/** Takes hex digits, or bytes as they are. */
export class DataSink extends Sink {
  #bytes: Uint8Array = new Uint8Array(1024);
  #digits = 0;

  override addByte(byte: number): void {
    const digit = Number.parseInt(String.fromCharCode(byte), 16);
    if (Number.isNaN(digit)) return;
    const at = Math.floor(this.#digits++ / 2);
    if (at === this.#bytes.length) {
      const larger = new Uint8Array(2 * at + 1);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes[at] = (this.#bytes[at]! << 4) | digit;
  }

  set bytes(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#digits = 2 * bytes.length;
  }

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, Math.ceil(this.#digits / 2));
  }
}

function wordsOf(word: string): Words | undefined {
  if (MARGIN.test(word)) return MARGINS;
  if (word === 'annotation') return 'comments';
  return word === 'ffl' ? 'form values' : undefined;
}

export function destinationOf(
  word: string,
  unread: Unread,
  isInMargin = false,
): Destination | undefined {
  if (word === 'pict' || word === 'objdata') {
    const sink = new DataSink();
    const end = () =>
      word === 'pict'
        ? unread.picture(sink.bytes, isInMargin)
        : unread.data('embedded objects', sink.bytes);
    return { sink, end };
  }
  const what = wordsOf(word);
  if (!what && word !== 'mmath') return undefined;
  const sink = new Sink();
  const end = () =>
    what ? unread.words(what, `${sink.finish()}\n`) : unread.describe('equations', sink.finish());
  return { sink, end, isMargin: what === MARGINS };
}
