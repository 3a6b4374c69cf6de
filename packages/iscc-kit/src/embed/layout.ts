/**
 * A mark is ASCII, so of a file's encoding only the size and byte order of its code units matter.
 * The file's own bytes are never decoded and written again.
 */
export interface Layout {
  readonly width: 1 | 2 | 4;
  /** Where in a code unit its low byte is. */
  readonly low: number;
}

const NARROW: Layout = { width: 1, low: 0 };

/** UTF-32 comes first, because its little-endian form also looks like UTF-16. */
const WIDE: readonly Layout[] = [
  { width: 4, low: 0 },
  { width: 4, low: 3 },
  { width: 2, low: 0 },
  { width: 2, low: 1 },
];

export const LAYOUTS = [NARROW, ...WIDE];

function unitsOf(bytes: Uint8Array, { width, low }: Layout): number[] {
  return Array.from({ length: Math.floor(bytes.length / width) }, (_, index) =>
    bytes
      .subarray(index * width, (index + 1) * width)
      .reduce((unit, byte, at) => unit + byte * 256 ** Math.abs(at - low), 0),
  );
}

/** One character for each code unit, with `?` for those outside ASCII. */
export function readAscii(bytes: Uint8Array, layout: Layout): string {
  return unitsOf(bytes, layout)
    .map((unit) => (unit < 0x80 ? String.fromCharCode(unit) : '?'))
    .join('');
}

export function writeAscii(text: string, { width, low }: Layout): Uint8Array {
  const bytes = new Uint8Array(text.length * width);
  for (let at = 0; at < text.length; at++) bytes[at * width + low] = text.charCodeAt(at);
  return bytes;
}

/** By the encoding that the user named, else the byte order mark, else the places of zero bytes. */
export function layoutOf(bytes: Uint8Array, encoding?: string): Layout {
  const name = encoding?.toLowerCase().replace(/[^a-z0-9]/g, '');
  const [, bits, order] = /^(?:utf|ucs)(16|32|2|4)(le|be)?$/.exec(name ?? '') ?? [];
  if (name && !bits) return NARROW;
  const named = WIDE.filter(
    ({ width, low }) =>
      [width, width * 8].includes(Number(bits)) && (!order || (order === 'le') === (low === 0)),
  );
  const candidates = bits ? named : WIDE;

  const head = bytes.subarray(0, 4096);
  const byMark = candidates.find((layout) => unitsOf(head, layout)[0] === 0xfeff);
  if (byMark) return byMark;
  const asciiCount = (layout: Layout) =>
    unitsOf(head, layout).filter((unit) => unit > 0 && unit < 0x80).length;
  // Text in a narrow encoding may have a stray zero; in a wide one, no code unit is zero.
  const zeros = head.filter((byte) => byte === 0).length;
  const [likeliest] = candidates
    .filter((layout) => !unitsOf(head, layout).includes(0))
    .filter((layout) => bits || (asciiCount(layout) > 0 && zeros * 50 > head.length))
    .toSorted((a, b) => asciiCount(b) * b.width - asciiCount(a) * a.width);
  return likeliest ?? named[0] ?? NARROW;
}
