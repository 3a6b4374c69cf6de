/** Files that nobody would choose as samples. They are the same in every run. */
import { createHash } from 'node:crypto';

const noise = (seed: string, length: number) =>
  createHash('shake256', { outputLength: length }).update(seed).digest();
const latin1 = (text: string) => Buffer.from(text, 'latin1');

/** `types` are what each may rightly be taken for. */
export const FOREIGN_FILES = [
  {
    label: 'plain prose',
    bytes: latin1('1\nThe ferry leaves at 10:30.\n'),
    types: /^text\/plain$/,
  },
  { label: 'a JSON object', bytes: latin1('{"a":[1,2]}'), types: /\/(?:json|plain)$/ },
  { label: 'a web page', bytes: latin1('<!DOCTYPE html><p>Hi</p>'), types: /\/(?:html|plain)$/ },
  {
    label: 'an XML document',
    bytes: latin1('<?xml version="1.0"?><a/>'),
    types: /\/(?:xml|plain)$/,
  },
  { label: 'a PDF', bytes: latin1('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n'), types: /\/pdf$/ },
  {
    label: 'a PNG',
    bytes: latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'.padEnd(33, '\0')),
    types: /\/png$/,
  },
  { label: 'an empty ZIP archive', bytes: latin1('PK\x05\x06'.padEnd(22, '\0')), types: /\/zip$/ },
  { label: 'zeros', bytes: new Uint8Array(4096), types: /\/octet-stream$/ },
  { label: 'random bytes', bytes: noise('foreign', 4096), types: /\/octet-stream$/ },
];

/** Headers and tables lie at a file's ends, so the damage is densest there. */
export function* damagedCopies(bytes: Uint8Array): Generator<[label: string, bytes: Uint8Array]> {
  const { length } = bytes;
  const places = (...all: number[]) =>
    new Set(all.map(Math.floor).filter((at) => at > 0 && at < length));
  for (const end of places(1, 5, 20, length / 4, length / 2, length - 8, length - 1)) {
    yield [`cut to ${end} bytes`, bytes.subarray(0, end)];
  }
  for (const at of [0, ...places(4, 16, 40, length / 3, length / 2, length - 30, length - 6)]) {
    const copy = new Uint8Array(bytes);
    const spoiled = copy.subarray(at, at + 8);
    spoiled.set(noise(String(at), spoiled.length));
    yield [`noise at offset ${at}`, copy];
  }
}
