/** Unpacks streams, to see whether they are whole. */
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { Inflate, Z_BUF_ERROR } from 'pako';
import { concat, latin1 } from './bytes.ts';
import { Flaw } from './flaw.ts';

/** PDFium reads these too. They have no checksum, so unpacking them would show nothing. */
const UNCHECKED = /^(?:LZW|RunLength|ASCIIHex)Decode$|^(?:LZW|RL|AHx)$/;

function inflateWith(raw: boolean, bytes: Uint8Array, limits: Limits) {
  const inflater = new Inflate({ raw, windowBits: 15, chunkSize: 2 ** 14 });
  const pieces: Uint8Array[] = [];
  let size = 0;
  inflater.onData = (piece) => {
    pieces.push(piece);
    size += piece.length;
    if (size > limits.expandedBytes) {
      throw limitExceeded('A stream of the PDF unpacks to a size', 'expandedBytes', limits);
    }
  };
  inflater.push(bytes, true);
  return { pieces, status: inflater.err };
}

/** Some writers stop after a flush, or leave the checksum out. Neither loses anything. */
function inflate(bytes: Uint8Array, limits: Limits): Uint8Array {
  const { pieces, status } = inflateWith(false, bytes, limits);
  if (status === 0 || latin1(bytes.subarray(0, 3)).trim() === '') return concat(pieces);
  const isFlushed = latin1(bytes.subarray(-6)).includes('\0\0\xff\xff');
  if (
    status === Z_BUF_ERROR &&
    (isFlushed || !inflateWith(true, bytes.subarray(2), limits).status)
  ) {
    return concat(pieces);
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
    if (filter === 'FlateDecode' || filter === 'Fl') data = inflate(data, limits);
    else if (filter === 'ASCII85Decode' || filter === 'A85') data = fromAscii85(data);
    else if (typeof filter === 'string' && UNCHECKED.test(filter)) return undefined;
    else if (filter !== 'Crypt') throw new Flaw('a stream has an unknown compression');
  }
  return data;
}
