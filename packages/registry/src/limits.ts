import { IsccError } from '@iscc-kit/codec';

/** Caps on the work that one file may cause. Past one, the file fails with `LIMIT_EXCEEDED`. */
export interface Limits {
  /** Width times height of an image or a video frame. */
  readonly pixels: number;
  /** The memory for a file whose format has to be read whole. */
  readonly loadedBytes: number;
  /** The unpacked size of the parts of a document that are read. */
  readonly expandedBytes: number;
  readonly archiveEntries: number;
  /** How many times their packed size the files inside a file may have, beyond their first 256 MiB. */
  readonly expansionRatio: number;
  /** How deep files may lie inside each other. */
  readonly partDepth: number;
  /** The size of a file that is fetched from a URL. */
  readonly downloadBytes: number;
  /** How deep XML elements, and the groups of other markup, may nest. */
  readonly xmlDepth: number;
  /** How many characters an XML document's own entities may expand to, in all. */
  readonly xmlEntityCharacters: number;
  /** The time for detecting, decoding and hashing a file's content. */
  readonly seconds: number;
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  pixels: 256_000_000,
  loadedBytes: 2 ** 31 - 1,
  expandedBytes: 2 ** 30,
  archiveEntries: 100_000,
  expansionRatio: 500,
  partDepth: 10,
  downloadBytes: 2 ** 36,
  xmlDepth: 100_000,
  xmlEntityCharacters: 10_000_000,
  seconds: 3600,
});

/** The error for a limit that was passed. `finding` is a clause: "The image has 200000000 pixels". */
export function limitExceeded(finding: string, name: keyof Limits, limits: Limits): IsccError {
  const reason = `${finding}, which is over the limit "${name}" of ${limits[name]}.`;
  return new IsccError('LIMIT_EXCEEDED', reason, { remedy: 'Raise it', option: `limits.${name}` });
}

export function outOfTime({ seconds }: Limits): IsccError {
  const reason = `Reading it takes longer than the limit "seconds" of ${seconds}.`;
  return new IsccError('LIMIT_EXCEEDED', reason, { remedy: 'Raise it', option: 'limits.seconds' });
}

/** A blank scan or an empty database packs as tightly as a bomb does, and is harmless up to this size. */
const HARMLESS_BYTES = 2 ** 28;

/** Refuses a bomb. Deflate packs zeros to a thousandth, and hardly any real file to a three-hundredth. */
export function checkExpansion(unpacked: number, packed: number, limits: Limits): void {
  if (unpacked <= HARMLESS_BYTES + limits.expansionRatio * packed) return;
  const finding = `It unpacks to at least ${Math.floor(unpacked / packed)} times its size`;
  throw limitExceeded(finding, 'expansionRatio', limits);
}
