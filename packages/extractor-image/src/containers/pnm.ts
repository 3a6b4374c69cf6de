/** The headers of the Netpbm formats: PBM, PGM, PPM, PAM and PFM. They are text. */
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';

export interface PnmHeader {
  readonly mediaType: string;
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** The value of white. In a PBM it is 1 and means black. In a PFM its sign is the byte order. */
  readonly maximum: number;
  readonly storage: 'digits' | 'numbers' | 'bits' | 'integers' | 'floats';
  /** PAM's word for what the channels are. */
  readonly tupleType?: string;
  /** Where the samples start. */
  readonly start: number;
}

const BITMAP = 'image/x-portable-bitmap';
const GREYMAP = 'image/x-portable-graymap';
const PIXMAP = 'image/x-portable-pixmap';
const ARBITRARY = 'image/x-portable-arbitrarymap';
const FLOATMAP = 'image/x-portable-floatmap';

export const PNM_EXTENSIONS = {
  pbm: BITMAP,
  pgm: GREYMAP,
  ppm: PIXMAP,
  pnm: PIXMAP,
};
export const PNM_TYPES = [BITMAP, GREYMAP, PIXMAP, ARBITRARY, FLOATMAP];

const KINDS: Record<string, Pick<PnmHeader, 'mediaType' | 'channels' | 'storage'>> = {
  P1: { mediaType: BITMAP, channels: 1, storage: 'digits' },
  P2: { mediaType: GREYMAP, channels: 1, storage: 'numbers' },
  P3: { mediaType: PIXMAP, channels: 3, storage: 'numbers' },
  P4: { mediaType: BITMAP, channels: 1, storage: 'bits' },
  P5: { mediaType: GREYMAP, channels: 1, storage: 'integers' },
  P6: { mediaType: PIXMAP, channels: 3, storage: 'integers' },
  Pf: { mediaType: FLOATMAP, channels: 1, storage: 'floats' },
  PF: { mediaType: FLOATMAP, channels: 3, storage: 'floats' },
};

const LONGEST_HEADER = 2 ** 16;
/** A number, after whitespace and comments. */
const FIELD = /(?:\s|#[^\r\n]*[\r\n])+([-+]?\d[\d.e+-]*)/iy;

function readPam(text: string): PnmHeader | undefined {
  const end = /\nENDHDR\r?\n/.exec(text);
  if (!end) return undefined;
  const lines = text.slice(0, end.index);
  const field = (name: string) => new RegExp(`^[ \\t]*${name}[ \\t]+(\\w+)`, 'm').exec(lines)?.[1];
  return {
    mediaType: ARBITRARY,
    width: Number(field('WIDTH')),
    height: Number(field('HEIGHT')),
    channels: Number(field('DEPTH')),
    maximum: Number(field('MAXVAL')),
    storage: 'integers',
    tupleType: field('TUPLTYPE'),
    start: end.index + end[0].length,
  };
}

function readFields(text: string): PnmHeader | undefined {
  const kind = KINDS[text.slice(0, 2)]!;
  FIELD.lastIndex = 2;
  const next = () => Number(FIELD.exec(text)?.[1]);
  const [width, height] = [next(), next()];
  const maximum = kind.mediaType === BITMAP ? 1 : next();
  // One whitespace character ends the header.
  const end = /^(?:#[^\r\n]*)?\s/.exec(text.slice(FIELD.lastIndex));
  if (!end) return undefined;
  return { ...kind, width, height, maximum, start: FIELD.lastIndex + end[0].length };
}

export function readPnmHeader(bytes: Uint8Array): PnmHeader | undefined {
  if (!/^P[1-7fF][\s#]/.test(latin1(bytes, 0, 3))) return undefined;
  const text = latin1(bytes, 0, LONGEST_HEADER);
  const header = text.startsWith('P7') ? readPam(text) : readFields(text);
  if (!header) return undefined;
  const { width, height, channels, maximum, storage } = header;
  const isCount = (value: number) => Number.isInteger(value) && value > 0;
  const isInRange = storage === 'floats' ? Boolean(maximum) : isCount(maximum) && maximum < 65_536;
  return isInRange && [width, height, channels].every(isCount) ? header : undefined;
}

/** The bytes that the samples take. Those written as text take at least one each. */
export function sampleBytes({ width, height, channels, maximum, storage }: PnmHeader): number {
  if (storage === 'bits') return Math.ceil(width / 8) * height;
  const integerSize = storage === 'integers' && maximum > 255 ? 2 : 1;
  return width * height * channels * (storage === 'floats' ? 4 : integerSize);
}

/** Whether a file that starts like a Netpbm image goes on as a text, as a table of results may. */
export function goesOnAsText(head: Uint8Array, size: number): boolean {
  const header = readPnmHeader(head);
  if (!header || header.mediaType === ARBITRARY) return false;
  const text = new TextDecoder().decode(head.subarray(header.start), { stream: true });
  if (header.storage === 'digits' || header.storage === 'numbers') {
    // What follows the last sample doesn't matter.
    const samples = /^[\d\s]*/.exec(text.replace(/#.*/g, ''))!;
    const count = samples[0].match(header.storage === 'digits' ? /\d/g : /\d+/g)?.length ?? 0;
    return samples[0] !== samples.input && count < sampleBytes(header);
  }
  // oxlint-disable-next-line no-control-regex -- no text has these
  return size !== header.start + sampleBytes(header) && !/[\0-\x08\x0e-\x1a\ufffd]/.test(text);
}
