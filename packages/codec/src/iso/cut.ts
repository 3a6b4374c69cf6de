import type { Code } from '../code.ts';
import { fromBase32 } from './base32.ts';
import { announcedSize, readCodes } from './binary.ts';

/** The units that a composite holds in full, if it lacks at least `least` of its digits. */
export function wholeUnitsIn(digits: string, least: number): Code[] | undefined {
  if (!/^K[A-Z2-7]{3,}$/i.test(digits)) return undefined;
  const padded = fromBase32(digits.padEnd(8 * Math.ceil(digits.length / 8), 'A'))!;
  const [size = 0, known] = [announcedSize(padded), Math.floor((5 * digits.length) / 8)];
  if (Math.ceil((8 * size) / 5) - digits.length < least) return undefined;
  const bytes = new Uint8Array(size);
  bytes.set(padded.subarray(0, known));
  const { header, units } = readCodes(bytes)[0]!;
  return units.slice(0, Math.floor((known - header.length) / units[0]!.body.length));
}
