/** Where an XLS says that it is encrypted. */
import type { Bytes } from '../legacy/bytes.ts';

export const WORKBOOK = 'workbook';
export const RECORD = { end: 0x0a, password: 0x2f, sheet: 0x85 };

export function* records(stream: Bytes) {
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.u16(at + 2)) {
    yield { type: stream.u16(at), start: at + 4, length: stream.u16(at + 2) };
  }
}

export function passwordRecord(stream: Bytes): Bytes | undefined {
  for (const { type, start, length } of records(stream)) {
    if (type === RECORD.password) return stream.slice(start, length);
    if (type === RECORD.end) break;
  }
  return undefined;
}
