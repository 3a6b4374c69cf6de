/** Unpacks streams, to see whether they are whole. */
import { inflate } from '@iscc-kit/extractor-common/internal/inflate';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { Flaw, flawIn } from './flaw.ts';

/** PDFium reads these too. They have no checksum, so unpacking them would show nothing. */
const UNCHECKED = /^(?:LZW|RunLength|ASCIIHex)Decode$|^(?:LZW|RL|AHx)$/;

function inflateWithin(limits: Limits, bytes: Uint8Array, format: 'zlib' | 'raw') {
  const inflation = inflate(bytes, format, limits.expandedBytes);
  if (inflation.outcome !== 'too large') return inflation;
  throw limitExceeded('A stream of the PDF unpacks to a size', 'expandedBytes', limits);
}

/** Some writers stop after a flush, or leave the checksum out. Neither loses anything. */
function fromFlate(bytes: Uint8Array, limits: Limits): Uint8Array {
  const inflation = inflateWithin(limits, bytes, 'zlib');
  if (inflation.outcome === 'whole') return inflation.data;
  if (latin1(bytes.subarray(0, 3)).trim() === '') return new Uint8Array();
  if (inflation.outcome === 'unfinished') {
    const isFlushed = latin1(bytes.subarray(-6)).includes('\0\0\xff\xff');
    if (isFlushed || inflateWithin(limits, bytes.subarray(2), 'raw').outcome === 'whole') {
      return inflation.data;
    }
  }
  throw new Flaw('a compressed stream is broken');
}

function fromAscii85(bytes: Uint8Array): Uint8Array {
  const [text = ''] = latin1(bytes).split('~', 1);
  const digits = text.replace(/\s+/g, '').replaceAll('z', '!!!!!');
  const output = new DataView(new ArrayBuffer(4 * Math.ceil(digits.length / 5)));
  for (let at = 0; at < digits.length; at += 5) {
    const group = [...digits.slice(at, at + 5).padEnd(5, 'u')];
    const word = group.reduce((sum, digit) => 85 * sum + digit.charCodeAt(0) - 33, 0);
    output.setUint32((at / 5) * 4, word);
  }
  return new Uint8Array(output.buffer, 0, Math.floor((digits.length * 4) / 5));
}

/** Undefined if a filter is one that we leave to PDFium. */
export function unpack(bytes: Uint8Array, filters: readonly unknown[], limits: Limits) {
  let data = bytes;
  for (const filter of filters) {
    if (filter === 'FlateDecode' || filter === 'Fl') data = fromFlate(data, limits);
    else if (filter === 'ASCII85Decode' || filter === 'A85') data = fromAscii85(data);
    else if (typeof filter === 'string' && UNCHECKED.test(filter)) return undefined;
    else if (filter !== 'Crypt') throw new Flaw('a stream has an unknown compression');
  }
  return data;
}

/** Undoes the filters up to the first that is broken or not ours to undo, and gives those that are left. */
export function unpackPartly<Filter>(
  bytes: Uint8Array,
  filters: readonly Filter[],
  limits: Limits,
) {
  let data = bytes;
  for (const [at, filter] of filters.entries()) {
    let next: Uint8Array | undefined;
    flawIn(() => (next = unpack(data, [filter], limits)));
    if (!next) return { data, filters: filters.slice(at) };
    data = next;
  }
  return { data, filters: [] };
}
