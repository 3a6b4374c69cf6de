/** The application record of IPTC's Information Interchange Model. */
import { decodeText } from './charsets.ts';

export const OBJECT_NAME = 5;
export const BY_LINE = 80;
export const BY_LINE_TITLE = 85;
export const HEADLINE = 105;

const DATASET_MARKER = 0x1c;
const APPLICATION_RECORD = 2;
const IPTC_RESOURCE = 0x0404;
const PHOTOSHOP = 'Photoshop 3.0\0';

/** JPEG wraps the datasets in a Photoshop resource; TIFF has them bare. */
function unwrap(block: Buffer): Buffer {
  if (block[0] === DATASET_MARKER) return block;
  let at = block.toString('latin1', 0, PHOTOSHOP.length) === PHOTOSHOP ? PHOTOSHOP.length : 0;
  while (block.toString('latin1', at, at + 4) === '8BIM') {
    // A resource's name and its data are each padded to an even length.
    const sizeAt = at + 6 + ((block.readUInt8(at + 6) + 2) & ~1);
    const size = block.readUInt32BE(sizeAt);
    const start = sizeAt + 4;
    if (block.readUInt16BE(at + 4) === IPTC_RESOURCE) return block.subarray(start, start + size);
    at = start + size + (size % 2);
  }
  return Buffer.alloc(0);
}

/** The values of each dataset, by its number. */
export function readIptc(block: Buffer): Map<number, string[]> {
  const data = unwrap(block);
  const datasets = new Map<number, string[]>();
  for (let at = 0; data[at] === DATASET_MARKER;) {
    const length = data.readUInt16BE(at + 3);
    // With its top bit set, the length only says how many bytes the real length has.
    const extra = length & 0x8000 ? length & 0x7fff : 0;
    const start = at + 5 + extra;
    const end = start + (extra ? data.readUIntBE(at + 5, extra) : length);
    if (end > data.length) throw new Error('it is cut off');
    if (data[at + 1] === APPLICATION_RECORD) {
      const values = datasets.get(data[at + 2]!) ?? [];
      values.push(decodeText(data.subarray(start, end)));
      datasets.set(data[at + 2]!, values);
    }
    at = end;
  }
  return datasets;
}
